import type { Clue } from '../../draft/clue.ts';
import type { Address } from '../../scene/address.ts';
import type { Scene } from '../../scene/scene.ts';
import { counted } from '../../words/wording.ts';
import { UNLIMITED } from '../allowance.ts';
import { type Asset, amountField, CSPR, namesToken, tokenAsset, tokenField } from '../assets.ts';
import { attachedCspr, many, named } from '../params.ts';
import { type Family, type Given, type Meaning, type Param, type Shape, shape } from '../shape.ts';
import { delivered, delivery, token, units } from './trade.ts';

// The calls of the router in odradev/casper-trade.

const MAX_PATH = 8;

function atLeast(asset: Asset, { value, row }: Given<bigint>): Clue {
  return { kind: 'minimum', amount: value, token: asset.hash, rows: [row] };
}

/** Without its token its unit is unknown, so only a floor of nothing tells. */
const floor: Param<bigint> = {
  ...units,
  cluesAlone: (amount, row) => (amount === 0n ? [{ kind: 'minimum', amount, rows: [row] }] : []),
};

type Side = 'cspr' | 'tokens';

/** The exact side is the one whose amount is fixed; the other has a bound. */
function swap(name: string, [pays, gets]: [Side, Side], exact: 'paid' | 'received'): Shape {
  const isExactIn = exact === 'paid';
  const params = {
    paid: pays === 'cspr' ? attachedCspr : named([isExactIn ? 'amount_in' : 'amount_in_max'], units),
    received: named([isExactIn ? 'amount_out_min' : 'amount_out'], floor),
    path: many(token, 'token'),
    ...delivery,
  };
  return shape(name, params, (given, scene) => {
    const { paid, received, path } = given;
    const [first, last] = [path.value[0], path.value.at(-1)];
    if (!first || !last) return delivered(given, {}, scene);
    const from = pays === 'cspr' ? CSPR : tokenAsset([first.hash], scene);
    const into = gets === 'cspr' ? CSPR : tokenAsset([last.hash], scene);
    const clues = [
      ...[first, last].map((each) => namesToken(each, path.row)),
      atLeast(into, received),
      ...(!isExactIn && paid.value >= UNLIMITED ? [atLeast(from, { ...paid, value: 0n })] : []),
    ];
    if (path.value.length < 2 || path.value.length > MAX_PATH) return delivered(given, { clues }, scene);
    const labelAt = (index: number): string =>
      (index === 0 && pays === 'tokens' && 'Token paid') ||
      (index === path.value.length - 1 && gets === 'tokens' ? 'Token received' : 'Through');
    // One hash is all that a sentence has room for.
    const price = from.unit || into.unit ? from.words(paid.value) : from.show(paid.value).value;
    const meaning: Meaning = {
      action: `swap ${isExactIn ? '' : 'at most '}${price} for ${isExactIn ? 'at least ' : ''}${into.words(received.value)}`,
      clues,
      fields: [
        amountField(isExactIn ? 'Amount paid' : 'Most paid', from, paid),
        amountField(isExactIn ? 'Least received' : 'Amount received', into, received),
        ...path.value.map((each, index) => tokenField(labelAt(index), each, path.row, scene)),
      ],
      outlays: [from.outlay(paid.value)],
    };
    return delivered(given, meaning, scene);
  });
}

/** One of a pool's two assets. With no token, CSPR. */
interface Leg {
  token?: Given<Address>;
  least: Given<bigint>;
}

function assetOf({ token }: Leg, scene: Scene): Asset {
  return token ? tokenAsset([token.value.hash], scene) : CSPR;
}

function poolOf(legs: Leg[], scene: Scene): Required<Pick<Meaning, 'fields' | 'clues'>> {
  const tokens = legs.flatMap(({ token }) => token ?? []);
  return {
    fields: tokens.map(({ value, row }) => tokenField('Pool token', value, row, scene)),
    clues: tokens.map(({ value, row }) => namesToken(value, row)),
  };
}

function addLiquidity(legs: (Leg & { most: Given<bigint> })[], scene: Scene): Meaning {
  const { fields, clues } = poolOf(legs, scene);
  const amounts = legs.flatMap((leg) => [
    amountField('Most added', assetOf(leg, scene), leg.most),
    amountField('Least added', assetOf(leg, scene), leg.least),
  ]);
  const words = legs.map((leg) => assetOf(leg, scene).words(leg.most.value));
  return {
    action: `add up to ${words.join(' and ')} to a pool`,
    fields: [...amounts, ...fields],
    clues,
    outlays: legs.map((leg) => assetOf(leg, scene).outlay(leg.most.value)),
  };
}

function removeLiquidity(liquidity: Given<bigint>, legs: Leg[], scene: Scene): Meaning {
  const { fields, clues } = poolOf(legs, scene);
  const words = legs.map((leg) => assetOf(leg, scene).words(leg.least.value));
  return {
    action: `take at least ${words.join(' and ')} out of a pool`,
    fields: [
      { label: 'Pool share returned', value: counted(liquidity.value, 'base unit'), from: liquidity.row },
      ...legs.map((leg) => amountField('Least received', assetOf(leg, scene), leg.least)),
      ...fields,
    ],
    clues: [...clues, ...legs.map((leg) => atLeast(assetOf(leg, scene), leg.least))],
    // The call does not name the pool's own token.
    outlays: [{ asset: 'token', amount: liquidity.value, contract: null }],
  };
}

function amounts<Name extends string>(...names: Name[]): Record<Name, Param<bigint>> {
  return Object.fromEntries(names.map((name) => [name, units])) as Record<Name, Param<bigint>>;
}

const pair = { token_a: token, token_b: token, ...amounts('amount_a_min', 'amount_b_min'), ...delivery };
const withCspr = { token, ...amounts('amount_token_min', 'amount_cspr_min'), ...delivery };
// Only a withdrawal's minimums are floors under what comes back.
const pairFloors = { amount_a_min: floor, amount_b_min: floor };
const csprFloors = { amount_token_min: floor, amount_cspr_min: floor };

export const CSPR_TRADE: Family = {
  dapp: 'cspr-trade',
  calls: [
    swap('swap_exact_tokens_for_tokens', ['tokens', 'tokens'], 'paid'),
    swap('swap_tokens_for_exact_tokens', ['tokens', 'tokens'], 'received'),
    swap('swap_exact_cspr_for_tokens', ['cspr', 'tokens'], 'paid'),
    swap('swap_cspr_for_exact_tokens', ['cspr', 'tokens'], 'received'),
    swap('swap_exact_tokens_for_cspr', ['tokens', 'cspr'], 'paid'),
    swap('swap_tokens_for_exact_cspr', ['tokens', 'cspr'], 'received'),
    shape(
      'add_liquidity',
      { ...pair, ...amounts('amount_a_desired', 'amount_b_desired') },
      (given, scene) => {
        const a = { token: given.token_a, least: given.amount_a_min, most: given.amount_a_desired };
        const b = { token: given.token_b, least: given.amount_b_min, most: given.amount_b_desired };
        return delivered(given, addLiquidity([a, b], scene), scene);
      },
    ),
    shape(
      'add_liquidity_cspr',
      { ...withCspr, amount_token_desired: units, attachedCspr },
      (given, scene) => {
        const leg = { token: given.token, least: given.amount_token_min, most: given.amount_token_desired };
        const cspr = { least: given.amount_cspr_min, most: given.attachedCspr };
        return delivered(given, addLiquidity([leg, cspr], scene), scene);
      },
    ),
    shape('remove_liquidity', { ...pair, ...pairFloors, liquidity: units }, (given, scene) => {
      const a = { token: given.token_a, least: given.amount_a_min };
      const b = { token: given.token_b, least: given.amount_b_min };
      return delivered(given, removeLiquidity(given.liquidity, [a, b], scene), scene);
    }),
    shape('remove_liquidity_cspr', { ...withCspr, ...csprFloors, liquidity: units }, (given, scene) => {
      const legs = [{ token: given.token, least: given.amount_token_min }, { least: given.amount_cspr_min }];
      return delivered(given, removeLiquidity(given.liquidity, legs, scene), scene);
    }),
  ],
};
