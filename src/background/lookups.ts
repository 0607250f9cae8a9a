import { type LookupOptions, type LookupRun, Lookups } from '../metadata/index.ts';
import type { Facts, Subjects } from '../model/facts.ts';
import type { UnlockedWallet } from '../model/wallet.ts';
import { subjectsOf } from '../review/index.ts';
import { getBody, putBody, removeBody } from './bodies.ts';
import { notifyPages } from './notify-pages.ts';
import { type Entry, updateEntry, withQueue } from './queue-state.ts';
import { reviewContext } from './review-context.ts';
import { storedSignable } from './signable.ts';
import { sessionStore } from './stores.ts';
import { wallet } from './the-wallet.ts';

/** Facts that arrive within this many ms are drawn together. */
const GATHER_MS = 60;

const lookups = new Lookups({
  fetch: (...request) => fetch(...request),
  now: Date.now,
  cache: {
    get: (key) => sessionStore.get(`lookup:${key}`),
    set: (key, value) => sessionStore.set({ [`lookup:${key}`]: value }),
  },
});

/** Only the request on screen is looked up. */
let active: { id: string; run: LookupRun } | undefined;
let gathering: ReturnType<typeof setTimeout> | undefined;

const factsName = (id: string): string => `${id}.facts`;

function notifySoon(): void {
  if (gathering) return;
  gathering = setTimeout(() => {
    gathering = undefined;
    notifyPages();
  }, GATHER_MS);
}

/** `undefined` when there is nothing to look up, or the settings allow nothing. */
export async function lookupPlan(
  entry: Entry,
  state: UnlockedWallet,
): Promise<[Subjects, LookupOptions] | undefined> {
  const { lookups: scope, networks, ipfsGateway, arweaveGateway } = state.settings;
  if (scope === 'nothing') return undefined;
  const subjects = subjectsOf((await storedSignable(entry)).request, await reviewContext(entry, state));
  const network = networks.find(({ chainName }) => chainName === subjects?.chainName);
  if (!subjects || !network?.nodeUrl) return undefined;
  return [
    subjects,
    { network, scope, ipfsGateway, arweaveGateway, language: navigator.language.slice(0, 2) },
  ];
}

async function runFor(entry: Entry, refresh: boolean): Promise<LookupRun | undefined> {
  const state = await wallet.state();
  const plan = state.status === 'unlocked' ? await lookupPlan(entry, state) : undefined;
  if (!plan) return undefined;
  if (refresh || active?.id !== entry.id) {
    stopLookups();
    active = { id: entry.id, run: lookups.start(...plan, notifySoon, { refresh }) };
    notifySoon();
  }
  return active.run;
}

/** Keeps the facts for a worker that wakes while the user is still reading. */
async function keepFacts(id: string, run: LookupRun): Promise<void> {
  const facts = await run.settled();
  if (active?.run === run) await putBody(factsName(id), JSON.stringify(facts));
}

export async function lookUp(entry: Entry, refresh: boolean): Promise<void> {
  const run = await runFor(entry, refresh);
  if (run) await keepFacts(entry.id, run);
}

export async function openDocument(entry: Entry, documentId: string): Promise<void> {
  const run = await runFor(entry, false);
  if (!run) throw new Error('Look-ups are turned off.');
  await run.settled();
  // A run that a woken worker began again has yet to offer what lies inside the documents opened before.
  for (const earlier of entry.openedDocuments ?? [])
    if (earlier !== documentId) await run.open(earlier).catch(() => undefined);
  await run.open(documentId);
  const openedDocuments = [...new Set([...(entry.openedDocuments ?? []), documentId])];
  await withQueue((turn) => updateEntry(turn, entry.id, { openedDocuments }));
  await keepFacts(entry.id, run);
}

export async function factsOf(id: string): Promise<Facts | undefined> {
  if (active?.id === id) return active.run.facts();
  const kept = await getBody(factsName(id)).catch(() => undefined);
  return kept === undefined ? undefined : JSON.parse(kept);
}

export function stopLookups(): void {
  active?.run.abort();
  active = undefined;
}

export function forgetFacts(id: string): Promise<void> {
  if (active?.id === id) stopLookups();
  return removeBody(factsName(id));
}
