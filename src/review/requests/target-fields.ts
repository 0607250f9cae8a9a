import { bytesToHex } from '@noble/hashes/utils.js';
import { blake2b256 } from '../../casper/hash.ts';
import type { Call, ContractRef } from '../../casper/transaction.ts';
import type { Field, Section } from '../../model/review.ts';
import { visible } from '../../text/visible.ts';
import type { Scene } from '../scene/scene.ts';
import { showContract, tokenNameAt } from '../words/names.ts';
import { counted } from '../words/wording.ts';

const ALIAS_NOTE =
  'An alias among the paying account’s named keys. The name does not prove which contract it points to.';

const UNFITTING_NOTE = 'It does not fit this type of request, so the network is likely to refuse it.';

/** Hashing is most of the time that a large module takes. */
const codeHashes = new WeakMap<Uint8Array, string>();

export function codeHash(code: Uint8Array): string {
  const hash = codeHashes.get(code) ?? bytesToHex(blake2b256(code));
  codeHashes.set(code, hash);
  return hash;
}

function contractFields(contract: ContractRef, section: Section, scene: Scene): Field[] {
  const label = 'version' in contract ? 'Contract Package' : 'Contract';
  const identity: Field =
    'hash' in contract
      ? { section, label, ...showContract(contract.hash, scene) }
      : {
          section,
          label,
          value: visible(contract.name),
          note: ALIAS_NOTE,
          ...(scene.dapp?.name && { knownAs: scene.dapp.name }),
        };
  // Facts are about the session's contract, never the payment's.
  if (section !== 'payment')
    identity.subject = { kind: 'contract', ...tokenNameAt(scene.contractHashes, scene) };
  if (!('version' in contract)) return [identity];
  const fields = [
    identity,
    { section, label: 'Contract Version', value: String(contract.version ?? 'latest') },
  ];
  if (contract.protocolMajor !== null) {
    fields.push({ section, label: 'Protocol major version', value: String(contract.protocolMajor) });
  }
  return fields;
}

/** What is called. A TransactionV1 target shows as its Deploy twin does. */
export function targetFields({ target, entryPoint }: Call, section: Section, scene: Scene): Field[] {
  const type = (value: string): Field => ({ section, label: 'Type', value });
  const entry: Field = { section, label: 'Entry point', value: visible(entryPoint.name) };
  const isBuiltIn = entryPoint.kind === 'built-in';
  const isPlainCall = isBuiltIn && entryPoint.name === 'Call';
  const unfitting: Field = { section, label: entry.label, value: entry.value, note: UNFITTING_NOTE };
  if (target.kind === 'native') {
    return isBuiltIn && !isPlainCall ? [type(entryPoint.name)] : [type('Native call'), unfitting];
  }
  if (target.kind === 'stored') {
    return [
      type('Contract call'),
      ...contractFields(target.contract, section, scene),
      isBuiltIn ? unfitting : entry,
    ];
  }
  const fields: Field[] = [
    type('WASM'),
    { section, label: 'Size', value: counted(target.code.length, 'byte') },
    {
      section,
      label: 'Code hash',
      value: codeHash(target.code),
      display: 'identifier',
      note: 'BLAKE2b-256 of the code',
    },
  ];
  if (target.installsOrUpgrades) fields.push({ section, label: 'Installs or upgrades', value: 'Yes' });
  return isPlainCall ? fields : [...fields, unfitting];
}
