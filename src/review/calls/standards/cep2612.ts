import { limit } from '../allowance.ts';
import { actsFor, allows } from '../clues.ts';
import { address, BYTES, named, PUBLIC_KEY, present } from '../params.ts';
import { type Family, shape } from '../shape.ts';
import { bound, permitDeadline } from '../time-params.ts';

const terms = {
  spender: address('Spender'),
  value: limit('Spending limit'),
  owner: address('Owner'),
  deadline: permitDeadline,
};

export const CEP_2612: Family = {
  standard: 'CEP-18',
  // One Odra revision names the value `amount`.
  calls: ['value', 'amount'].map((name) =>
    shape(
      'permit',
      {
        ...terms,
        value: named([name], terms.value),
        public_key: present(PUBLIC_KEY),
        signature: present(BYTES),
      },
      ({ owner, spender, value, deadline }) => ({
        action: `use a signed permit that lets ${spender.words} spend ${value.words} held by ${owner.words}`,
        clues: [allows(spender, value), bound('ends', deadline)],
      }),
    ),
  ),
  typedData: () => [
    shape(
      'Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)',
      terms,
      ({ owner, spender, value, deadline }) => ({
        action: `let ${spender.words} spend ${value.words}`,
        clues: [allows(spender, value), bound('ends', deadline), actsFor(owner)],
      }),
    ),
  ],
};
