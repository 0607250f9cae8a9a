import type { ClType } from './cl-type.ts';
import type { DecodedValue } from './cl-value.ts';

// Hashes and keys in these types are lower-case hex. Names are as received, not yet made `visible`.

export interface RawArgument {
  name: string;
  type: ClType;
  bytes: Uint8Array;
}

export interface Argument extends RawArgument {
  value: DecodedValue;
}

interface PackageVersion {
  /** `null` is the latest. */
  version: number | null;
  protocolMajor: number | null;
}

/** A name is an alias among the paying account's named keys. */
export type ContractRef =
  | { kind: 'contract-hash'; hash: string }
  | { kind: 'contract-name'; name: string }
  | ({ kind: 'package-hash'; hash: string } & PackageVersion)
  | ({ kind: 'package-name'; name: string } & PackageVersion);

export type Target =
  | { kind: 'native' }
  | { kind: 'stored'; contract: ContractRef }
  /** Only a TransactionV1 says whether the code installs or upgrades. */
  | { kind: 'wasm'; code: Uint8Array; installsOrUpgrades?: boolean };

/** A name's position is its tag; tag 1 is a contract's own, custom entry point. */
// biome-ignore format: a table
export const ENTRY_POINT_TAGS = [
  'Call', 'Custom', 'Transfer', 'AddBid', 'WithdrawBid', 'Delegate', 'Undelegate', 'Redelegate', 'ActivateBid',
  'ChangeBidPublicKey', 'AddReservations', 'CancelReservations', 'Burn',
] as const;

export type BuiltInEntryPoint = Exclude<(typeof ENTRY_POINT_TAGS)[number], 'Custom'>;

export type EntryPoint = { kind: 'built-in'; name: BuiltInEntryPoint } | { kind: 'custom'; name: string };

/** A TransactionV1 can pair any target with any entry point, though a node runs only some pairs. */
export interface Call<Arg extends RawArgument = Argument> {
  target: Target;
  entryPoint: EntryPoint;
  /** In order, with repeated names kept. The node uses the first of a repeated name. */
  args: Arg[];
}

export type V1Pricing =
  | { kind: 'limited'; amount: number; gasPriceTolerance: number; standardPayment: boolean }
  | { kind: 'fixed'; gasPriceTolerance: number; additionalComputationFactor: number }
  | { kind: 'prepaid'; receipt: string };

export type Pricing = V1Pricing | { kind: 'deploy'; gasPrice: number; payment: Call };

export interface AccountRef {
  /** Without the `account-hash-` prefix. */
  accountHash: string;
  publicKey?: string;
}

/** Not covered by the hash, and not yet verified. */
export interface Approval {
  signer: string;
  /** With its curve's tag in front. */
  signature: string;
  /** Only in a file: casper-client printed a placeholder, so `signature` is empty. */
  isShortened?: true;
}

/** A request whose hash has been recomputed from these very members. */
export interface Transaction {
  format: 'Deploy' | 'TransactionV1';
  hash: string;
  payer: AccountRef;
  chainName: string;
  /** Milliseconds since 1970. */
  timestamp: number;
  /** Milliseconds. */
  ttl: number;
  session: Call;
  pricing: Pricing;
  dependencies: string[];
  approvals: Approval[];
  /** The bytes that it takes on the wire, up to its list of approvals. */
  unsignedSize: number;
}
