import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import type { StoredGrant } from '../../model/grants.ts';
import type { KeptEnding } from '../../model/wallet.ts';
import { UnreadableError } from '../error.ts';
import { damaged, parseEnvelope } from './format.ts';
import { EMPTY_LOG, HISTORY_FORMAT, type Log, logSchema, mergeLogs } from './log.ts';
import { seal, sealedSchema, unseal } from './sealed.ts';
import { type Store, save } from './store.ts';

export const HISTORY = 'history';
const WAITING = 'waitingHistory';

export const newHistoryKey = (): string => bytesToHex(randomBytes(32));

/** What was approved or refused, what that taught the risk rules, and what it granted. Callers take turns. */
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

  async add(key: string, added: Log): Promise<void> {
    await this.#edit(key, (log) => mergeLogs(log, added, 'newer'));
  }

  /** `endings` is keyed by the entries' ids. */
  async addEndings(key: string, endings: ReadonlyMap<string, KeptEnding>): Promise<void> {
    await this.#edit(key, (log) => ({
      ...log,
      entries: log.entries.map((entry) => ({ ...entry, ending: endings.get(entry.id) ?? entry.ending })),
    }));
  }

  /** Rejects if the history does not open, since the caller counts on what it stores. */
  async editGrants(key: string, edit: (grants: StoredGrant[]) => StoredGrant[]): Promise<void> {
    const { log, problem } = await this.read(key);
    if (problem) throw new UnreadableError(problem);
    const grants = edit(log.grants);
    if (JSON.stringify(grants) === JSON.stringify(log.grants)) return;
    await save(this.#local, await this.itemsFor(key, mergeLogs({ ...log, grants }, EMPTY_LOG, 'older')));
  }

  /** While locked there is no key to seal with, so entries wait in the browser's memory. */
  async hold(added: Log): Promise<void> {
    await save(this.#session, {
      [WAITING]: logSchema.parse(mergeLogs(await this.#waiting(), added, 'newer')),
    });
  }

  async addHeld(key: string): Promise<void> {
    const waiting = await this.#waiting();
    if (waiting.entries.length === 0) return;
    await this.add(key, waiting);
    await this.forgetHeld();
  }

  forgetHeld(): Promise<void> {
    return this.#session.remove([WAITING]);
  }

  async itemsFor(key: string, log: Log): Promise<Record<string, unknown>> {
    return { [HISTORY]: await seal(HISTORY_FORMAT, log, key) };
  }

  /** A history that does not open is not written to. */
  async #edit(key: string, edit: (log: Log) => Log): Promise<void> {
    const { log, problem } = await this.read(key);
    if (!problem) await save(this.#local, await this.itemsFor(key, edit(log)));
  }

  async #waiting(): Promise<Log> {
    return logSchema.safeParse(await this.#session.get(WAITING)).data ?? EMPTY_LOG;
  }
}
