import { expect, test } from 'vitest';
import { NOW } from '../../support/requests.ts';
import { facts, found, KELP, PACKAGE, permit, reviewTyped, riskIds, TOKEN, typed } from './support.ts';

const NONE = { status: 'none' };
const contract = found({ contractHash: TOKEN, packageHash: PACKAGE });
const CALLED = [{ contract: TOKEN, package: PACKAGE }];
const described = (token) => ({ status: 'unknown', changes: [], unexplained: [], tokens: [token] });

test.each([
  ['has no named keys of a token', { contract, token: NONE }, CALLED],
  ['has a symbol and no decimals', { contract, token: found({ symbol: 'ALP' }) }, CALLED],
  ['has both', { contract, token: KELP }, undefined],
  ['is still being read', { contract, token: { status: 'pending' } }, undefined],
  ['does not exist', { contract: NONE }, undefined],
])('which getters a permit needs when its token %s', (_name, known, expected) => {
  expect(reviewTyped(permit(), { facts: facts(known) }).undescribedTokens).toEqual(expected);
});

test('data that names no amount of a token needs none', () => {
  const order = typed('Order(uint256 price)', { price: 5 });
  expect(reviewTyped(order, { facts: facts({ contract, token: NONE }) }).undescribedTokens).toBeUndefined();
});

test('a permit is worded in the units that its token’s getters give, and shows no outcome', () => {
  const outcome = described({ symbol: 'ALP', decimals: 9, ...CALLED[0] });
  const review = reviewTyped(permit({ value: '1500000000' }), {
    facts: facts({ contract, token: NONE }),
    outcome,
  });
  expect(review.headline).toMatch(/spend up to 1\.5 ALP$/);
  expect([review.risks, review.outcome, review.undescribedTokens]).toEqual([[], undefined, undefined]);
});

test('a token whose getter calls it CSPR is an impostor', () => {
  const outcome = described({ symbol: 'CSPR', decimals: 9, ...CALLED[0] });
  const review = reviewTyped(permit(), { facts: facts({ contract, token: NONE }), outcome });
  expect(riskIds(review)).toEqual(['impersonation']);
});

test('Permit2 needs those of the token that it names, and not its own or the spender’s', () => {
  const [token, version, spender] = ['e1', 'e2', 'dd'].map((byte) => byte.repeat(32));
  const data = typed(
    'PermitTransferFrom(TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline)',
    {
      permitted: { token: `01${token}`, amount: 25 },
      spender: `01${spender}`,
      nonce: 0,
      deadline: NOW / 1000 + 60,
    },
  );
  data.types.TokenPermissions = typed('T(address token,uint256 amount)').types.T;
  const tokens = {
    [token]: found({ contractHash: version, packageHash: token }),
    [spender]: found({ contractHash: spender, packageHash: spender }),
  };
  const known = facts({ contract, tokens });
  const hashes = { contract: version, package: token };
  expect(reviewTyped(data, { facts: known }).undescribedTokens).toEqual([hashes]);
  const outcome = described({ symbol: 'ALP', decimals: 1, ...hashes });
  expect(reviewTyped(data, { facts: known, outcome }).headline).toContain('take up to 2.5 ALP');
});
