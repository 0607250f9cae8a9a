import { approveItems, item, revokeItems, sendItems, setOperator } from '../items.ts';
import { address } from '../params.ts';
import { type Family, shape } from '../shape.ts';

const token_id = item('NFT');
const operator = address('Operator');

export const CEP_95: Family = {
  standard: 'CEP-95',
  calls: [
    shape(
      ['transfer_from', 'safe_transfer_from'],
      { from: address('Owner'), to: address('Recipient'), token_id },
      ({ from, to, token_id }, scene) => sendItems(scene, token_id, to, from),
    ),
    shape('approve', { spender: address('Spender'), token_id }, ({ spender, token_id }) =>
      approveItems(token_id, spender),
    ),
    shape('revoke_approval', { token_id }, ({ token_id }) => revokeItems(token_id)),
    shape('approve_for_all', { operator }, ({ operator }, scene) => setOperator(scene, operator, true)),
    shape('revoke_approval_for_all', { operator }, ({ operator }, scene) =>
      setOperator(scene, operator, false),
    ),
  ],
};
