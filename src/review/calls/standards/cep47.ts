import type { ClType } from '../../../casper/cl-type.ts';
import {
  approveItems,
  burnItems,
  editItem,
  item,
  items,
  mintItems,
  newItems,
  revokeItems,
  sendItems,
} from '../items.ts';
import { address, integer, listOf, present, STRING, U32 } from '../params.ts';
import { type Family, type Param, shape } from '../shape.ts';

const META: ClType = { name: 'Map', inner: [STRING, STRING] };
const token_ids = items('NFT');
const metaCount: Param<number> = {
  types: [listOf(META)],
  read: (value) => (value.kind === 'list' ? value.items.length : undefined),
  words: String,
};
const recipient = address('Recipient');

/** As the reference contract has it: the text of the standard describes other calls. */
export const CEP_47: Family = {
  standard: 'CEP-47',
  calls: [
    shape('transfer', { recipient, token_ids }, ({ recipient, token_ids }, scene) =>
      sendItems(scene, token_ids, recipient),
    ),
    shape(
      'transfer_from',
      { sender: address('Owner'), recipient, token_ids },
      ({ sender, recipient, token_ids }, scene) => sendItems(scene, token_ids, recipient, sender),
    ),
    shape('approve', { spender: address('Spender'), token_ids }, ({ spender, token_ids }) =>
      approveItems(token_ids, spender),
    ),
    shape('revoke', { token_ids }, ({ token_ids }) => revokeItems(token_ids)),
    shape('burn', { owner: address('Owner'), token_ids }, ({ token_ids }) => burnItems(token_ids)),
    shape('mint', { recipient, token_ids, token_metas: present(listOf(META)) }, ({ recipient, token_ids }) =>
      mintItems(token_ids.words, recipient),
    ),
    // CSPR.studio's collections number their items themselves.
    shape('mint', { recipient, token_metas: metaCount }, ({ recipient, token_metas }, scene) =>
      mintItems(newItems(token_metas.value, scene), recipient),
    ),
    shape(
      'mint_copies',
      { recipient, token_ids, token_meta: present(META), count: integer('Copies', U32) },
      ({ recipient, token_ids }) => mintItems(token_ids.words, recipient),
    ),
    shape('update_token_meta', { token_id: item('NFT'), token_meta: present(META) }, ({ token_id }) =>
      editItem(token_id),
    ),
  ],
};
