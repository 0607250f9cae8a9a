// The two dApp APIs. Importing these types also declares the globals on `window`.

import type { HashArtifacts } from '../casper/typed-data/hash-artifacts.ts';

export type { HashArtifacts };

/** A Deploy or TransactionV1 as an object or JSON text, bare or in any of the usual wrappers. */
export type TransactionInput = object | string;

export interface ApprovalJson {
  signer: string;
  /** Hex, with the curve's tag in front. */
  signature: string;
}

export interface SignedDeployJson {
  deploy: { hash: string; approvals: ApprovalJson[]; [member: string]: unknown };
}

/** The API of Casper Signer. */
export interface CasperLabsHelper {
  isConnected(): Promise<boolean>;
  /** Resolves at once. Approval shows as the `signer:connected` event. */
  requestConnection(): Promise<void>;
  disconnectFromSite(): Promise<void>;
  getActivePublicKey(): Promise<string>;
  getVersion(): Promise<string>;
  /** A Deploy comes back as `{ deploy }`. A TransactionV1 comes back in the form it was given: name that as `Result`. */
  sign<Result = SignedDeployJson>(
    transaction: TransactionInput,
    signingPublicKeyHex?: string,
    targetPublicKeyHex?: string,
  ): Promise<Result>;
  /** Resolves to 64 bytes in hex, without a tag. */
  signMessage(message: string, signingPublicKeyHex: string): Promise<string>;
  removeSite(): Promise<void>;
  eventBus(): Promise<never>;
}

/** The `detail` of a `signer:…` event. */
export interface SignerState {
  isUnlocked: boolean;
  isConnected: boolean | null;
  activeKey: string | null;
}

export type SignatureResponse =
  { cancelled: false; signatureHex: string; signature: Uint8Array } | { cancelled: true; message?: string };

export type DecryptionResponse = { cancelled: false; decryptedMessage: string } | { cancelled: true };

export interface TypedDataField {
  name: string;
  type: string;
}

export interface SignTypedDataParams {
  typedData: {
    domain: Record<string, unknown>;
    types: Record<string, TypedDataField[]>;
    primaryType: string;
    message: Record<string, unknown>;
  };
  options?: { domainTypes?: TypedDataField[]; returnHashArtifacts?: boolean; rejectUnknownFields?: boolean };
}

export type TypedDataErrorCode =
  | 'USER_REJECTED'
  | 'INVALID_PARAMS'
  | 'UNSUPPORTED_TYPE'
  | 'DOMAIN_TYPES_REQUIRED'
  | 'SIGNATURE_SCHEME_NOT_SUPPORTED'
  | 'ACCOUNT_NOT_FOUND'
  | 'NOT_AUTHORIZED';

export interface SignTypedDataResponse {
  cancelled: boolean;
  /** Hex with the curve's tag, without `0x`. */
  signature: string | null;
  /** Hex with `0x`. */
  digest: string | null;
  publicKey: string | null;
  error: string | null;
  errorCode?: TypedDataErrorCode;
  hashArtifacts?: HashArtifacts;
}

/** The API of Casper Wallet. */
export interface CasperWallet {
  requestConnection(): Promise<boolean>;
  requestSwitchAccount(): Promise<boolean>;
  disconnectFromSite(): Promise<boolean>;
  isConnected(): Promise<boolean>;
  getActivePublicKey(): Promise<string>;
  getActivePublicKeySupports(): Promise<string[]>;
  getVersion(): Promise<string>;
  sign(transaction: TransactionInput, signingPublicKeyHex: string): Promise<SignatureResponse>;
  signMessage(message: string, signingPublicKeyHex: string): Promise<SignatureResponse>;
  signTypedData(params: SignTypedDataParams, signingPublicKeyHex: string): Promise<SignTypedDataResponse>;
  /** An older name of `signTypedData`. */
  signTypedDataEIP712: CasperWallet['signTypedData'];
  encryptMessage(message: string, publicKeyHex: string): Promise<{ encryptedMessage: string }>;
  /** An older name of `encryptMessage`. */
  getEncryptedMessage: CasperWallet['encryptMessage'];
  decryptMessage(encryptedHex: string, publicKeyHex: string): Promise<DecryptionResponse>;
}

export interface CasperWalletOptions {
  /** Milliseconds; 30 minutes unless given. Signing and decrypting always have 30 minutes. */
  timeout?: number;
}

export type CasperWalletEventName =
  | 'Connected'
  | 'Disconnected'
  | 'ActiveKeyChanged'
  | 'TabChanged'
  | 'Locked'
  | 'Unlocked'
  | 'ActiveKeySupportsChanged';

export type CasperWalletEventTypes = {
  [Name in CasperWalletEventName]: `casper-wallet:${Uncapitalize<Name>}`;
};

/** The `detail` of a `casper-wallet:…` event is this, as JSON text. */
export interface CasperWalletState {
  isLocked: boolean;
  isConnected?: boolean;
  activeKey?: string;
  activeKeySupports?: string[];
}

declare global {
  interface Window {
    casperlabsHelper?: CasperLabsHelper;
    CasperWalletProvider?: (options?: CasperWalletOptions) => CasperWallet;
    CasperWalletEventTypes?: CasperWalletEventTypes;
  }
}
