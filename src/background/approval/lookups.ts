import type { LookupOptions, LookupRun, Lookups } from '../../metadata/index.ts';
import type { Facts, Subjects } from '../../model/facts.ts';
import type { Outcome } from '../../model/outcome.ts';
import type { UnlockedWallet } from '../../model/wallet.ts';
import { notifyPages } from '../notify-pages.ts';
import { getBody, putBody, removeBody } from '../queue/bodies.ts';
import { storedSignable } from '../queue/signable.ts';
import { type Entry, updateEntry, withQueue } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { environment } from './environment.ts';
import { loadReview } from './load-review.ts';
import { outcomeOf } from './outcomes.ts';
import { readsFor, rememberReads } from './reads.ts';
import { reviewContext } from './review-context.ts';

/** Facts that arrive within this many ms are drawn together. */
const GATHER_MS = 60;

/** Loaded on first use, which is after the review has been painted. */
const loadMetadata = (): Promise<typeof import('../../metadata/index.ts')> =>
  import('../../metadata/index.ts');

let lookups: Lookups | undefined;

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

let listed: { inputs: string; subjects?: Subjects } | undefined;

async function subjectsFor(entry: Entry, state: UnlockedWallet): Promise<Subjects | undefined> {
  const inputs = JSON.stringify([
    entry.id,
    entry.publicKey,
    state.settings.networks,
    state.settings.selectedChain,
  ]);
  if (listed?.inputs === inputs) return listed.subjects;
  const { subjectsOf } = await loadReview();
  const subjects = subjectsOf((await storedSignable(entry)).request, await reviewContext(entry, state));
  listed = { inputs, subjects };
  return subjects;
}

/** `undefined` when there is nothing to look up, or the settings allow nothing. */
export async function lookupPlan(
  entry: Entry,
  state: UnlockedWallet,
): Promise<[Subjects, LookupOptions] | undefined> {
  const { lookups: scope, networks, ipfsGateway, arweaveGateway } = state.settings;
  if (scope === 'nothing') return undefined;
  const subjects = await subjectsFor(entry, state);
  const network = networks.find(({ chainName }) => chainName === subjects?.chainName);
  if (!subjects || !network?.nodeUrl) return undefined;
  return [
    subjects,
    { network, scope, ipfsGateway, arweaveGateway, language: navigator.language.slice(0, 2) },
  ];
}

async function runFor(entry: Entry, refresh: boolean): Promise<LookupRun | undefined> {
  const isDue = (): boolean => refresh || active?.id !== entry.id;
  const reads = isDue() ? await readsFor(entry, 'look-ups') : undefined;
  const metadata = await loadMetadata();
  lookups ??= new metadata.Lookups(environment);
  const state = await knownState();
  const plan = state.status === 'unlocked' ? await lookupPlan(entry, state) : undefined;
  if (!plan) return undefined;
  const outcome = await outcomeOf(entry);
  if (isDue()) {
    stopLookups();
    active = { id: entry.id, run: lookups.start(...plan, notifySoon, { refresh, reads }) };
    if (outcome) {
      active.run.addTokens(metadata.tokensIn(outcome));
      active.run.addValidators(metadata.validatorsIn(outcome));
    }
    notifySoon();
  }
  return active?.run;
}

/** Keeps the facts for a worker that wakes while the user is still reading. */
async function keepFacts(id: string, run: LookupRun): Promise<void> {
  const facts = await run.settled();
  if (active?.run !== run) return;
  await putBody(factsName(id), JSON.stringify(facts));
  await withQueue((turn) => updateEntry(turn, id, { hasFacts: true }));
  void rememberReads(id);
}

export async function lookUp(entry: Entry, refresh: boolean): Promise<void> {
  const run = await runFor(entry, refresh);
  if (run) await keepFacts(entry.id, run);
}

/** Resolves when an outcome's tokens and validators are known, or cannot be. */
export async function lookUpOutcome(entry: Entry, outcome: Outcome): Promise<void> {
  const { tokensIn, validatorsIn } = await loadMetadata();
  const [hashes, validators] = [tokensIn(outcome), validatorsIn(outcome)];
  const run = hashes.length + validators.length > 0 ? await runFor(entry, false) : undefined;
  if (!run) return;
  await Promise.all([run.addTokens(hashes), run.addValidators(validators)]);
  keepFacts(entry.id, run).catch(console.error);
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

export async function factsOf({ id, hasFacts }: Entry): Promise<Facts | undefined> {
  if (active?.id === id) return active.run.facts();
  const kept = hasFacts ? await getBody(factsName(id)).catch(() => undefined) : undefined;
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
