import type { Handlers } from '../messages/table.ts';
import type { walletMessages } from '../messages/wallet.ts';
import { wallet } from './the-wallet.ts';

export const walletHandlers: Handlers<typeof walletMessages> = {
  'wallet.state': () => wallet.state(),
  'wallet.unlock': ({ password }) => wallet.unlock(password),
  'wallet.lock': () => wallet.lock(),
  'wallet.setActive': ({ publicKey }) => wallet.setActive(publicKey),
};
