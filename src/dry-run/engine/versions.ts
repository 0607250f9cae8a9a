import { Failure } from '../stops.ts';
import { currentVersion, type Package, type Version } from '../values/stored.ts';
import { TRACKING } from './failures.ts';
import type { Run } from './run.ts';

export function readPackage(run: Run, hash: string): Package {
  const found = run.state.read(`hash-${hash}`);
  if (found?.kind === 'ContractPackage') return found;
  throw new Failure(`${TRACKING}Value not found`, 'It calls a contract package that does not exist.');
}

/** The version that a call reaches. `null` leaves that part open. */
export function chooseVersion(
  run: Run,
  found: Package,
  major: number | null,
  version: number | null,
): Version {
  const enabled = found.versions.filter(({ isDisabled }) => !isDisabled);
  if (major === null && version === null) {
    const current = currentVersion(found);
    if (current) return current;
    throw new Failure(
      'No active contract versions for contract package',
      'The contract has no enabled version.',
    );
  }
  const absent = 'It calls a version of a contract that is disabled or does not exist.';
  if (major === null) {
    const fitting = enabled.filter((entry) => entry.version === version);
    const newest = fitting.at(-1);
    if (!newest) throw new Failure('No matching entity version key', absent);
    if (fitting.length === 1 || !run.rules.refusesAmbiguousVersions) return newest;
    throw new Failure('Ambiguous entity version', 'Two versions of the contract have that number.');
  }
  const number = version ?? enabled.findLast((entry) => entry.major === major)?.version ?? 0;
  const exact = found.versions.find((entry) => entry.major === major && entry.version === number);
  if (exact && !exact.isDisabled) return exact;
  throw new Failure(`${exact ? 'Disabled' : 'Missing'} entity version: ${major}.${number}`, absent);
}
