import { accountHashOf } from '../../casper/keys.ts';
import { type GrantTerms, grantKey, type Permit, type StoredGrant } from '../../model/grants.ts';
import type { OutcomeChange, OutcomeParty } from '../../model/outcome.ts';
import { type Clue, cluesOf } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import type { Address } from '../scene/address.ts';
import type { Reviewable } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';

// What signing a request grants: whatever its sentence states, and whatever its dry run found.

type Found = Omit<GrantTerms, 'owner'> & Pick<StoredGrant, 'amount' | 'packageHash'>;

export const spenderOf = ({ publicKey, hash, text }: Address): string =>
  publicKey ? `account-hash-${hash}` : text;

const partyText = ({ kind, hash }: OutcomeParty): string =>
  `${kind === 'account' ? 'account-hash' : 'hash'}-${hash}`;

export function calledToken({
  contract,
  contractHashes: [hash],
}: Scene): Pick<Found, 'token' | 'isAlias'> | undefined {
  if (hash) return { token: hash };
  return contract && 'name' in contract ? { token: contract.name, isAlias: true } : undefined;
}

function stated(clue: Clue, scene: Scene): Found[] {
  if (clue.kind !== 'allowance' && clue.kind !== 'operator') return [];
  const where = clue.kind === 'allowance' && clue.token ? { token: clue.token } : calledToken(scene);
  if (!where) return [];
  const common = { ...where, spender: spenderOf(clue.to) };
  if (clue.kind !== 'allowance') return [{ kind: 'operator', ...common }];
  if (clue.ids) return clue.ids.map((id) => ({ kind: 'item', id, ...common }));
  return clue.amount === 0n ? [] : [{ kind: 'allowance', amount: clue.amount?.toString(), ...common }];
}

function foundByRun(change: OutcomeChange): Found[] {
  if (change.kind === 'allowance' && BigInt(change.amount) > BigInt(change.before))
    return [
      { kind: 'allowance', token: change.package, spender: partyText(change.spender), amount: change.amount },
    ];
  if (change.kind === 'item-approval' && change.spender)
    return [{ kind: 'item', token: change.package, spender: partyText(change.spender), id: change.id }];
  if (change.kind === 'operator' && change.approved)
    return [{ kind: 'operator', token: change.package, spender: partyText(change.operator) }];
  return [];
}

function permitOf(hash: string, { clues, standard, arguments: members }: Draft): Permit {
  const nonce = standard === 'CEP-18' ? members.find(({ name }) => name === 'nonce')?.value : undefined;
  return {
    hash,
    nonce: nonce?.replaceAll(',', '').match(/^\d{1,78}$/)?.[0],
    until: cluesOf(clues, 'ends')[0]?.at,
    isKeptElsewhere: cluesOf(clues, 'allowance').some(({ token }) => token) || undefined,
  };
}

/** Anyone may hand in someone else's permit, which grants nothing of their own. */
function submitsOthersPermit({ scene, arguments: args, innerArguments }: Draft): boolean {
  const owner = (innerArguments ?? args).find(({ name }) => name === 'owner');
  return (
    scene.entryPoint === 'permit' && owner !== undefined && !owner.value.endsWith(scene.payer?.hash ?? '')
  );
}

function foundIn(request: Reviewable, draft: Draft): Found[] {
  const { scene, clues } = draft;
  const said = submitsOthersPermit(draft) ? [] : clues.flatMap((clue) => stated(clue, scene));
  if (request.kind === 'typed-data') {
    const permit = permitOf(request.typedData.digest, draft);
    return said.map((grant) => ({ ...grant, permit }));
  }
  const { changes = [], atExpiry } = scene.context.outcome ?? {};
  // The run knows the whole new limit, where a call may name only an increase.
  return [...changes, ...(atExpiry?.changes ?? [])].flatMap(foundByRun).concat(said);
}

/** That a contract is of some package is only a node's word, so the hash that was signed is kept. */
function asSigned(grant: Found, { contract, contractHashes }: Scene): Found {
  const called = contract && 'hash' in contract ? contract.hash : grant.token;
  const isRenamed = grant.token !== called && contractHashes.includes(grant.token);
  return isRenamed ? { ...grant, token: called, packageHash: grant.token } : grant;
}

/** Each once, and those over single items last. */
export function grantsIn(request: Reviewable, draft: Draft): StoredGrant[] {
  const { chainName, payer, context } = draft.scene;
  const { signer, now: time } = context;
  if (chainName === undefined || !signer) return [];
  const transaction = request.kind === 'transaction' ? request.transaction : undefined;
  const signed = {
    chainName,
    owner: payer?.hash ?? accountHashOf(signer),
    signer,
    time,
    transaction: transaction && {
      hash: transaction.hash,
      expiresAt: transaction.timestamp + transaction.ttl,
    },
  };
  const byKey = new Map<string, StoredGrant>();
  for (const found of foundIn(request, draft)) {
    const grant = { ...signed, ...asSigned(found, draft.scene) };
    if (!byKey.has(grantKey(grant))) byKey.set(grantKey(grant), grant);
  }
  return [...byKey.values()].sort((a, b) => Number(a.kind === 'item') - Number(b.kind === 'item'));
}
