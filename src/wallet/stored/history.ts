import * as z from 'zod';
import type { Acquaintances, HistoryEntry } from '../../model/wallet.ts';
import { UnreadableError } from '../error.ts';
import { damaged, type Format, parseEnvelope } from './format.ts';
import { seal, sealedSchema, unseal } from './sealed.ts';
import { type Store, save } from './store.ts';

const HISTORY = 'history';
const WAITING = 'waitingHistory';
const MAX_ENTRIES = 200;
const MAX_RECIPIENTS = 500;
const MAX_TOKENS = 200;
const MAX_TEXT_LENGTH = 300;

/** Sites choose much of this text, so it is cut: they must not be able to fill the storage. */
const text = z
  .string()
  .transform((value) =>
    value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH - 1).toWellFormed()}…` : value,
  );

const logSchema = z.object({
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
    }),
  ),
  recipients: z.array(text),
  tokens: z.array(z.object({ chainName: text, symbol: text, hash: text })),
});

/** Each list has its newest first. */
export interface Log extends Acquaintances {
  entries: HistoryEntry[];
}

export const EMPTY_LOG: Log = { entries: [], recipients: [], tokens: [] };

export const HISTORY_FORMAT: Format<Log> = {
  kind: 'plainsign-history',
  title: 'The stored history',
  migrations: [],
  schema: logSchema,
};

function distinct<T>(items: T[], identify: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [identify(item), item])).values()];
}

/** Where both have an entry, the one in `present` stays. */
function mergeLogs(present: Log, added: Log): Log {
  return {
    entries: distinct([...added.entries, ...present.entries], ({ id }) => id)
      .sort((a, b) => b.time - a.time)
      .slice(0, MAX_ENTRIES),
    recipients: [...new Set([...added.recipients, ...present.recipients])].slice(0, MAX_RECIPIENTS),
    tokens: distinct([...added.tokens, ...present.tokens], (token) =>
      JSON.stringify([token.chainName, token.symbol, token.hash]),
    ).slice(0, MAX_TOKENS),
  };
}

/** What was approved or refused, and what that taught the risk rules. Callers take turns. */
export class History {
  readonly #local: Store;
  readonly #session: Store;

  constructor(local: Store, session: Store) {
    this.#local = local;
    this.#session = session;
  }

  /** A history that does not open reads as empty, with the reason. */
  async read(key: string): Promise<{ log: Log; problem?: string }> {
    const stored = await this.#local.get(HISTORY);
    if (stored === undefined) return { log: EMPTY_LOG };
    try {
      const log = await unseal(HISTORY_FORMAT, parseEnvelope(HISTORY_FORMAT, sealedSchema, stored), key);
      if (!log) throw damaged(HISTORY_FORMAT);
      return { log };
    } catch (error) {
      if (error instanceof UnreadableError) return { log: EMPTY_LOG, problem: error.message };
      throw error;
    }
  }

  /** A history that does not open is not written to. */
  async add(key: string, added: Log): Promise<void> {
    const { log, problem } = await this.read(key);
    if (!problem) await save(this.#local, await this.itemsFor(key, mergeLogs(log, added)));
  }

  /** While locked there is no key to seal with, so entries wait in the browser's memory. */
  async hold(added: Log): Promise<void> {
    await save(this.#session, { [WAITING]: logSchema.parse(mergeLogs(await this.#waiting(), added)) });
  }

  async addHeld(key: string): Promise<void> {
    const waiting = await this.#waiting();
    if (waiting.entries.length === 0) return;
    await this.add(key, waiting);
    await this.#session.remove([WAITING]);
  }

  async itemsFor(key: string, log: Log): Promise<Record<string, unknown>> {
    return { [HISTORY]: await seal(HISTORY_FORMAT, log, key) };
  }

  async clear(): Promise<void> {
    await this.#session.remove([WAITING]);
    await this.#local.remove([HISTORY]);
  }

  async #waiting(): Promise<Log> {
    return logSchema.safeParse(await this.#session.get(WAITING)).data ?? EMPTY_LOG;
  }
}
