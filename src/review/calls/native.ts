import { type Address, addressOf } from '../address.ts';
import { addressWords, showAddress } from '../names.ts';
import { burns, pays, spends } from './clues.ts';
import { address, cspr, integerOf, KEY, optional, PUBLIC_KEY, U64, UREF } from './params.ts';
import { type Given, type Param, type Shape, shape } from './shape.ts';

export const transferTarget: Param<Address> = {
  label: 'Recipient',
  types: [PUBLIC_KEY, { name: 'ByteArray', length: 32 }, KEY, UREF],
  read(value): Address | undefined {
    const target = addressOf(value);
    if (target && value.kind === 'bytes' && value.value.length === 32) return { ...target, kind: 'account' };
    return target?.kind === 'account' || target?.kind === 'purse' ? target : undefined;
  },
  words: addressWords,
  show: (target, scene) => [showAddress(target, scene)],
};

const transferId: Param<bigint | null> = {
  label: 'Transfer ID',
  types: [{ name: 'Option', inner: [U64] }],
  read: (value) => (value.kind === 'option' ? value.value && integerOf(value.value) : integerOf(value)),
  words: String,
  show: (id) => (id === null ? [] : [{ value: String(id) }]),
};

const source = optional(address('From purse', UREF));

function fromPurse(purse: Given<Address> | undefined): string {
  return purse ? ` from ${purse.words}` : '';
}

// Only the main purse's balance is looked up, so an amount from a named purse is not held against it.
export const MINT_CALLS: Shape[] = [
  shape(
    'Transfer',
    { target: transferTarget, amount: cspr('Amount'), id: optional(transferId), source },
    ({ target, amount, source }) => ({
      action: `send ${amount.words}${fromPurse(source)} to ${target.words}`,
      clues: source ? [pays(target, 'cspr')] : [pays(target, 'cspr'), spends('cspr', amount)],
    }),
  ),
  shape('Burn', { amount: cspr('Amount'), source }, ({ amount, source }) => ({
    action: `destroy ${amount.words}${fromPurse(source)}`,
    clues: source ? [burns('CSPR', amount)] : [burns('CSPR', amount), spends('cspr', amount)],
  })),
];
