import * as z from 'zod';
import type { StoredGrant } from '../../model/grants.ts';
import type { Acquaintances, HistoryEntry } from '../../model/wallet.ts';
import type { Format } from './format.ts';
import { grantSchema, mergeGrants } from './grants.ts';

const MAX_ENTRIES = 200;
const MAX_RECIPIENTS = 500;
const MAX_TOKENS = 200;
const MAX_DROPPED_FROM = 20;
const MAX_RECIPIENTS_OF_ENTRY = 5;
const MAX_TEXT_LENGTH = 300;

/** Sites choose much of this text, so it is cut: they must not be able to fill the storage. */
const text = z
  .string()
  .transform((value) =>
    value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH - 1).toWellFormed()}…` : value,
  );

const inBlock = { blockHeight: z.int().optional(), cost: z.string().regex(/^\d{1,160}$/), source: text };
const endingSchema = z.union([
  z.object({ status: z.literal('succeeded'), ...inBlock }),
  z.object({ status: z.literal('failed'), error: text, ...inBlock }),
]);

export const logSchema = z.object({
  entries: z.array(
    z.object({
      id: z.string(),
      time: z.number(),
      origin: text,
      account: text,
      kind: z.enum(['transaction', 'message', 'typed-data', 'decryption']),
      outcome: z.enum(['approved', 'refused']),
      headline: text,
      hash: text.optional(),
      chainName: text.optional(),
      expiresAt: z.number().optional(),
      recipients: z
        .array(text)
        .transform((all) => all.slice(0, MAX_RECIPIENTS_OF_ENTRY))
        .optional(),
      ending: endingSchema.optional(),
    }),
  ),
  recipients: z.array(text),
  tokens: z.array(z.object({ chainName: text, symbol: text, hash: text })),
  grants: z.array(grantSchema),
  droppedFrom: z.array(text).default([]),
});

/** Each list has its newest first. */
export interface Log extends Acquaintances {
  entries: HistoryEntry[];
  grants: StoredGrant[];
  /** The origins of grants that there was no room for. Empty text is for those that were typed in. */
  droppedFrom: string[];
}

export const EMPTY_LOG: Log = { entries: [], recipients: [], tokens: [], grants: [], droppedFrom: [] };

export const HISTORY_FORMAT: Format<Log> = {
  kind: 'plainsign-history',
  title: 'The stored history',
  // Format 2 adds only optional members.
  migrations: [(older) => older, (older) => ({ ...z.looseObject({}).parse(older), grants: [] })],
  schema: logSchema,
};

function distinct<T>(items: T[], identify: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [identify(item), item])).values()];
}

/**
 * Where both have an entry, the one in `present` stays. Recipients and tokens carry no time, so the caller says
 * which list has the newer ones: the others are the first to go when there are too many.
 */
export function mergeLogs(present: Log, added: Log, addedIs: 'newer' | 'older'): Log {
  const [newer, older] = addedIs === 'newer' ? [added, present] : [present, added];
  const { kept, lost } = mergeGrants([...present.grants, ...added.grants]);
  return {
    entries: distinct([...added.entries, ...present.entries], ({ id }) => id)
      .sort((a, b) => b.time - a.time)
      .slice(0, MAX_ENTRIES),
    recipients: [...new Set([...newer.recipients, ...older.recipients])].slice(0, MAX_RECIPIENTS),
    tokens: distinct([...newer.tokens, ...older.tokens], (token) =>
      JSON.stringify([token.chainName, token.symbol, token.hash]),
    ).slice(0, MAX_TOKENS),
    grants: kept,
    droppedFrom: [
      ...new Set([...lost.map(({ origin = '' }) => origin), ...newer.droppedFrom, ...older.droppedFrom]),
    ].slice(0, MAX_DROPPED_FROM),
  };
}
