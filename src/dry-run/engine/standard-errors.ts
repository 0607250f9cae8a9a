import type { Contract } from '../values/stored.ts';

// The numbers of the reference contracts. They are put into words only for a contract of that shape.

const CEP_18: Record<number, string> = {
  60000: 'The token cannot be called in this way',
  60001: 'The token balance is too low',
  60002: 'The allowance is too low',
  60003: 'The amount is too large for the token',
  60010: 'This account lacks the right to do that with the token',
  60015: 'The token is already set up',
  60016: 'The token cannot be minted or burnt',
  60017: 'The token does not let an account name itself as the other party',
  60018: 'Only the owner may burn these tokens',
};

const CEP_78: Record<number, string> = {
  1: 'This account may not do that with the item or the collection',
  6: 'This account neither owns the item nor is approved for it',
  27: 'The item’s id is missing',
  28: 'There is no such item',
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
  155: 'There is no such item',
  159: 'The collection’s transfer filter refuses it',
  169: 'That id is not allowed',
  170: 'An item with that id exists',
};

export function standardError({ entryPoints, namedKeys }: Contract, number: number): string | undefined {
  if (namedKeys.has('token_owners') && namedKeys.has('collection_name')) return CEP_78[number];
  return entryPoints.has('balance_of') && entryPoints.has('allowance') ? CEP_18[number] : undefined;
}
