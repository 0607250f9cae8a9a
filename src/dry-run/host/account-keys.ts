import { expectKind, interpreterError, invalidContext } from '../engine/failures.ts';
import { readHash } from '../values/bytes.ts';
import { type Account, weightOf } from '../values/stored.ts';
import type { Host, HostFunctions } from './host.ts';

// Each of these has statuses of its own.
const ADDING = { tooMany: 1, duplicate: 2, denied: 3 };
const CHANGING = { absent: 1, denied: 2, underThreshold: 3 };
const THRESHOLD = { underDeployment: 1, overKeyManagement: 2, denied: 3, overTotal: 4 };
const [DEPLOYMENT, UPGRADE_MANAGEMENT] = [0, 2];

function mayManageKeys({ run }: Host): boolean {
  const may = weightOf(run.account, run.signers) >= run.account.keyManagement;
  // More signers could change the answer.
  if (!may) run.trace.dependsOn.add('signers');
  return may;
}

/** Saves a copy of the account if `change` gives 0. In a contract's context there is none, and that fails. */
function edit({ frame, run }: Host, key: string, change: (account: Account) => number): number {
  const found = expectKind(run.state.read(key), 'Account', key);
  const account = { ...found, weights: new Map(found.weights) };
  const status = change(account);
  if (status === 0) frame.store(key, account);
  return status;
}

/** With no weight, the key is removed. */
function reweigh(host: Host, key: string, weight?: number): number {
  if (!mayManageKeys(host)) return CHANGING.denied;
  return edit(host, host.frame.contextKey, (account) => {
    const old = account.weights.get(key);
    if (old === undefined) return CHANGING.absent;
    if (weight === undefined) account.weights.delete(key);
    else account.weights.set(key, weight);
    const isTooLight = weightOf(account) < Math.max(account.deployment, account.keyManagement);
    return isTooLight && (weight === undefined || weight < old) ? CHANGING.underThreshold : 0;
  });
}

export const accountKeys: HostFunctions = {
  add_associated_key(host, pointer, size, weight): number {
    const key = host.get(readHash, pointer, size);
    if (!mayManageKeys(host)) return ADDING.denied;
    return edit(host, host.frame.contextKey, ({ weights }) => {
      if (weights.size >= host.run.rules.maxAssociatedKeys) return ADDING.tooMany;
      if (weights.has(key)) return ADDING.duplicate;
      weights.set(key, weight);
      return 0;
    });
  },

  update_associated_key: (host, pointer, size, weight) =>
    reweigh(host, host.get(readHash, pointer, size), weight),

  remove_associated_key: (host, pointer, size) => reweigh(host, host.get(readHash, pointer, size)),

  set_action_threshold(host, action, weight): number {
    if (!mayManageKeys(host)) return THRESHOLD.denied;
    const unknownAction = 'The code sets a threshold that accounts do not have.';
    if (action > UPGRADE_MANAGEMENT) throw interpreterError('trap: Code(Unreachable)', unknownAction);
    return edit(host, `account-hash-${host.frame.contract ?? host.run.account.hash}`, (account) => {
      if (action === UPGRADE_MANAGEMENT) throw invalidContext(unknownAction);
      account[action === DEPLOYMENT ? 'deployment' : 'keyManagement'] = weight;
      if (weight > weightOf(account)) return THRESHOLD.overTotal;
      if (account.deployment <= account.keyManagement) return 0;
      return action === DEPLOYMENT ? THRESHOLD.overKeyManagement : THRESHOLD.underDeployment;
    });
  },
};
