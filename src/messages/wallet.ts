import * as z from 'zod';
import { publicKeyHex as publicKey } from '../casper/json-schema.ts';
import type { Ending } from '../model/chain-facts.ts';
import type { Fact } from '../model/facts.ts';
import { settingsSchema } from '../model/settings.ts';
import type {
  Balances,
  HistoryView,
  KeyCandidate,
  Notices,
  RestoreOutcome,
  WalletState,
} from '../model/wallet.ts';
import { replies } from './table.ts';

const nothing = z.object({});
const text = z.string();
const password = z.string();
const name = z.string().optional();
const curve = z.enum(['ed25519', 'secp256k1']).optional();
const index = z
  .int()
  .min(0)
  .lt(2 ** 31);
const indexes = z.array(index).min(1, 'Choose at least one account.').optional();
const ledgerKeys = z.array(z.object({ index, publicKey })).min(1, 'Choose at least one account.');
const secret = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('phrase'), phrase: text, indexes }),
  z.object({ kind: z.literal('ledger'), keys: ledgerKeys }),
  z.object({ kind: z.literal('key'), text, curve }),
]);

/** What the wallet's own pages ask of the worker. No web page can send these. */
export const walletMessages = {
  'wallet.state': replies<WalletState>().to(nothing),
  'wallet.notices': replies<Notices>().to(nothing),
  'wallet.scrub': replies().to(nothing),
  'wallet.setUp': replies().to(z.object({ password, secret })),
  'wallet.unlock': replies().to(z.object({ password })),
  'wallet.lock': replies().to(nothing),
  'wallet.changePassword': replies().to(z.object({ password, newPassword: password })),
  'wallet.reset': replies().to(nothing),

  // These three store nothing, and work before set-up.
  'wallet.generatePhrase': replies<string>().to(nothing),
  'wallet.phraseAccount': replies<string>().to(z.object({ phrase: text, index })),
  'wallet.previewKey': replies<KeyCandidate[]>().to(z.object({ text })),

  'wallet.importKey': replies().to(z.object({ text, curve, name })),
  'wallet.addPhrase': replies().to(z.object({ phrase: text, indexes })),
  'wallet.addLedger': replies().to(z.object({ keys: ledgerKeys })),
  'wallet.deriveAccount': replies().to(z.object({ name })),
  'wallet.setActive': replies().to(z.object({ publicKey })),
  'wallet.renameAccount': replies().to(z.object({ publicKey, name: text })),
  'wallet.removeAccount': replies().to(z.object({ publicKey, password })),

  // The only replies that hold a stored secret. Each takes the password.
  'wallet.exportKey': replies<string>().to(z.object({ publicKey, password })),
  'wallet.exportPhrase': replies<string>().to(z.object({ password })),
  'wallet.exportBackup': replies<string>().to(z.object({ password })),

  'wallet.restoreBackup': replies<RestoreOutcome>().to(z.object({ text, password })),
  'wallet.disconnectAccount': replies().to(z.object({ origin: text, publicKey })),
  'wallet.forgetSite': replies().to(z.object({ origin: text })),
  'wallet.blockSite': replies().to(z.object({ origin: text })),
  'wallet.unblockSite': replies().to(z.object({ origin: text })),
  'wallet.nameAddress': replies().to(z.object({ address: text, name: text })),
  'wallet.forgetAddress': replies().to(z.object({ address: text })),
  'wallet.forgetTrust': replies().to(z.object({ key: text })),
  'wallet.updateSettings': replies().to(settingsSchema.partial()),
  'wallet.chooseProvider': replies().to(settingsSchema.pick({ casperWalletApi: true })),
  'wallet.history': replies<HistoryView>().to(nothing),
  'wallet.clearHistory': replies().to(nothing),

  // These two ask the node, where the settings allow it.
  'wallet.balances': replies<Balances | undefined>().to(z.object({ publicKeys: z.array(publicKey) })),
  'wallet.endings': replies<Record<string, Fact<Ending>>>().to(z.object({ ids: z.array(text) })),
};
