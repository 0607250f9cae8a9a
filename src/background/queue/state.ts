import * as z from 'zod';
import type { Risk } from '../../model/review.ts';
import type { Trust } from '../../model/trust.ts';
import type { HistoryEntry, Learned } from '../../model/wallet.ts';
import { callerSchema } from '../pages/callers.ts';
import { sessionStore } from '../wallet/stores.ts';

const addressed = z.object({ callId: z.string(), caller: callerSchema });

const entrySchema = addressed.extend({
  id: z.string(),
  kind: z.enum(['connect', 'switch', 'transaction', 'message', 'typed-data', 'decryption']),
  /** The account asked. Empty means the active one, and is fixed as soon as the wallet is unlocked. */
  publicKey: z.string(),
  alwaysAsk: z.boolean().optional(),
  onlyActive: z.boolean().optional(),
  /** The `grantKey` of the grant that this transaction ends. Only such a request is sent once it is signed. */
  revokes: z.string().optional(),
  /** Whether it followed the user's own click in the page. */
  afterClick: z.boolean().optional(),
  /** For a switch of account: why the page's request just before it was refused. */
  refusal: z.string().optional(),
  /** Whether the user has seen the decrypted text. */
  revealed: z.boolean().optional(),
  /** Whether the facts of a finished look-up are stored. */
  hasFacts: z.boolean().optional(),
  /** When the stored outcome of a dry run was found, in ms since 1970. */
  outcomeAt: z.number().optional(),
  /** The ids of what the user has clicked to load. */
  openedDocuments: z.array(z.string()).optional(),
  /** Risks that look-ups have raised. They stay, whatever a later look-up says. */
  foundRisks: z.array(z.custom<Risk>()).optional(),
});

export interface Decided {
  line: HistoryEntry;
  learned?: Learned;
  trusted?: Trust[];
}

const stateSchema = z.object({
  /** Oldest first. The first is the one on screen. */
  entries: z.array(entrySchema),
  /** Answers that are decided and not yet known to have arrived. As JSON, since storage counts objects many times over. */
  outbox: z.array(addressed.extend({ answer: z.string() })),
  /** What the history has yet to be told. It is stored with the answer, so the two cannot disagree. */
  unrecorded: z.array(z.custom<Decided>()).default([]),
  /** Set when the request on screen went without the user's answer. No other is shown until the user has seen that. */
  withdrawal: z.object({ caller: callerSchema, at: z.number(), reason: z.string().optional() }).optional(),
  /** Prompts that were refused or withdrawn, newest last. */
  fruitless: z.array(z.object({ caller: callerSchema, at: z.number() })).default([]),
  /** A window with another token, such as one whose worker stopped before saving it, closes itself. */
  window: z.object({ token: z.string(), id: z.number() }).optional(),
});

export type Entry = z.output<typeof entrySchema>;
export type QueueState = z.output<typeof stateSchema>;

export interface Turn {
  state: QueueState;
  /** One write, so a worker that is stopped leaves the old state or the new. */
  save: (changes: Partial<QueueState>) => Promise<void>;
}

const KEY = 'queue';

let current: QueueState | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

export async function readQueue(): Promise<QueueState> {
  if (!current) {
    const stored = stateSchema.parse((await sessionStore.get(KEY)) ?? { entries: [], outbox: [] });
    current ??= stored;
  }
  return current;
}

/** Runs the task while no other changes the queue. */
export function withQueue<Result>(task: (turn: Turn) => Promise<Result>): Promise<Result> {
  const result = lastTurn.then(async () => {
    const turn: Turn = {
      state: await readQueue(),
      async save(changes): Promise<void> {
        const next = { ...turn.state, ...changes };
        await sessionStore.set({ [KEY]: JSON.parse(JSON.stringify(next)) });
        turn.state = current = next;
      },
    };
    return task(turn);
  });
  lastTurn = result.catch(() => undefined);
  return result;
}

export function updateEntry(turn: Turn, id: string, changes: Partial<Entry>): Promise<void> {
  return turn.save({
    entries: turn.state.entries.map((entry) => (entry.id === id ? { ...entry, ...changes } : entry)),
  });
}
