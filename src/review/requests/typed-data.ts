import { bytesToHex } from '@noble/hashes/utils.js';
import type { ContractRef } from '../../casper/transaction.ts';
import type { Member, TypedData } from '../../casper/typed-data/index.ts';
import type { Field } from '../../model/review.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { guessCluesByName } from '../calls/guess-by-names.ts';
import { recogniseStandard } from '../calls/recognise-standard.ts';
import { rowOf } from '../draft/arguments.ts';
import { type Draft, joinParts, type WholeDraft } from '../draft/draft.ts';
import { typedDataAtWorst } from '../reach/reach-words.ts';
import type { ReviewContext } from '../scene/context.ts';
import { sceneOf } from '../scene/make-scene.ts';
import type { Scene } from '../scene/scene.ts';
import { contractWords } from '../words/names.ts';
import { capitalised } from '../words/wording.ts';
import { balancesOf } from './balances.ts';
import { hashPart, partiesOf } from './signing.ts';
import { replacedFields } from './standing-grants.ts';
import { undescribedTokensIn } from './undescribed-tokens.ts';

const PACKAGE_MEMBER = 'contract_package_hash';

const DOMAIN_LABELS = new Map([
  ['name', 'Name'],
  ['version', 'Version'],
  ['chain_name', 'Chain'],
  [PACKAGE_MEMBER, 'Contract Package'],
]);

function chainOf(domain: Member[]): string | undefined {
  const { value } =
    domain.find(({ path, value }) => /^chain_(name|id)$/.test(path) && value.kind === 'string') ?? {};
  // The standards write a chain as CAIP-2 does, `casper:casper-test`; some dApps give the bare name.
  return value?.kind === 'string' ? value.value.replace(/^casper:/, '') : undefined;
}

function packageOf(domain: Member[]): ContractRef | undefined {
  const { value } = domain.find(({ path }) => path === PACKAGE_MEMBER) ?? {};
  if (value?.kind !== 'bytes' || value.value.length !== 32) return undefined;
  return { kind: 'package-hash', hash: bytesToHex(value.value), version: null, protocolMajor: null };
}

function domainField({ path, type, value }: Member, scene: Scene): Field {
  const { name, type: _, ...shown } = rowOf(path, type, value, scene);
  const field: Field = { section: 'domain', label: DOMAIN_LABELS.get(path) ?? name, ...shown };
  return path === PACKAGE_MEMBER && scene.contract ? { ...field, subject: { kind: 'contract' } } : field;
}

export function draftTypedData(typedData: TypedData, context: ReviewContext): WholeDraft {
  const { digest, primaryType, typeString, domain, message } = typedData;
  const scene = sceneOf(context, { chainName: chainOf(domain), contract: packageOf(domain) });
  const inputs = new Map(
    message.map(({ path, type, value }) => [path, { value, row: rowOf(path, type, value, scene) }]),
  );
  const meaning = recogniseStandard('typedData', typeString, inputs, scene, 'call');
  const { standard, recipients } = meaning;
  const action = scene.contract ? meaning.action : meaning.bareAction;
  const kind: Field[] = [
    {
      section: 'call',
      label: 'Type',
      value: 'Typed data',
      note: 'Signing costs nothing, but whoever holds the signature can use it.',
    },
    { section: 'call', label: 'Data type', value: primaryType },
  ];
  const generic = `sign ${inQuotes(primaryType)} data${scene.contract ? ` for ${contractWords(scene)}` : ''}`;
  const draft: Draft = {
    scene,
    standard,
    recipients,
    headline: capitalised(action ?? generic),
    arguments: Array.from(inputs.values(), ({ row }) => row),
    ...joinParts({ fields: kind, clues: action ? [] : guessCluesByName([...inputs.values()]) }, meaning, {
      fields: domain.map((member) => domainField(member, scene)),
      clues: [],
    }),
  };
  const whole = joinParts(
    draft,
    replacedFields(draft),
    partiesOf(scene),
    balancesOf(draft),
    hashPart(digest),
  );
  return {
    ...draft,
    ...whole,
    hash: digest,
    format: 'TypedData',
    atWorst: typedDataAtWorst(action !== undefined),
    undescribedTokens: undescribedTokensIn(draft),
  };
}
