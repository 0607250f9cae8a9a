import type { WalletEvent } from '../messages/bridge.ts';
import { asText, taggedSignature, withApproval } from './transaction-json.ts';
import { CallFailure, call } from './transport.ts';
import type { CasperLabsHelper, SignerState } from './types.ts';

// The strings in this file are Casper Signer's own, misspellings included: dApps match on them.

const MATCHED_VERSION = '1.4.28';

function inSignerWords(failure: unknown): never {
  if (!(failure instanceof CallFailure)) throw failure;
  if (failure.reason === 'cancelled') throw failure.toError('User Cancelled Signing');
  if (failure.reason !== 'account-not-active') throw failure.toError();
  throw failure.toError('Provided key is not set as Active Key - please set it and try again.');
}

function deployPrefix({ reason, detail }: CallFailure): string | undefined {
  if (reason === 'hash-mismatch')
    return `Invalid deploy: ${detail === 'body hash' ? 'bodyHash' : 'hash'} missmatch.`;
  if (reason !== 'malformed') return undefined;
  return detail === 'wrapper'
    ? "The Deploy JSON doesn't have 'deploy' field."
    : "The JSON can't be parsed as a Deploy.";
}

async function sign<Result>(transaction: unknown, publicKey?: string, target?: string): Promise<Result> {
  try {
    const json = asText(transaction);
    const params = { json, publicKey: publicKey ?? '', target: target || undefined, refuseIfSigned: false };
    const signed = await call('signTransaction', params);
    return withApproval(json, { signer: signed.publicKey, signature: taggedSignature(signed) }) as Result;
  } catch (failure) {
    const prefix = failure instanceof CallFailure && deployPrefix(failure);
    if (prefix) throw failure.toError(`${prefix} ${failure.message}`);
    return inSignerWords(failure);
  }
}

async function getActivePublicKey(): Promise<string> {
  const { wallet, site, activeKey } = await call('state', {}).catch(inSignerWords);
  if (activeKey) return activeKey;
  if (site === 'connected' && wallet === 'locked') throw new Error('Please unlock the Signer to read key');
  throw new Error('Please connect to the Signer to read key');
}

export const casperlabsHelper: CasperLabsHelper = {
  isConnected: () => call('state', {}).then(({ site }) => site === 'connected', inSignerWords),
  async requestConnection(): Promise<void> {
    // A frame that may not ask is told so; the user's refusal is silent.
    await call('state', {}).catch(inSignerWords);
    call('connect', { alwaysAsk: true }).catch(() => undefined);
  },
  disconnectFromSite: () => call('disconnect', { onlyUnlocked: false }).catch(inSignerWords),
  getActivePublicKey,
  getVersion: async () => MATCHED_VERSION,
  sign,
  async signMessage(text, publicKey): Promise<string> {
    if (!text || !publicKey) throw new Error('Message or public key was null/undefined');
    return (await call('signMessage', { text, publicKey, onlyActive: true }).catch(inSignerWords)).signature;
  },
  removeSite: async () => undefined,
  eventBus: () => Promise.reject(new Error('Unregistered method call: eventBus')),
};

const RENAMED: Partial<Record<WalletEvent['name'], string>> = {
  loaded: 'initialState',
  tabChanged: 'tabUpdated',
};

export function dispatchSignerEvent({ name, wallet, site, activeKey }: WalletEvent): void {
  if (site === 'unknown') return;
  const isUnlocked = wallet === 'unlocked';
  const detail: SignerState = {
    isUnlocked,
    isConnected: isUnlocked ? Boolean(activeKey) : null,
    activeKey: activeKey ?? null,
  };
  window.dispatchEvent(new CustomEvent(`signer:${RENAMED[name] ?? name}`, { detail }));
}
