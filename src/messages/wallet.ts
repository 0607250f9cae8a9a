import * as z from 'zod';
import { publicKeyHex } from '../casper/json-schema.ts';
import type { WalletState } from '../model/wallet.ts';
import { replies } from './table.ts';

const nothing = z.object({});

/** What the wallet's own pages ask of the worker. No web page can send these. */
export const walletMessages = {
  'wallet.state': replies<WalletState>().to(nothing),
  'wallet.unlock': replies().to(z.object({ password: z.string() })),
  'wallet.lock': replies().to(nothing),
  'wallet.setActive': replies().to(z.object({ publicKey: publicKeyHex })),
};
