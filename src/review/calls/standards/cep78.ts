import {
  approveItems,
  burnItems,
  editItem,
  item,
  mintItems,
  newItems,
  revokeItems,
  sendItems,
  setOperator,
} from '../items.ts';
import { address, flag, named, present, STRING, U64 } from '../params.ts';
import { type Family, type Param, type Shape, shape } from '../shape.ts';

const token_meta_data = present(STRING);

/** A collection numbers its items or names them by hash, and only the chain knows which. */
function itemCalls(id: Param<string>): Shape[] {
  return [
    shape(
      'transfer',
      { source_key: address('Owner'), target_key: address('Recipient'), id },
      ({ source_key, target_key, id }, scene) => sendItems(scene, id, target_key, source_key),
    ),
    shape(
      'approve',
      { spender: { ...address('Spender'), overriddenBy: 'operator' }, id },
      ({ spender, id }) => approveItems(id, spender),
    ),
    shape('revoke', { id }, ({ id }) => revokeItems(id)),
    shape('burn', { id }, ({ id }) => burnItems(id)),
    shape('set_token_metadata', { id, token_meta_data }, ({ id }) => editItem(id)),
  ];
}

export const CEP_78: Family = {
  standard: 'CEP-78',
  calls: [
    ...itemCalls(named(['token_id'], item('NFT', U64))),
    ...itemCalls(named(['token_hash'], item('NFT', STRING))),
    shape(
      'set_approval_for_all',
      { operator: address('Operator'), approve_all: flag('Approved') },
      ({ operator, approve_all }, scene) => setOperator(scene, operator, approve_all.value),
    ),
    shape('mint', { token_owner: address('Recipient'), token_meta_data }, ({ token_owner }, scene) =>
      mintItems(newItems(1, scene), token_owner),
    ),
    shape('register_owner', { token_owner: address('Owner') }, ({ token_owner }) => ({
      action: `register ${token_owner.words} as able to own its NFTs`,
    })),
    shape(
      'set_variables',
      // The call takes any of these. One must be there, or every contract's `set_variables` would match.
      {
        setting: named(
          [
            'allow_minting',
            'acl_whitelist',
            'contract_whitelist',
            'acl_package_mode',
            'package_operator_mode',
            'operator_burn_mode',
          ],
          present(),
        ),
      },
      () => ({ action: 'change the settings of its collection' }),
    ),
  ],
};
