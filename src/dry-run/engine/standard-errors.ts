import type { NamedValue } from '../values/bytes.ts';
import type { Contract } from '../values/stored.ts';
import * as odra from './odra-errors.ts';

// The numbers of the reference contracts. They are put into words only for a contract of that shape.

const CEP_18: Record<number, string> = {
  60000: 'The token cannot be called in this way',
  60001: odra.LOW_BALANCE,
  60002: odra.LOW_ALLOWANCE,
  60010: 'This account lacks the right to do that with the token',
  60015: 'The token is already set up',
  60016: 'The token cannot be minted or burnt',
  60017: odra.TO_ITSELF,
  60018: 'Only the owner may burn these tokens',
};

const CEP_78: Record<number, string> = {
  1: 'This account may not do that with the item or the collection',
  6: odra.NOT_APPROVED,
  27: 'The item’s id is missing',
  28: odra.NO_ITEM,
  32: 'The collection is fully minted',
  36: 'This account may not mint in the collection',
  42: 'The item has been burnt',
  58: 'The collection is already set up',
  59: 'Minting is paused',
  63: 'The collection’s items cannot be transferred',
  64: 'This account may mint only for itself',
  76: 'The collection does not allow that kind of holder',
  81: 'The calling contract is not on the collection’s list',
  88: 'The metadata is not in the collection’s format',
  89: 'The metadata is not in the collection’s format',
  90: 'The metadata is not in the collection’s format',
  91: 'The metadata lacks something that the collection requires',
  93: 'The metadata lacks something that the collection requires',
  95: 'The metadata lacks something that the collection requires',
  104: 'The collection’s metadata cannot be changed',
  106: 'The collection’s items cannot be burnt',
  127: 'The owner must first be registered with the collection',
  128: 'The recipient must first be registered with the collection',
  155: odra.NO_ITEM,
  159: 'The collection’s transfer filter refuses it',
  169: 'That id is not allowed',
  170: odra.ITEM_EXISTS,
};

const CEP_47: Record<number, string> = {
  1: odra.NOT_APPROVED,
  2: 'The lists of ids and metadata differ in length',
  3: odra.ITEM_EXISTS,
  4: odra.NO_ITEM,
};

const isBuiltWithOdra = ({ namedKeys }: Contract): boolean =>
  namedKeys.has('state') && namedKeys.has('__events');

/** The tables of the families that a contract has the shape of. */
function tablesFor(contract: Contract): (Record<number, string> | false)[] {
  const { entryPoints, namedKeys } = contract;
  const has = (name: string): boolean => entryPoints.has(name);
  const isOdra = isBuiltWithOdra(contract);
  const isFungible = has('balance_of') && has('allowance');
  return [
    namedKeys.has('token_owners') && namedKeys.has('collection_name') && CEP_78,
    namedKeys.has('owners') && namedKeys.has('owned_tokens_by_index') && CEP_47,
    isFungible && CEP_18,
    // Odra's token had the reference's 60003 while it had `change_security`. Now a token may add that call by itself.
    isFungible && !isOdra && has('change_security') && { 60003: 'The amount is too large for the token' },
    isFungible && isOdra && !has('change_security') && { 60003: odra.TO_ITSELF },
    isOdra && odra.ODRA_MODULES,
    isOdra && isFungible && !namedKeys.has('balances') && odra.ODRA_ERC_20,
    isOdra && has('owner_of') && (namedKeys.has('owners') || has('approve_for_all')) && odra.ODRA_CEP_95,
    isOdra && has('owner_of') && has('get_approved') && odra.ODRA_ERC_721,
    isOdra && has('balance_of_batch') && odra.ODRA_ERC_1155,
    isOdra && has('permit') && odra.ODRA_CEP_2612,
    isOdra && has('transfer_with_authorization') && odra.ODRA_CEP_3009,
  ];
}

/** Where two families would read a number differently, neither does. With no contract, the code is a session's. */
export function standardError(
  number: number,
  contract: Contract | undefined,
  args: NamedValue[],
): string | undefined {
  const isOdra = contract ? isBuiltWithOdra(contract) : args.some(({ name }) => name.startsWith('odra_cfg_'));
  const meanings = (contract ? tablesFor(contract) : []).flatMap((table) =>
    table ? (table[number] ?? []) : [],
  );
  if (new Set(meanings).size === 1) return meanings[0];
  return isOdra ? odra.odraCoreError(number) : undefined;
}
