import { bytesToHex } from '@noble/hashes/utils.js';
import { shorten } from '../../../text/shorten.ts';
import { burns, receives, spends } from '../clues.ts';
import { approveItems, item, revokeItems } from '../items.ts';
import { address, maybe, named, optional, present, tokens } from '../params.ts';
import { type Family, type Param, shape } from '../shape.ts';

// The calls of the crate odra-modules that no CEP has. Most new contracts are put together from it.

/** A role is 32 bytes, as a rule the hash of its name. Zeros stand for the administrator's. */
const role: Param<string> = {
  label: 'Role',
  types: [{ name: 'ByteArray', length: 32 }],
  read: (value) => (value.kind === 'bytes' ? bytesToHex(value.value) : undefined),
  words: (hex) => (/^0+$/.test(hex) ? 'the administrator’s role' : `role ${shorten(hex)}`),
  show: (value) => [{ value, display: 'identifier' }],
};
const holder = { role, address: address('Holder') };

export const ODRA_CONTROL: Family = {
  calls: [
    shape('transfer_ownership', { new_owner: address('New owner') }, ({ new_owner }) => ({
      action: `make ${new_owner.words} its owner`,
    })),
    shape('renounce_ownership', {}, () => ({ action: 'have no owner from now on' })),
    shape('accept_ownership', {}, () => ({ action: 'make this account its owner' })),
    shape('grant_role', holder, ({ role, address }) => ({
      action: `give ${role.words} to ${address.words}`,
    })),
    shape(['revoke_role', 'renounce_role'], holder, ({ role, address }) => ({
      action: `take ${role.words} from ${address.words}`,
    })),
    shape('pause', {}, () => ({ action: 'pause its work' })),
    shape('unpause', {}, () => ({ action: 'resume its work' })),
  ],
};

const amount = tokens('Amount');
/** With one, the amount is of a multi-token's items. */
const id = optional(named(['id', 'token_id'], present()));

export const ODRA_ERC_20: Family = {
  standard: 'CEP-18',
  calls: [
    ...['address', 'to'].map((name) =>
      shape('mint', { to: named([name], address('Recipient')), amount, id }, ({ to, amount, id }) => ({
        action: id ? undefined : `create ${amount.words} for ${to.words}`,
        clues: [receives(to)],
        outlays: null,
      })),
    ),
    shape('burn', { address: address('Owner'), amount, id }, ({ address, amount, id }) => ({
      action: id ? undefined : `destroy ${amount.words} held by ${address.words}`,
      clues: [burns('tokens', amount), spends('token', amount, address)],
    })),
  ],
};

export const ODRA_ERC_721: Family = {
  standard: 'CEP-95',
  calls: [
    shape(
      'approve',
      { approved: maybe(address('Spender')), token_id: item('NFT') },
      ({ approved, token_id }) =>
        approved.value
          ? approveItems(token_id, { ...approved, value: approved.value })
          : revokeItems(token_id),
    ),
  ],
};
