// Tokens that follow no standard's storage: each keeps everything in one dictionary, under hashes, as Odra does.
import { cl, hashHex } from '../../support/requests.ts';

/** The key of a field's item. */
export const slot = (field, data = '') => hashHex(`0000000${field}${data}`);

const takes = (name, parameters = {}) => ({
  name,
  args: Object.entries(parameters).map(([parameter, cl_type]) => ({ name: parameter, cl_type })),
  ret: 'Any',
});
const arg = (name) => `(call $arg (text "${name}"))`;
const both = (first, second) => `(call $join ${first} ${second})`;
const at = (field, data = '(text "")') => `(call $pair_key (text "\\00\\00\\00\\0${field}") ${data})`;
const get = (key) => `(call $get (text "state") ${key})`;
const put = (key, value) => `(call $put (text "state") ${key} ${value} (text "\\15"))`;
const entry = (name, ...body) => `(func (export "${name}") ${body.join(' ')})`;
const getter = (name, key, type) => entry(name, `(call $return ${get(key)} (text "${type}"))`);
const CALLER = '(call $caller)';
const add = (key, sign) =>
  put(key, `(call $big (i64.${sign} (call $number ${get(key)}) (call $number_arg (text "amount"))))`);
const move = (holding) => [
  `(call $require (i64.le_u (call $number_arg (text "amount")) (call $number ${get(holding(CALLER))})) (i32.const 7))`,
  add(holding(CALLER), 'sub'),
  add(holding(arg('recipient')), 'add'),
];

const NAMES = [getter('name', at(1), '\\0a'), getter('symbol', at(2), '\\0a')];
const NAME_SIGNATURES = [takes('name'), takes('symbol')];
const described = (name, symbol) => ({ [slot(1)]: cl.string(name), [slot(2)]: cl.string(symbol) });

/** Its allowances are filed spender first, and its parameters have names of their own. */
export const COIN = {
  entryPoints: [
    ...NAME_SIGNATURES,
    takes('decimals'),
    takes('balance_of', { who: 'Key' }),
    takes('allowance', { the_spender: 'Key', holder: 'Key' }),
    takes('transfer', { recipient: 'Key', amount: 'U256' }),
    takes('approve', { spender: 'Key', amount: 'U256' }),
    takes('vote', { candidate: 'Key', amount: 'U256' }),
  ],
  text: [
    ...NAMES,
    getter('decimals', at(3), '\\03'),
    getter('balance_of', at(4, arg('who')), '\\07'),
    getter('allowance', at(5, both(arg('the_spender'), arg('holder'))), '\\07'),
    entry('transfer', ...move((holder) => at(4, holder))),
    entry('approve', put(at(5, both(arg('spender'), CALLER)), arg('amount'))),
    // Filed just as an allowance usually is.
    entry('vote', put(at(6, both(CALLER, arg('candidate'))), arg('amount'))),
  ].join('\n'),
};

export const coinHeldBy = (holder, amount) => ({
  dictionaries: {
    state: { ...described('Alpine', 'ALP'), [slot(3)]: cl.u8(9), [slot(4, holder.bytes)]: cl.u256(amount) },
  },
});

const OPERATOR_SIGNATURES = [
  takes('is_approved_for_all', { account: 'Key', operator: 'Key' }),
  takes('set_approval_for_all', { operator: 'Key', approved: 'Bool' }),
];
const OPERATORS = [
  getter('is_approved_for_all', at(7, both(arg('account'), arg('operator'))), '\\00'),
  entry('set_approval_for_all', put(at(7, both(CALLER, arg('operator'))), arg('approved'))),
];

/** A multi-token whose `balance_of` takes the id first. */
export const BUNDLE = {
  entryPoints: [
    ...OPERATOR_SIGNATURES,
    takes('balance_of', { kind: 'U256', owner: 'Key' }),
    takes('send', { recipient: 'Key', kind: 'U256', amount: 'U256' }),
  ],
  text: [
    ...OPERATORS,
    getter('balance_of', at(4, both(arg('kind'), arg('owner'))), '\\07'),
    entry('send', ...move((holder) => at(4, both(arg('kind'), holder)))),
  ].join('\n'),
};

/** `mint` takes its id from a counter, so no argument names it. */
export const COLLECTION = {
  entryPoints: [
    ...NAME_SIGNATURES,
    ...OPERATOR_SIGNATURES,
    takes('owner_of', { token_id: 'U256' }),
    takes('get_approved', { token_id: 'U256' }),
    takes('give', { to: 'Key', token_id: 'U256' }),
    takes('approve', { spender: 'Key', token_id: 'U256' }),
    takes('burn', { token_id: 'U256' }),
    takes('mint'),
  ],
  text: [
    ...NAMES,
    ...OPERATORS,
    entry(
      'owner_of',
      `(call $require (i32.gt_u (call $size ${get(at(4, arg('token_id')))}) (i32.const 1)) (i32.const 8))`,
      `(call $return ${get(at(4, arg('token_id')))} (text "\\0b"))`,
    ),
    getter('get_approved', at(5, arg('token_id')), '\\0d\\0b'),
    entry('give', put(at(4, arg('token_id')), arg('to'))),
    entry('approve', put(at(5, arg('token_id')), `(call $some ${arg('spender')})`)),
    entry('burn', put(at(4, arg('token_id')), '(text "\\00")')),
    entry('mint', put(at(4, get(at(6))), CALLER)),
  ].join('\n'),
};

export const collectionHeldBy = (holder, id) => ({
  dictionaries: {
    state: {
      ...described('Peaks', 'PEAK'),
      [slot(4, cl.u256(id).bytes)]: holder,
      [slot(6)]: cl.u256(id + 1),
    },
  },
});
