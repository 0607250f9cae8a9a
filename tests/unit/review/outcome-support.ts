import { outcomeSchema } from '../../../src/model/outcome-schema.ts';
import { cl } from '../../support/requests.ts';
import {
  delivery,
  direct,
  KELP_CONTRACT,
  KELP_PACKAGE,
  PEARL_CONTRACT,
  PEARL_PACKAGE,
  path,
  proxied,
  ROUTER,
  tokens,
  WCSPR,
} from './dapp-support.ts';
import { CSPR, facts, reviewOf } from './support.ts';

export const KELP = { contract: KELP_CONTRACT, package: KELP_PACKAGE };
export const PEARL = { contract: PEARL_CONTRACT, package: PEARL_PACKAGE };
export const thief = { kind: 'account', hash: 'ee'.repeat(32) };
export const cspr = (amount, held = 1000n, parties = []) => ({
  kind: 'cspr',
  amount: String(amount * CSPR),
  held: String(held * CSPR),
  parties,
});
export const token = (amount, which = KELP, more = {}) => ({
  kind: 'token',
  amount: String(amount),
  held: '10000000',
  parties: [],
  ...which,
  ...more,
});
export const nft = (id, amount = '-1', which = KELP) => ({ kind: 'nft', id, amount, parties: [], ...which });
export const allowance = (amount, before = 0) => ({
  kind: 'allowance',
  spender: { kind: 'contract', hash: ROUTER },
  amount: String(amount),
  before: String(before),
  ...KELP,
});
export const byContract = Object.fromEntries(
  Object.values(tokens).map((fact) => [fact.value.contractHash, fact]),
);

export function ran(json, changes, more = {}, known = {}) {
  const outcome = outcomeSchema.parse({ status: 'succeeds', changes, unexplained: [], ...more });
  return reviewOf(json, { outcome, facts: facts({ tokens: byContract, ...known }) });
}

export const generic = direct(ROUTER, 'claim_airdrop', {});
export const swap = proxied(
  ROUTER,
  'swap_exact_cspr_for_tokens',
  { amount_out_min: cl.u256(9), path: path(WCSPR, KELP_PACKAGE), ...delivery },
  250n,
);
