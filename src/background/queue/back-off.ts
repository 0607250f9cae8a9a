import { type Caller, pageOf } from '../pages/callers.ts';
import type { QueueState } from './state.ts';

// A page that asks again by itself waits longer after each prompt that came to nothing. Its call is held, not refused,
// and one that follows the user's own click in the page is never held.

type Fruitless = QueueState['fruitless'];

/** By the number of such prompts in a row. */
const WAITS_MS = [0, 0, 3_000, 15_000, 60_000, 300_000];
const REMEMBERED_MS = 30 * 60_000;
const MOST_REMEMBERED = 100;

/** The tab counts too, or a page could start afresh by moving to another name. */
function isSameAsker(one: Caller, other: Caller): boolean {
  return pageOf(one) === pageOf(other) || one.tabId === other.tabId;
}

export function fruitlessPrompts(all: Fruitless, caller: Caller, now: number): Fruitless {
  return all.filter((prompt) => isSameAsker(prompt.caller, caller) && now - prompt.at < REMEMBERED_MS);
}

export function withFruitless(all: Fruitless, callers: Caller[], now: number): Fruitless {
  const askers = new Map(callers.map((caller) => [pageOf(caller), { caller, at: now }]));
  return [...all, ...askers.values()].slice(-MOST_REMEMBERED);
}

export function withoutFruitless(all: Fruitless, caller: Caller): Fruitless {
  return all.filter((prompt) => !isSameAsker(prompt.caller, caller));
}

/** In ms; 0 when the page may ask now. */
export function timeToWait(all: Fruitless, caller: Caller, now: number): number {
  const prompts = fruitlessPrompts(all, caller, now);
  const wait = WAITS_MS[Math.min(prompts.length, WAITS_MS.length - 1)] ?? 0;
  return Math.max((prompts.at(-1)?.at ?? 0) + wait - now, 0);
}
