import { accountHashOf } from '../../casper/keys.ts';
import type { Ending } from '../../model/chain-facts.ts';
import { DEFAULT_SETTINGS } from '../../model/defaults.ts';
import type { Fact } from '../../model/facts.ts';
import { askableNetwork } from '../../model/settings.ts';
import type { Balances, KeptEnding, WalletState } from '../../model/wallet.ts';
import type { FetchEnvironment } from '../../node/index.ts';
import { ifPossible } from '../../wallet/stored/store.ts';
import { onWalletChange, wallet } from './the-wallet.ts';

// What the wallet's pages ask of a node. The settings are read here, so that no page can ask what they forbid.

let permission = new AbortController();

/** Which nodes may be asked. */
const reach = (state: WalletState): string =>
  state.status === 'unlocked' && state.settings.lookups !== 'nothing'
    ? JSON.stringify(state.settings.networks)
    : state.status;

onWalletChange((before, after) => {
  if (reach(before) === reach(after)) return;
  permission.abort();
  permission = new AbortController();
});

/** Fires once the wallet locks or the settings name other nodes. */
export const permissionEnded = (): AbortSignal => permission.signal;

/** Its requests end, and no further one leaves, once the wallet locks or the settings change. */
export function whilePermitted(): FetchEnvironment {
  const { signal } = permission;
  return {
    fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.any([signal, init?.signal ?? signal]) }),
  };
}

const loadNode = (): Promise<typeof import('../../node/index.ts')> => import('../../node/index.ts');

/** On the selected network. Before set-up there are no settings yet, so the page asks the user first. */
export async function balancesOf(publicKeys: string[]): Promise<Balances | undefined> {
  const environment = whilePermitted();
  const state = await wallet.state();
  if (state.status !== 'unlocked' && state.status !== 'empty') return undefined;
  const settings = state.status === 'empty' ? DEFAULT_SETTINGS : state.settings;
  const network = askableNetwork(settings, settings.selectedChain);
  if (!network) return undefined;
  const byHash = await (await loadNode()).askBalances(network, publicKeys.map(accountHashOf), environment);
  const motes = Object.fromEntries(
    publicKeys.map((key) => [key, byHash[accountHashOf(key)] ?? ({ status: 'pending' } as const)]),
  );
  return { network: network.label, motes };
}

/** By the ids of history entries. Only what was signed is asked about, each at its own network's node. */
export async function endingsOf(ids: string[]): Promise<Record<string, Fact<Ending>>> {
  const environment = whilePermitted();
  const [state, { entries }] = await Promise.all([wallet.state(), wallet.history()]);
  if (state.status !== 'unlocked') return {};
  const { settings } = state;
  const asked = entries.filter((entry) => ids.includes(entry.id) && entry.outcome === 'approved');
  const facts: Record<string, Fact<Ending>> = {};
  const final = new Map<string, KeptEnding>();
  async function askOn(chainName: string): Promise<void> {
    const network = askableNetwork(settings, chainName);
    const own = asked.flatMap(({ id, kind, hash, chainName: on }) =>
      kind === 'transaction' && hash && on === chainName ? [{ id, hash }] : [],
    );
    if (!network || own.length === 0) return;
    const byHash = await (await loadNode()).askEndings(network, own, environment);
    for (const { id, hash } of own) {
      const fact = byHash[hash];
      if (fact) facts[id] = fact;
      if (fact?.status === 'found' && 'cost' in fact.value)
        final.set(id, { ...fact.value, source: fact.source });
    }
  }
  await Promise.all(settings.networks.map(({ chainName }) => askOn(chainName)));
  if (final.size > 0) await ifPossible(wallet.recordEndings(final));
  return facts;
}
