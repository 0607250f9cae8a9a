import type { GrantTerms } from '../../model/grants.ts';
import { findEntryPoint } from '../../node/entry-points.ts';
import type { StoredContract } from '../../node/replies.ts';

interface Reference {
  dictionaries: string[];
  /** The names of parameters that each must declare. */
  entryPoints: Record<string, string[]>;
}

/** What tells each standard's reference contract from a token that only shares a dictionary's name with it. */
const REFERENCES: Record<GrantTerms['kind'], Record<string, Reference>> = {
  allowance: {
    'CEP-18': {
      dictionaries: ['balances', 'allowances'],
      entryPoints: {
        balance_of: ['address'],
        allowance: ['owner', 'spender'],
        approve: ['spender', 'amount'],
      },
    },
  },
  operator: {
    'CEP-78': {
      dictionaries: ['token_owners', 'operators'],
      entryPoints: { set_approval_for_all: ['approve_all'] },
    },
    'CEP-85': {
      dictionaries: ['balances', 'operators'],
      entryPoints: { balance_of: ['account', 'id'], set_approval_for_all: ['operator', 'approved'] },
    },
    'CEP-95': { dictionaries: ['owners', 'operators'], entryPoints: { approve_for_all: ['operator'] } },
  },
  item: {
    'CEP-47': { dictionaries: ['owners', 'allowances'], entryPoints: { approve: ['spender', 'token_ids'] } },
    'CEP-78': { dictionaries: ['token_owners', 'approved'], entryPoints: { approve: [], revoke: [] } },
    'CEP-95': { dictionaries: ['owners', 'approvals'], entryPoints: { revoke_approval: ['token_id'] } },
  },
};

/** Whether it has the dictionaries and entry points of a reference contract that keeps this kind of grant. */
export function isStandard({ namedKeys, entryPoints }: StoredContract, kind: GrantTerms['kind']): boolean {
  const declares = ([entryPoint, names]: [string, string[]]): boolean => {
    const declared = findEntryPoint(entryPoints, entryPoint)?.parameters.map(({ name }) => name);
    return declared !== undefined && names.every((name) => declared.includes(name));
  };
  return Object.values(REFERENCES[kind]).some(
    (reference) =>
      reference.dictionaries.every((name) => namedKeys.has(name)) &&
      Object.entries(reference.entryPoints).every(declares),
  );
}
