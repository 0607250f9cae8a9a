import { knownState, wallet } from '../wallet/the-wallet.ts';
import { type Caller, pageOf } from './callers.ts';
import { announceChanges } from './events.ts';
import { stateFor } from './permissions.ts';
import { editPrivateGrants, type PrivateGrants, withSite } from './private-sites.ts';

// Changes to what a site may do: in the vault, or for a private window, beside it.

async function changePrivately(
  caller: Caller,
  edit: (grants: PrivateGrants) => PrivateGrants,
): Promise<void> {
  const state = await knownState();
  const before = await stateFor(state, caller);
  await editPrivateGrants(edit);
  announceChanges(before, await stateFor(state, caller), 'private');
}

export function connectSite(caller: Caller, accounts: string[], activeKey?: string): Promise<void> {
  const { origin } = caller;
  if (!caller.isPrivate) return wallet.connect(origin, accounts, activeKey);
  return changePrivately(caller, (grants) => {
    const earlier = grants.sites.find((site) => site.origin === origin)?.accounts ?? [];
    const connected = withSite(grants, origin, [...new Set([...earlier, ...accounts])]);
    return { ...connected, activeKey: activeKey ?? grants.activeKey };
  });
}

export function disconnectSite(caller: Caller): Promise<void> {
  if (!caller.isPrivate) return wallet.disconnect(caller.origin);
  return changePrivately(caller, (grants) => withSite(grants, caller.origin, []));
}

/** The page around a frame is blocked with it, or it could ask again from another frame. Gives what it blocked. */
export async function blockAsker(caller: Caller): Promise<string[]> {
  const origins = [...new Set([pageOf(caller), caller.origin])];
  for (const origin of origins) {
    if (!caller.isPrivate) await wallet.blockSite(origin);
    else
      await changePrivately(caller, (grants) => ({
        ...withSite(grants, origin, []),
        blocked: [...grants.blocked, origin],
      }));
  }
  return origins;
}
