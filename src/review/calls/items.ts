import type { ClType } from '../../casper/cl-type.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import type { Address } from '../address.ts';
import { allows, burns, pays } from './clues.ts';
import { integerOf, U256 } from './params.ts';
import type { Given, Meaning, Param } from './shape.ts';

// What the NFT standards share: they name their arguments differently, and mean the same.

/** An item's decimal id, or its CEP-78 token hash. */
export function item(noun: string, type: ClType = U256): Param<string> {
  return {
    label: 'Token ID',
    types: [type],
    read: (value) => (value.kind === 'string' ? value.value : integerOf(value)?.toString()),
    words: (id) => `${noun} ${/^(\d{1,78}|[0-9a-f]{64})$/.test(id) ? `#${shorten(id)}` : inQuotes(id)}`,
    show: (tokenId) => [
      { value: visible(tokenId), display: 'identifier', subject: { kind: 'item', tokenId } },
    ],
  };
}

type Items = Given<unknown>;

export function sendItems(items: Items, to: Given<Address>, from?: Given<Address>): Meaning {
  return {
    action: `send ${items.words}${from ? ` from ${from.words}` : ''} to ${to.words}`,
    clues: [pays(to)],
  };
}

export function approveItems(items: Items, spender: Given<Address>): Meaning {
  return { action: `let ${spender.words} take ${items.words}`, clues: [allows(spender)] };
}

export function revokeItems(items: Items): Meaning {
  return { action: `withdraw the permission to take ${items.words}` };
}

export function burnItems(items: Items): Meaning {
  return { action: `destroy ${items.words}`, clues: [burns('NFTs', items)] };
}

export function mintItems(words: string, to: Given<Address>): Meaning {
  return { action: `create ${words} for ${to.words}`, clues: [pays(to)] };
}

export function editItem(edited: Items): Meaning {
  return { action: `change the description of ${edited.words}` };
}

export function setOperator(operator: Given<Address>, isGranted: boolean): Meaning {
  if (!isGranted) return { action: `stop ${operator.words} from moving your items in this collection` };
  return {
    action: `let ${operator.words} take every item you own in this collection`,
    clues: [{ kind: 'operator', to: operator.value, rows: [operator.row] }],
  };
}
