import { type Address, addressOf } from '../../scene/address.ts';
import { addressWords, showAddress } from '../../words/names.ts';
import { burns, pays, spends } from '../clues.ts';
import { address, cspr, integer, KEY, maybe, optional, PUBLIC_KEY, present, U64, UREF } from '../params.ts';
import { type Given, type Meaning, type Param, type Shape, shape } from '../shape.ts';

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

const amount = cspr('Amount');
const id = maybe(integer('Transfer ID', U64, String));
const purse = address('From purse', UREF);
/** A purse, or an `Option` of one, where none is the main purse. */
const source = optional({ ...maybe(purse), types: [UREF, ...maybe(purse).types] });

type Source = Given<Address | null> | undefined;

/** Only the main purse's balance is looked up, so an amount from a named purse is not held against it. */
function fromPurse(amount: Given<bigint>, source: Source, { action, clues = [] }: Meaning): Meaning {
  return {
    action,
    clues: source?.value ? clues : [...clues, spends('cspr', amount)],
    outlays: [{ asset: 'cspr', amount: amount.value }],
  };
}

function send(amount: Given<bigint>, source: Source, target: Given<Address>): Meaning {
  return fromPurse(amount, source, {
    action: `send ${amount.words}${source?.value ? ` from ${source.words}` : ''} to ${target.words}`,
    clues: [pays(target, 'cspr', source?.value ? { ...source, value: source.value } : undefined)],
  });
}

function burn(amount: Given<bigint>, source: Source): Meaning {
  return fromPurse(amount, source, {
    action: `destroy ${amount.words}${source?.value ? ` from ${source.words}` : ''}`,
    clues: [burns('CSPR', amount)],
  });
}

/** The native calls, and then the mint contract's entry points, whose arguments differ. */
export const MINT_CALLS: Shape[] = [
  shape('Transfer', { target: transferTarget, amount, id: optional(id), source }, (given) =>
    send(given.amount, given.source, given.target),
  ),
  shape('Burn', { amount, source }, (given) => burn(given.amount, given.source)),
  shape(
    'transfer',
    // `to` only labels the record of the transfer: the purse is what is paid.
    { target: address('Recipient', UREF), amount, id, source: purse, to: present() },
    (given) => send(given.amount, given.source, given.target),
  ),
  shape('burn', { amount, purse }, (given) => burn(given.amount, given.purse)),
];
