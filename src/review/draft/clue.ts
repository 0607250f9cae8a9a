import type { Argument, Transaction } from '../../casper/transaction.ts';
import type { OutcomeChange } from '../../model/outcome.ts';
import type { Field, Row } from '../../model/review.ts';
import type { Address } from '../scene/address.ts';

export type FeeClass = 'transfer' | 'staking' | 'token' | 'contract' | 'code';

/** What a sentence says may leave the account. With no `contract` a token is the called one, and with `null` any one. */
export type Outlay =
  | { asset: 'cspr'; amount: bigint }
  | { asset: 'token'; amount: bigint; contract?: string | null; id?: string }
  | { asset: 'nft'; id: string; contract?: string };

/** Set for a request whose sentence does not say how much of a token, or which NFT, may leave. */
export interface OpenEnd {
  isProgram: boolean;
  /** Those that could name a token's amount or an item. */
  args: Argument[];
}

export type Handover = Extract<OutcomeChange, { kind: 'access-key' | 'package-edit' | 'role-change' }>;

export type Grant = Extract<OutcomeChange, { kind: 'allowance' | 'item-approval' }>;

export interface StakeMove {
  move: 'delegate' | 'undelegate' | 'add-bid' | 'withdraw-bid';
  validator: Address;
  amount: bigint;
  delegator?: Address;
  /** The first half of a redelegation says where the stake goes. */
  movesTo?: Address;
  /** What a bid states: its commission in percent, and any limits for delegators. */
  terms?: { commission: bigint; least?: bigint; most?: bigint };
}

/** What a request or its dry run holds that a risk rule may care about. Look-ups can add clues, and take none away. */
export type Clue = { rows: Row[] } & (
  | { kind: 'key-change' | 'custom-payment' | 'hidden-text' | 'opaque-message' | 'contract' }
  /** The request calls an entry point that changes who administers a contract. */
  | { kind: 'role-call' }
  /** A dry run gives up control of a contract, and the request does not own up to it. */
  | { kind: 'hidden-handover'; handover: Handover }
  /** Code that could take everything kept its dry run from a whole result. */
  | { kind: 'defeated'; reason: string }
  /** `knownAs` is set for a module whose hash is known. */
  | { kind: 'session-code'; knownAs?: string }
  | { kind: 'duplicate'; name: string }
  /** With no `from`, the paying account pays. What is minted, or has no known payer, comes from `null`. */
  | { kind: 'payment'; asset: 'cspr' | 'token'; to: Address; from?: Address | null }
  /** Who gets what a swap, a sale or a withdrawal yields. */
  | { kind: 'proceeds'; to: Address }
  /** The least that a trade must yield, or `0n` where it would take any price. With no `token`, in motes. */
  | { kind: 'minimum'; amount: bigint; token?: string }
  /** What comes back where no argument sets a floor: the item that is bought, or the coin that is unwrapped. */
  | { kind: 'return'; gain: Outlay }
  /** With no `holder`, the paying account's own. */
  | { kind: 'spend'; asset: 'cspr' | 'token' | 'item'; amount: bigint; holder?: Address }
  /** With no `amount`, an approval for the single items in `ids`. With no `token`, of the called one. */
  | { kind: 'allowance'; to: Address; amount?: bigint; ids?: string[]; token?: string }
  /** A dry run grants this, and the request does not own up to it. */
  | { kind: 'hidden-grant'; grant: Grant }
  /** A dry run hands out the right to spend from a purse. The main purse has no name. */
  | { kind: 'shared-purse'; holder?: Address; name?: string }
  /** A token or collection other than the called one. */
  | { kind: 'token'; hash: string }
  | { kind: 'operator' | 'bid-handover'; to: Address }
  | ({ kind: 'stake' } & StakeMove)
  | { kind: 'burn'; what: 'CSPR' | 'tokens' | 'NFTs' }
  /** In ms since 1970. */
  | { kind: 'starts' | 'ends'; at: number }
  | { kind: 'network'; chainName: string }
  | { kind: 'fee'; motes: bigint; feeClass: FeeClass }
  | { kind: 'missing'; problem: string; isOfFee?: boolean }
  | { kind: 'undecodable' | 'unreadable-code'; problem: string }
  | { kind: 'invalid-approval' | 'acts-for'; account: Address; isSignIn?: true }
  /** `related` sites may share a domain with the one that asks, the others not. With no `site`, too many to check. */
  | { kind: 'sign-in'; site?: URL; related: boolean }
  /** The whole, for the rules that hold it against a node's. With no `outlays`, its sentence names no amount. */
  | { kind: 'transaction'; transaction: Transaction; fields: Field[]; outlays?: Outlay[]; openEnd?: OpenEnd }
);

export function cluesOf<Kind extends Clue['kind']>(clues: Clue[], kind: Kind): (Clue & { kind: Kind })[] {
  return clues.filter((clue): clue is Clue & { kind: Kind } => clue.kind === kind);
}

/** The spending that a looked-up token balance is about. */
export function tokenSpend(clues: Clue[]): (Clue & { kind: 'spend' }) | undefined {
  return cluesOf(clues, 'spend').find(({ asset }) => asset !== 'cspr');
}
