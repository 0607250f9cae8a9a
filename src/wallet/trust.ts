import { type Trust, trustKey } from '../model/trust.ts';
import type { Contents } from './stored/contents.ts';

// Whatever these two limits leave out is only asked about again.
const MAX_TRUSTED = 500;
/** A site chooses the chain's name, and must not be able to fill the vault with it. */
const MAX_KEY_LENGTH = 1000;

/** Of two records of one decision the first stays, with the larger `motes`. The last go when there are too many. */
export function mergeTrust(newer: readonly Trust[], older: readonly Trust[]): Trust[] {
  const merged = new Map<string, Trust>();
  for (const record of [...newer, ...older]) {
    const key = trustKey(record);
    const kept = merged.get(key) ?? record;
    const isLarger = BigInt(record.motes ?? 0) > BigInt(kept.motes ?? 0);
    if (key.length <= MAX_KEY_LENGTH) merged.set(key, isLarger ? { ...kept, motes: record.motes } : kept);
  }
  return [...merged.values()].slice(0, MAX_TRUSTED);
}

export function forgetTrust(contents: Contents, key: string): Contents {
  return { ...contents, trusted: contents.trusted.filter((record) => trustKey(record) !== key) };
}
