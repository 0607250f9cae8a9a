import * as z from 'zod';
import type { WalletState } from '../../model/wallet.ts';
import { sessionStore } from '../wallet/stores.ts';

// What the user grants in private windows stays out of the vault, and goes with the last of those windows.

const KEY = 'privateSites';

const grantsSchema = z.object({
  sites: z.array(z.object({ origin: z.string(), accounts: z.array(z.string()) })),
  blocked: z.array(z.string()),
  /** An account picked in a private window, which other windows do not follow. */
  activeKey: z.string().optional(),
});

export type PrivateGrants = z.output<typeof grantsSchema>;

let lastEdit: Promise<unknown> = Promise.resolve();

async function read(): Promise<PrivateGrants> {
  return grantsSchema.default({ sites: [], blocked: [] }).parse(await sessionStore.get(KEY));
}

export function privateGrants(): Promise<PrivateGrants> {
  return lastEdit.then(read);
}

export function editPrivateGrants(edit: (grants: PrivateGrants) => PrivateGrants | undefined): Promise<void> {
  const done = lastEdit.then(async () => {
    const grants = edit(await read());
    await (grants ? sessionStore.set({ [KEY]: grants }) : sessionStore.remove([KEY]));
  });
  lastEdit = done.catch(() => undefined);
  return done;
}

export function withSite(grants: PrivateGrants, origin: string, accounts: string[]): PrivateGrants {
  return {
    ...grants,
    sites: [...grants.sites.filter((site) => site.origin !== origin), { origin, accounts }],
  };
}

/** The wallet with these grants in place of its own. */
export function underGrants(state: WalletState, { sites, activeKey }: PrivateGrants): WalletState {
  if (state.status !== 'unlocked') return state;
  const isHeld = (key?: string): key is string => state.accounts.some(({ publicKey }) => publicKey === key);
  return {
    ...state,
    activeKey: isHeld(activeKey) ? activeKey : state.activeKey,
    sites: sites.map(({ origin, accounts }) => ({ origin, accounts: accounts.filter(isHeld) })),
  };
}
