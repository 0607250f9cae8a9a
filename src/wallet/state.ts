import type { WalletState } from '../model/wallet.ts';
import { describeAccount } from './accounts.ts';
import { UnreadableError } from './error.ts';
import type { Vault } from './stored/vault.ts';

/** What may be told to a page. It takes one AES decryption, and no key derivation or curve arithmetic. */
export async function stateOf(vault: Vault): Promise<WalletState> {
  try {
    const open = await vault.peek();
    if (open) {
      const { accounts, activeKey, phrase, sites, blockedSites, addressNames, trusted, settings } =
        open.contents;
      const hasPhrase = phrase !== undefined;
      return {
        status: 'unlocked',
        accounts: accounts.map(describeAccount),
        activeKey,
        hasPhrase,
        sites,
        blockedSites,
        addressNames,
        trusted,
        settings,
      };
    }
  } catch (error) {
    if (error instanceof UnreadableError) return { status: 'unreadable', reason: error.message };
    throw error;
  }
  if (!(await vault.exists())) return { status: 'empty' };
  const retryAt = await vault.attempts.retryAt();
  return retryAt === undefined ? { status: 'locked' } : { status: 'locked', retryAt };
}
