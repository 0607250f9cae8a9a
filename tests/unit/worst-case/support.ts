import { facts, found, PACKAGE, TOKEN } from '../review/support.ts';

export const CALLED = { runsAs: 'contract', access: 'public', parameters: [] };

/** A context in which the called contract is an ordinary one, in a package that can be upgraded. */
export const lookedUp = (contract = {}, more = {}) => ({
  facts: facts({
    contract: found({
      contractHash: TOKEN,
      packageHash: PACKAGE,
      upgradable: true,
      entryPoint: CALLED,
      ...contract,
    }),
    ...more,
  }),
});

export const succeeded = (changes = [], more = {}) => ({
  status: 'succeeds',
  changes,
  unexplained: [],
  ...more,
});
