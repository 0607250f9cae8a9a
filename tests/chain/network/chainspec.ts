import { mainnetRules } from '../../../src/demo/node/chainspec.ts';

export const CHAIN_NAME = 'plainsign-local';

/** With one slot, no bid that a test makes can become a validator that never proposes. */
const localCore = { minimum_block_time: '500 ms', era_duration: '5 minutes', validator_slots: 1 };

/** `core` replaces settings of that section. */
export const chainspec = ({ name = CHAIN_NAME, core = {} } = {}) =>
  mainnetRules(name, { ...localCore, ...core });
