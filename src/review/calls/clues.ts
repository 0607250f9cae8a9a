import type { Clue } from '../draft/clue.ts';
import type { Address } from '../scene/address.ts';
import type { Given } from './shape.ts';

export type Cause<Value> = Pick<Given<Value>, 'value' | 'row'>;

export function pays(to: Cause<Address>, asset: 'cspr' | 'token' = 'token', from?: Cause<Address>): Clue {
  return { kind: 'payment', asset, to: to.value, from: from?.value, rows: [to.row] };
}

/** A payment with no payer: what is minted, or what nothing says who pays. */
export function receives(to: Cause<Address>): Clue {
  return { kind: 'payment', asset: 'token', to: to.value, from: null, rows: [to.row] };
}

export function spends(
  asset: 'cspr' | 'token' | 'item',
  amount: Cause<bigint>,
  holder?: Cause<Address>,
): Clue {
  return { kind: 'spend', asset, amount: amount.value, holder: holder?.value, rows: [amount.row] };
}

/** The rows are the spender's and then the amount's. */
export function allows(to: Cause<Address>, amount?: Cause<bigint>, token?: string): Clue {
  return {
    kind: 'allowance',
    to: to.value,
    amount: amount?.value,
    token,
    rows: amount ? [to.row, amount.row] : [to.row],
  };
}

export function burns(what: 'CSPR' | 'tokens' | 'NFTs', cause: Cause<unknown>): Clue {
  return { kind: 'burn', what, rows: [cause.row] };
}

export function actsFor(account: Cause<Address>): Clue {
  return { kind: 'acts-for', account: account.value, rows: [account.row] };
}
