import type { Handlers } from '../../messages/table.ts';
import type { walletMessages } from '../../messages/wallet.ts';
import { loadKeys } from '../../wallet/index.ts';
import { notifyPages } from '../notify-pages.ts';
import { chooseProvider, providerNotices } from '../pages/provider-choice.ts';
import { balancesOf, endingsOf } from './node-questions.ts';
import { wallet } from './the-wallet.ts';

export const walletHandlers: Handlers<typeof walletMessages> = {
  'wallet.state': () => wallet.state(),
  'wallet.notices': async () => ({
    ...(await providerNotices()),
    leftovers: await wallet.hasLeftovers(),
    unnamedBlocks: await wallet.unnamedBlocks(),
  }),
  'wallet.scrub': () => wallet.scrub(),
  'wallet.setUp': ({ password, secret }) => wallet.setUp(password, secret),
  'wallet.unlock': ({ password }) => wallet.unlock(password),
  'wallet.lock': () => wallet.lock(),
  // This and `clearHistory` change no state, yet may leave something for `wallet.notices` to tell.
  'wallet.changePassword': ({ password, newPassword }) =>
    wallet.changePassword(password, newPassword).then(notifyPages),
  'wallet.reset': () => wallet.reset(),
  'wallet.generatePhrase': async () => (await loadKeys()).generatePhrase(),
  async 'wallet.phraseAccount'({ phrase, index }): Promise<string> {
    const { deriveKeyPair, readPhrase } = await loadKeys();
    return (await deriveKeyPair(readPhrase(phrase), index)).publicKey;
  },
  'wallet.previewKey': async ({ text }) => (await loadKeys()).previewKey(text),
  'wallet.importKey': ({ text, curve, name }) => wallet.addSecret({ kind: 'key', text, curve }, name),
  'wallet.addPhrase': (request) => wallet.addSecret({ kind: 'phrase', ...request }),
  'wallet.addLedger': ({ keys }) => wallet.addSecret({ kind: 'ledger', keys }),
  'wallet.deriveAccount': ({ name }) => wallet.deriveAccount(name),
  'wallet.setActive': ({ publicKey }) => wallet.setActive(publicKey),
  'wallet.renameAccount': ({ publicKey, name }) => wallet.renameAccount(publicKey, name),
  'wallet.removeAccount': ({ publicKey, password }) => wallet.removeAccount(publicKey, password),
  'wallet.exportKey': ({ publicKey, password }) => wallet.exportKey(publicKey, password),
  'wallet.exportPhrase': ({ password }) => wallet.exportPhrase(password),
  'wallet.exportBackup': ({ password }) => wallet.exportBackup(password),
  'wallet.restoreBackup': ({ text, password }) => wallet.restoreBackup(text, password),
  'wallet.disconnectAccount': ({ origin, publicKey }) => wallet.disconnectAccount(origin, publicKey),
  'wallet.forgetSite': ({ origin }) => wallet.forgetSite(origin),
  'wallet.blockSite': ({ origin }) => wallet.blockSite(origin),
  'wallet.unblockSite': ({ origin }) => wallet.unblockSite(origin),
  'wallet.nameAddress': ({ address, name }) => wallet.nameAddress(address, name),
  'wallet.forgetAddress': ({ address }) => wallet.forgetAddress(address),
  'wallet.forgetTrust': ({ key }) => wallet.forgetTrust(key),
  'wallet.updateSettings': (change) => wallet.updateSettings(change),
  'wallet.chooseProvider': ({ casperWalletApi }) => chooseProvider(casperWalletApi),
  'wallet.history': () => wallet.history(),
  'wallet.clearHistory': () => wallet.clearHistory().then(notifyPages),
  'wallet.balances': ({ publicKeys }) => balancesOf(publicKeys),
  'wallet.endings': ({ ids }) => endingsOf(ids),
};
