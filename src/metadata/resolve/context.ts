import type { Fact, Facts } from '../../model/facts.ts';
import type { ChainState } from '../../node/chain-state.ts';
import { errorMessage } from '../../text/error-message.ts';
import type { LookupOptions } from '../environment.ts';
import type { SiteAccess } from '../net/sites.ts';

/** What the resolvers of one run share. They write into `facts`, and then call `changed`. */
export interface Context {
  options: LookupOptions;
  chain: ChainState;
  sites: SiteAccess;
  facts: Facts;
  /** What images that nobody asked for may still take, in characters. */
  imageRoom: number;
  changed(): void;
  /** Keeps `load` for a click, and gives its id. `load` says whether it is done with. */
  offer(url: URL, load: (sites: SiteAccess) => Promise<boolean>): string;
}

export function unavailable(cause: unknown): Fact<never> {
  return { status: 'unavailable', reason: errorMessage(cause) };
}

/** Turns an answer, the lack of one or a failure into a fact. */
export async function factOf<Value>(source: URL, answer: Promise<Value | undefined>): Promise<Fact<Value>> {
  try {
    const value = await answer;
    return value === undefined ? { status: 'none' } : { status: 'found', value, source: source.host };
  } catch (error) {
    return unavailable(error);
  }
}

/** For a detail that a fact is complete without. */
export function optional<Value>(answer: Promise<Value>): Promise<Value | undefined> {
  return answer.catch(() => undefined);
}
