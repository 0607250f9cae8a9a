import { hexToBytes } from '@noble/hashes/utils.js';
import type { Run } from '../engine/run.ts';
import { readString, tryParse } from '../values/bytes.ts';
import { readInteger } from '../values/integers.ts';
import { dictionaryKey } from '../values/keys.ts';
import type { Contract } from '../values/stored.ts';
import { bounded, type Findings, type Found } from './findings.ts';
import { filedUnder, fromBase64, holderIn, partyOf, payerKey } from './items.ts';
import { type NamedWrite, placeOf, valueBefore, type WrittenContract } from './writes.ts';

/** CEP-78's, and that of CEP-47 and CEP-95. */
const OWNER_DICTIONARIES = ['token_owners', 'owners'];
/** What a collection keeps in step with its owners. */
const INDEXES =
  /^(balances|page_\d+|page_table|owned_\w+|hash_by_index|index_by_hash|number_of_minted_tokens)$/;

/** Set for a collection of items. */
export function ownersSeed({ namedKeys, entryPoints }: Contract): string | undefined {
  if (!entryPoints.has('owner_of')) return undefined;
  return OWNER_DICTIONARIES.map((name) => namedKeys.get(name)).find((key) => key?.startsWith('uref-'));
}

/** CEP-95 files an item under its id's bytes in base64, and the others under the id as text. */
function idOf({ entryPoints }: Contract, itemKey: string): string {
  const bytes = entryPoints.has('revoke_approval') ? fromBase64(itemKey) : undefined;
  return bounded(String((bytes && tryParse(bytes, readInteger('U256'))) ?? itemKey));
}

const isPayer = (run: Run, holder?: string): boolean => partyOf(holder)?.hash === run.account.hash;

/** The item whose approval a write sets. CEP-47 files that under a hash of the owner and the id. */
function approvedItem(run: Run, { name, item }: NamedWrite): string | undefined {
  if (name === 'approved' || name === 'approvals') return item?.key;
  const filed = name === 'allowances' && item ? filedUnder(item) : '';
  return filed.startsWith(payerKey(run)) ? tryParse(hexToBytes(filed.slice(66)), readString) : undefined;
}

export function recordedItems({ run, explained }: Findings, written: WrittenContract): Found[] {
  const { contract, writes } = written;
  const seed = ownersSeed(contract);
  if (!seed) return [];
  const place = placeOf(written);
  const found: Found[] = [];
  const burnt = new Set(writes.filter(({ name }) => name === 'burnt_tokens').map(({ item }) => item?.key));
  const owners = (itemKey: string): (string | undefined)[] => {
    const key = dictionaryKey(seed, itemKey);
    const before = holderIn(valueBefore(run, key));
    const after = run.state.writes.has(key) ? holderIn(run.state.peek(key)) : before;
    return [before, burnt.has(itemKey) ? undefined : after];
  };

  const moves = writes.filter(
    ({ name, item }) => item && [...OWNER_DICTIONARIES, 'burnt_tokens'].includes(name),
  );
  const moved = new Set(moves.map(({ item }) => item?.key ?? ''));
  for (const { key } of moves) explained.add(key);
  for (const itemKey of moved) {
    const [before, after] = owners(itemKey);
    const gains = isPayer(run, after);
    if (gains === isPayer(run, before)) continue;
    const other = partyOf(gains ? before : after);
    const id = idOf(contract, itemKey);
    found.push({
      change: { kind: 'nft', amount: gains ? '1' : '-1', id, parties: other ? [other] : [], ...place },
      keys: [dictionaryKey(seed, itemKey)],
    });
  }

  for (const write of writes) {
    const isOfMovedItem = write.item !== undefined && moved.has(write.item.key);
    if (isOfMovedItem || (moved.size > 0 && INDEXES.test(write.name))) explained.add(write.key);
    const itemKey = approvedItem(run, write);
    if (itemKey === undefined) continue;
    explained.add(write.key);
    if (!isPayer(run, owners(itemKey)[1])) continue;
    const spender = holderIn(write.value);
    if (spender === holderIn(valueBefore(run, write.key)) || (!spender && isOfMovedItem)) continue;
    found.push({
      change: { kind: 'item-approval', id: idOf(contract, itemKey), spender: partyOf(spender), ...place },
      keys: [write.key],
    });
  }
  return found;
}
