import type { WalletEvent } from '../messages/bridge.ts';
import type { Signed, SiteState } from '../messages/page.ts';
import { asText, parseAccepted, taggedSignature } from './transaction-json.ts';
import { CallFailure, call } from './transport.ts';
import type {
  CasperWallet,
  CasperWalletEventTypes,
  CasperWalletOptions,
  CasperWalletState,
  SignatureResponse,
  SignTypedDataResponse,
  TypedDataErrorCode,
} from './types.ts';

// The strings, codes and shapes in this file are Casper Wallet's own: dApps match on them.

/** The first that has every method offered here. */
const MATCHED_VERSION = '2.5.0';
const DEFAULT_TIMEOUT = 1_800_000;
const LONGEST_TIMER = 2 ** 31 - 1;
const LOCKED = { message: 'Wallet is locked.', code: 1 };
const NOT_CONNECTED = { message: 'Active account not approved to connect with the site.', code: 2 };

function supports({ onlySigns }: SiteState): string[] {
  const signing = ['sign-deploy', 'sign-message', 'sign-transactionv1'];
  return onlySigns
    ? signing
    : [...signing, 'message-encryption', 'message-decryption', 'sign-typed-data-eip712'];
}

function inWalletWords(failure: unknown): never {
  if (!(failure instanceof CallFailure)) throw failure;
  if (failure.reason === 'locked') throw failure.toError(LOCKED.message, LOCKED.code);
  throw failure.toError(
    failure.message,
    failure.reason.endsWith('not-connected') ? NOT_CONNECTED.code : undefined,
  );
}

/** Cancelling is a result in this API, not an error. */
function whenCancelled<const Result>(result: Result): (failure: unknown) => Result {
  return (failure) =>
    failure instanceof CallFailure && failure.reason === 'cancelled' ? result : inWalletWords(failure);
}

function signatureResponse({ signature: signatureHex }: Signed): SignatureResponse {
  const signature = Uint8Array.from(signatureHex.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16));
  return { cancelled: false, signatureHex, signature };
}

async function sign(transaction: unknown, publicKey: string): Promise<SignatureResponse> {
  let json = '';
  try {
    json = asText(transaction);
    return signatureResponse(
      await call('signTransaction', { json, publicKey, refuseIfSigned: true }, DEFAULT_TIMEOUT),
    );
  } catch (failure) {
    if (failure instanceof CallFailure && failure.reason === 'already-signed' && parseAccepted(json).deploy) {
      return { cancelled: true, message: 'This deploy already sign by this account' };
    }
    return whenCancelled({ cancelled: true })(failure);
  }
}

function typedDataErrorCode({ reason, detail }: CallFailure): TypedDataErrorCode | undefined {
  if (reason === 'site-not-connected' || reason === 'opaque-origin') return 'NOT_AUTHORIZED';
  if (reason === 'account-not-connected') return 'ACCOUNT_NOT_FOUND';
  if (reason === 'unsupported') return detail as TypedDataErrorCode | undefined;
  if (reason === 'malformed' || reason === 'too-large')
    return (detail as TypedDataErrorCode) ?? 'INVALID_PARAMS';
  return undefined;
}

async function signTypedData(
  params: unknown,
  publicKey: string,
  timeout: number,
): Promise<SignTypedDataResponse> {
  try {
    const signed = await call('signTypedData', { json: asText(params), publicKey }, timeout);
    const result = { ...signed, signature: taggedSignature(signed), digest: `0x${signed.digest}` };
    return { cancelled: false, ...result, error: null };
  } catch (failure) {
    const nothing = { signature: null, digest: null, publicKey: null };
    const errorCode = failure instanceof CallFailure && typedDataErrorCode(failure);
    if (errorCode) return { cancelled: false, ...nothing, error: failure.message, errorCode };
    return whenCancelled({ cancelled: true, ...nothing, error: null })(failure);
  }
}

export function createWallet(options?: CasperWalletOptions): CasperWallet {
  const timeout = Math.min(options?.timeout || DEFAULT_TIMEOUT, LONGEST_TIMER);

  async function unlockedState(): Promise<SiteState> {
    const state = await call('state', {}, timeout).catch(inWalletWords);
    if (state.wallet === 'locked') throw { ...LOCKED };
    return state;
  }

  async function connectedState(): Promise<SiteState & { activeKey: string }> {
    const { activeKey, ...state } = await unlockedState();
    if (!activeKey) throw { ...NOT_CONNECTED };
    return { ...state, activeKey };
  }

  const encryptMessage: CasperWallet['encryptMessage'] = (text, publicKey) =>
    call('encrypt', { text, publicKey }, timeout).then(
      (encryptedMessage) => ({ encryptedMessage }),
      inWalletWords,
    );
  const signTyped: CasperWallet['signTypedData'] = (params, publicKey) =>
    signTypedData(params, publicKey, timeout);

  return {
    requestConnection: () => call('connect', { alwaysAsk: false }, timeout).catch(whenCancelled(false)),
    requestSwitchAccount: () => call('switchAccount', {}, timeout).catch(whenCancelled(false)),
    disconnectFromSite: () =>
      call('disconnect', { onlyUnlocked: true }, timeout).then(() => true, inWalletWords),
    isConnected: async () => (await unlockedState()).site === 'connected',
    getActivePublicKey: async () => (await connectedState()).activeKey,
    getActivePublicKeySupports: () => connectedState().then(supports),
    getVersion: async () => MATCHED_VERSION,
    sign,
    signMessage: (text, publicKey) =>
      call('signMessage', { text, publicKey, onlyActive: false }, DEFAULT_TIMEOUT).then(
        signatureResponse,
        whenCancelled({ cancelled: true }),
      ),
    signTypedData: signTyped,
    signTypedDataEIP712: signTyped,
    encryptMessage,
    getEncryptedMessage: encryptMessage,
    decryptMessage: (hex, publicKey) =>
      call('decrypt', { hex, publicKey }, DEFAULT_TIMEOUT).then(
        (decryptedMessage) => ({ cancelled: false as const, decryptedMessage }),
        whenCancelled({ cancelled: true }),
      ),
  };
}

export const eventTypes: CasperWalletEventTypes = {
  Connected: 'casper-wallet:connected',
  Disconnected: 'casper-wallet:disconnected',
  ActiveKeyChanged: 'casper-wallet:activeKeyChanged',
  TabChanged: 'casper-wallet:tabChanged',
  Locked: 'casper-wallet:locked',
  Unlocked: 'casper-wallet:unlocked',
  ActiveKeySupportsChanged: 'casper-wallet:activeKeySupportsChanged',
};

export function dispatchWalletEvent(event: WalletEvent): void {
  const { name, wallet, activeKey } = event;
  if (name === 'loaded') return;
  const state: CasperWalletState =
    wallet === 'locked'
      ? { isLocked: true }
      : {
          isLocked: false,
          isConnected: Boolean(activeKey),
          activeKey,
          activeKeySupports: activeKey ? supports(event) : undefined,
        };
  window.dispatchEvent(new CustomEvent(`casper-wallet:${name}`, { detail: JSON.stringify(state) }));
}
