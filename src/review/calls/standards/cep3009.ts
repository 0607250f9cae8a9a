import type { Clue } from '../../draft/clue.ts';
import type { Address } from '../../scene/address.ts';
import { actsFor, pays, spends } from '../clues.ts';
import { address, BYTES, named, PUBLIC_KEY, present, tokens } from '../params.ts';
import { type Family, type Given, shape } from '../shape.ts';
import { bound, seconds } from '../time-params.ts';

const terms = {
  to: address('Recipient'),
  value: tokens('Amount'),
  from: address('Owner'),
  after: named(['valid_after', 'validAfter'], seconds('Valid after')),
  before: named(['valid_before', 'validBefore'], seconds('Valid until')),
};
const authorizer = address('Owner');
const proof = { nonce: present(BYTES), public_key: present(PUBLIC_KEY), signature: present(BYTES) };
const MEMBERS =
  '(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)';

type Terms = Record<'from' | 'to', Given<Address>> & Record<'value' | 'after' | 'before', Given<bigint>>;

function cluesIn({ from, to, value, after, before }: Terms): Clue[] {
  return [
    pays(to, 'token', from),
    spends('token', value, from),
    bound('starts', after),
    bound('ends', before),
  ];
}

export const CEP_3009: Family = {
  standard: 'CEP-18',
  calls: [
    // One Odra revision names the value `amount`.
    ...['value', 'amount'].map((name) =>
      shape(
        ['transfer_with_authorization', 'receive_with_authorization'],
        { ...terms, value: named([name], terms.value), ...proof },
        (given) => ({
          action: `use a signed authorisation to send ${given.value.words} from ${given.from.words} to ${given.to.words}`,
          clues: cluesIn(given),
        }),
      ),
    ),
    shape('cancel_authorization', { authorizer, ...proof }, ({ authorizer }) => ({
      action: `cancel a payment authorised by ${authorizer.words}`,
    })),
  ],
  typedData: () => [
    shape([`TransferWithAuthorization${MEMBERS}`, `ReceiveWithAuthorization${MEMBERS}`], terms, (given) => ({
      action: `allow one payment of ${given.value.words} to ${given.to.words}`,
      clues: [...cluesIn(given), actsFor(given.from)],
    })),
    shape('CancelAuthorization(address authorizer,bytes32 nonce)', { authorizer }, ({ authorizer }) => ({
      action: `cancel a payment authorised by ${authorizer.words}`,
      clues: [actsFor(authorizer)],
    })),
  ],
};
