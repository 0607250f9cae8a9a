import type { Facts } from '../../model/facts.ts';
import type { ChainState } from '../../node/chain-state.ts';
import type { Chainspecs } from '../../node/chainspec.ts';
import type { LookupOptions } from '../environment.ts';
import type { SiteAccess } from '../net/sites.ts';

/** What the resolvers of one run share. They write into `facts`, and then call `changed`. */
export interface Context {
  options: LookupOptions;
  chain: ChainState;
  chainspecs: Chainspecs;
  sites: SiteAccess;
  facts: Facts;
  /** What images that nobody asked for may still take, in characters. */
  imageRoom: number;
  changed(): void;
  /** Keeps `load` for a click, and gives its id. `load` says whether it is done with. */
  offer(url: URL, load: (sites: SiteAccess) => Promise<boolean>): string;
}

/** For a detail that a fact is complete without. */
export function optional<Value>(answer: Promise<Value>): Promise<Value | undefined> {
  return answer.catch(() => undefined);
}
