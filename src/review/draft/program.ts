import type { Call } from '../../casper/transaction.ts';

/** The call that session code passes its arguments on to. */
export interface ProxiedCall {
  call: Call;
  attachedMotes: bigint;
  /** The names of the outer arguments that the call stands for. */
  uses: string[];
  /** Whether a module that reads bytes, and not declared types, would find just this call in them. */
  isExact: boolean;
  /** The named key under which the answer is kept. */
  savesAs?: string;
  /** It saves a key under a name that the contract returns, whatever the account has under that name. */
  savesReceipt?: boolean;
}

/** What is known of session code. */
export interface Program {
  hash: string;
  /** The most that the node lets it transfer from the main purse. */
  amount: bigint;
  /** Set where every import is known to do no more than read, or than read and pay CSPR. */
  canOnly?: 'read' | 'pay';
  /** The call that it makes, or claims to make. */
  inner?: ProxiedCall;
  /** With no `inner`: the hash of the contract or package that an argument names. */
  target?: string;
  /** It claims a target that cannot be told for sure, so no trust in it can be tied to one. */
  hasUnclearTarget: boolean;
  /** Its hash is known, so `inner` is all that it does. */
  isKnown: boolean;
}
