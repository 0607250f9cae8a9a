import { bytesToHex } from '@noble/hashes/utils.js';
import { MAX_PARTIES, type OutcomeParty } from '../../model/outcome.ts';
import { argumentsDigest, changesRoles } from '../../model/role-calls.ts';
import type { Run } from '../engine/run.ts';
import type { NamedValue } from '../values/bytes.ts';
import { ALL_RIGHTS, addressOf, balanceKey, urefOf } from '../values/keys.ts';
import type { Package } from '../values/stored.ts';
import { accountAfter, writableURefs } from './account.ts';
import { bounded, type Findings } from './findings.ts';
import { partyOf } from './items.ts';
import { bytesOf, valueBefore, type WrittenContract } from './writes.ts';

// Control of the contracts that the payer has.

/** Each costs a read or two. In an account that saves more, a key that looks like an access key is taken for one. */
const MAX_SAVED_CONTRACTS = 24;

function packageAt({ state }: Run, hash: string): Package | undefined {
  const saved = state.before.readOr(`hash-${hash}`, undefined);
  const found = saved?.kind === 'Contract' ? state.before.readOr(`hash-${saved.package}`, undefined) : saved;
  return found?.kind === 'ContractPackage' ? found : undefined;
}

/** An access key holds nothing and is no purse. Only its package, or else its name, tells it from a dictionary. */
function isAccessKey(run: Run, address: string, name: string): boolean {
  const value = valueBefore(run, urefOf(address, 0));
  if (value?.kind !== 'CLValue' || value.type.name !== 'Unit' || valueBefore(run, balanceKey(address)))
    return false;
  const saved = [...run.account.namedKeys.values()].filter((key) =>
    /^(hash|package|entity-contract)-/.test(key),
  );
  if (/access/i.test(name) || saved.length > MAX_SAVED_CONTRACTS) return true;
  return saved.some((key) => addressOf(packageAt(run, addressOf(key))?.accessKey ?? '') === address);
}

function findAccessKeys({ run, changes }: Findings): Set<string> {
  const found = new Set<string>();
  const kept = new Set(accountAfter(run).namedKeys.values());
  for (const [address, name] of writableURefs(run.account)) {
    const isShared = run.trace.shared.has(address);
    const isKept = kept.has(run.account.namedKeys.get(name) ?? '') || kept.has(urefOf(address, ALL_RIGHTS));
    if ((!isShared && isKept) || !isAccessKey(run, address, name)) continue;
    found.add(address);
    const [action, holder] = [isShared ? 'shared' : 'lost', run.trace.shared.get(address)] as const;
    changes.push({ kind: 'access-key', name: bounded(name), action, holder });
  }
  return found;
}

const disabledIn = ({ versions }: Package): string[] =>
  versions.filter(({ isDisabled }) => isDisabled).map(({ contract }) => contract);
const membersOf = ({ groups }: Package): string[] =>
  [...groups].flatMap(([group, urefs]) => urefs.map((uref) => `${addressOf(uref)} ${group}`));

/** An upgrade may disable the version that it replaces. A new member that the account keeps to itself is its own. */
function findPackageEdits({ run, changes, explained }: Findings): void {
  const kept = new Set([...accountAfter(run).namedKeys.values()].map(addressOf));
  const isOthers = (member: string): boolean => !kept.has(member) || run.trace.shared.has(member);
  for (const [key, { value: after, author }] of run.state.writes) {
    if (after?.kind !== 'ContractPackage' || author) continue;
    const before = valueBefore(run, key);
    if (before?.kind !== 'ContractPackage') continue;
    const added = (list: (found: Package) => string[]): string[] =>
      list(after).filter((entry) => !list(before).includes(entry));
    const edits = {
      disabled: after.versions.length === before.versions.length && added(disabledIn).length > 0,
      'new-member': added(membersOf).some((member) => isOthers(member.slice(0, 64))),
    };
    for (const action of ['disabled', 'new-member'] as const) {
      if (!edits[action]) continue;
      changes.push({ kind: 'package-edit', action, hash: addressOf(key) });
      explained.add(key);
    }
  }
}

/** Gives the addresses of the access keys that it reports. */
export function findHandovers(findings: Findings): Set<string> {
  findPackageEdits(findings);
  return findAccessKeys(findings);
}

/** Keys, alone or in an Option or a List. A contract reads the bytes, whatever type they are given. */
function partiesIn({ bytes }: NamedValue): OutcomeParty[] {
  const prefix = bytes.length % 33;
  const keys = [0, 1, 4, 5].includes(prefix) ? bytesToHex(bytes.subarray(prefix, 2048)).match(/.{66}/g) : [];
  return (keys ?? []).flatMap((key) => partyOf(key) ?? []);
}

/**
 * A contract that calls another does so on its own authority, unless the callee goes by who sent the transaction.
 * CEP-78's settings do, and so does any contract that then strikes the payer from its records.
 */
export function findRoleChanges(
  { run, changes }: Findings,
  { hash, contract, writes }: WrittenContract,
): void {
  if (run.trace.fresh.has(contract.package)) return;
  const namesPayer = (hex = ''): boolean => hex.includes(run.account.hash);
  const dropsPayer = (): boolean =>
    writes.some(
      ({ key, value }) => namesPayer(bytesOf(valueBefore(run, key))) && !namesPayer(bytesOf(value)),
    );
  for (const { contract: called, entryPoint, args, caller } of run.trace.calls) {
    const version = run.state.peek(`hash-${called}`);
    if (!changesRoles(entryPoint) || version?.kind !== 'Contract' || version.package !== contract.package)
      continue;
    if (caller && entryPoint !== 'set_variables' && !dropsPayer()) continue;
    const named = args.flatMap(partiesIn).slice(0, MAX_PARTIES);
    changes.push({
      kind: 'role-change',
      entryPoint,
      named,
      argumentsDigest: argumentsDigest(args),
      contract: hash,
      package: contract.package,
    });
  }
}
