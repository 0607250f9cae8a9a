// The numbers are those of odra-core and odra-modules 2.9.1, and of the reference CEP-18 and CEP-47.
import { expect, test } from 'vitest';
import { reverted } from '../../../src/dry-run/engine/revert.ts';

const setOf = (names) => new Map(names.split(' ').map((name) => [name, '']));
const contract = (entryPoints, namedKeys) => ({
  entryPoints: setOf(entryPoints),
  namedKeys: setOf(namedKeys),
});
const [TOKEN, ODRA] = ['balance_of allowance', 'state __events'];
const reason = (number, ...rest) => reverted(65536 + number, ...rest).reason;

test.each([
  [60003, TOKEN, `${ODRA} balances`, /name itself/],
  [60003, `${TOKEN} change_security`, 'balances', /too large/],
  [60001, TOKEN, `${ODRA} balances`, /balance is too low/],
  [30000, TOKEN, ODRA, /balance is too low/],
  [30000, 'owner_of get_approved', ODRA, /no such item/],
  [30003, 'balance_of balance_of_batch', ODRA, /balance is too low/],
  [40002, 'owner_of approve_for_all', ODRA, /neither owns/],
  [20001, 'sweep', ODRA, /Only the contract’s owner/],
  [21001, 'sweep', ODRA, /is paused/],
  [64638, 'sweep', ODRA, /does not accept CSPR/],
  [37001, 'transfer_with_authorization', ODRA, /expired/],
  [4, 'owner_of', 'owners owned_tokens_by_index', /no such item/],
])('error %i of a contract with “%s” and “%s” has words', (number, entryPoints, namedKeys, words) => {
  expect(reason(number, contract(entryPoints, namedKeys))).toMatch(words);
  expect(reason(number, contract(entryPoints, namedKeys))).toContain(`(user error ${number})`);
});

test.each([
  [60003, TOKEN, 'balances'],
  [60003, `${TOKEN} change_security`, `${ODRA} balances`],
  [30000, `${TOKEN} owner_of get_approved`, ODRA],
  [30000, 'sweep', ODRA],
  [20001, 'transfer_ownership', 'owner'],
  [64638, 'sweep', 'owner'],
])(
  'error %i of a contract with “%s” and “%s” is in doubt, and stays a number',
  (number, entryPoints, namedKeys) => {
    expect(reason(number, contract(entryPoints, namedKeys))).toBe(
      `The code stops with user error ${number}.`,
    );
  },
);

test('an installer is known as Odra’s by its arguments', () => {
  expect(reason(64641, undefined, [{ name: 'odra_cfg_is_upgradable' }])).toMatch(/already has a contract/);
  expect(reason(64641, undefined, [{ name: 'amount' }])).toBe('The code stops with user error 64641.');
});
