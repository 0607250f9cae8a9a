import { mainnetRules } from '../../../src/demo/node/chainspec.ts';
import { PROTOCOL } from './tools.ts';

export const CHAIN_NAME = 'plainsign-local';

/** With one slot, no bid that a test makes can become a validator that never proposes. */
const localCore = { minimum_block_time: '500 ms', era_duration: '5 minutes', validator_slots: 1 };

/** 2.0.3 refuses a setting that it does not know. */
const olderCore = PROTOCOL === '2.0.3' && { rewards_handling: undefined, minimum_delegation_rate: undefined };

/** `core` and `transactions` replace settings of those sections, and `lanes` those of `transactions.v1`. */
export function chainspec({ name = CHAIN_NAME, core = {}, transactions = {}, lanes = {} } = {}) {
  const rules = mainnetRules(name, { ...localCore, ...core, ...olderCore }, PROTOCOL);
  const v1 = { ...rules.transactions.v1, ...lanes };
  return { ...rules, transactions: { ...rules.transactions, ...transactions, v1 } };
}
