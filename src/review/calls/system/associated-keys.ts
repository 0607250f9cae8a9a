import { KNOWN_CHAINS } from '../../../casper/chains.ts';
import type { DecodedValue } from '../../../casper/cl-value.ts';
import type { Section } from '../../../model/review.ts';
import type { Inputs } from '../../draft/arguments.ts';
import type { DraftField, Part } from '../../draft/draft.ts';
import { type Address, addressOf } from '../../scene/address.ts';
import type { Input, Scene } from '../../scene/scene.ts';
import { showAddress } from '../../words/names.ts';
import { integerOf } from '../params.ts';

// No standard fixes this call's argument names, so keys and weights are found by their types.

export const SET_ASSOCIATED_KEYS = 'set_associated_keys';

/** The network allows no more. The argument's own row holds any others. */
const MAX_KEYS = 100;

interface WeightedKey {
  key: Address;
  weight?: bigint;
}

export function isKeysContract({ contract, chainName = '' }: Scene): boolean {
  const chain = KNOWN_CHAINS.get(chainName);
  if (contract?.kind === 'package-hash') return contract.hash === chain?.associatedKeysPackage;
  return contract?.kind === 'contract-hash' && contract.hash === chain?.associatedKeysContract;
}

function weightedKey([first, second]: DecodedValue[]): WeightedKey[] {
  const key = first && addressOf(first);
  if (!key || key.kind === 'purse') return [];
  return [
    {
      key: key.kind === 'other' && key.text.length === 64 ? { ...key, kind: 'account' } : key,
      weight: second && integerOf(second),
    },
  ];
}

function keysIn(value: DecodedValue): WeightedKey[] {
  if (value.kind === 'map') return value.entries.slice(0, MAX_KEYS).flatMap(weightedKey);
  const items = value.kind === 'list' ? value.items.slice(0, MAX_KEYS) : [value];
  return items.flatMap((item) => weightedKey(item.kind === 'tuple' ? item.items : [item]));
}

function weightsIn(value: DecodedValue): (bigint | undefined)[] {
  if (value.kind === 'bytes') return Array.from(value.value.subarray(0, MAX_KEYS), BigInt);
  return value.kind === 'list' ? value.items.slice(0, MAX_KEYS).map(integerOf) : [integerOf(value)];
}

function thresholdField({ value, row }: Input, section: Section): DraftField[] {
  if (value.kind !== 'integer' || !/the?reshold/i.test(row.name)) return [];
  const [label, note] = /manage/i.test(row.name)
    ? ['Key management threshold', 'The total weight needed to change the keys again.']
    : /deploy/i.test(row.name)
      ? ['Deployment threshold', 'The total weight needed to sign a transaction.']
      : ['Threshold', 'The total weight needed to act for the account.'];
  return [{ section, label, value: row.value, note, from: row }];
}

/** Every key with its weight, and every threshold. */
export function keyFields(inputs: Inputs, scene: Scene, section: Section): Part['fields'] {
  const all = [...inputs.values()];
  const isWeights = ({ row }: Input): boolean => /weights?$/i.test(row.name);
  const keys = all
    .filter((input) => !isWeights(input) || input.value.kind !== 'bytes')
    .flatMap(({ value, row }) => keysIn(value).map((entry) => ({ ...entry, row })));
  const weightInputs = all.filter(isWeights);
  const [only] = weightInputs;
  const weights = only && weightInputs.length === 1 ? weightsIn(only.value) : [];
  // A separate list of weights is paired off only where there is one way to do it.
  const pairsOff = weights.length === keys.length && keys.every(({ row }) => row === keys[0]?.row);
  const fields = keys.slice(0, MAX_KEYS).flatMap(({ key, weight, row }, index): DraftField[] => {
    const given = weight ?? (pairsOff ? weights[index] : undefined);
    const keyField: DraftField = { section, label: 'Key', ...showAddress(key, scene), from: row };
    return given === undefined ? [keyField] : [keyField, { section, label: 'Weight', value: String(given) }];
  });
  return fields.concat(all.flatMap((input) => thresholdField(input, section)));
}
