import { MAX_CALLS } from '../limits.ts';
import { Failure, Unavailable, Unknown } from '../stops.ts';
import { callSystem } from '../system/contracts.ts';
import type { NamedValue, Value } from '../values/bytes.ts';
import type { EntryPoint } from '../values/entry-points.ts';
import { addressOf, rightsOf, WRITE, withRights } from '../values/keys.ts';
import type { Contract, Package } from '../values/stored.ts';
import { changeURefs, urefsIn } from '../values/urefs.ts';
import { invalidContext, notFound } from './failures.ts';
import { Frame } from './frame.ts';
import { type Run, systemName } from './run.ts';
import { chooseVersion, readPackage } from './versions.ts';

export type CallTarget =
  { contract: string } | { package: string; major: number | null; version: number | null };

export interface Resolved {
  hash: string;
  contract: Contract;
  package: Package;
}

export function resolveTarget(run: Run, target: CallTarget): Resolved {
  const hash =
    'contract' in target
      ? target.contract
      : chooseVersion(run, readPackage(run, target.package), target.major, target.version).contract;
  const contract = run.state.read(`hash-${hash}`);
  if (contract?.kind !== 'Contract') throw notFound(`hash-${hash}`, 'a contract');
  const found = readPackage(run, contract.package);
  const isEnabled = found.versions.some((entry) => entry.contract === hash && !entry.isDisabled);
  if (!isEnabled && !systemName(run, hash))
    throw new Failure('Contract is disabled', 'It calls a disabled contract.');
  return { hash, contract, package: found };
}

/** No code but the system's gets the right to spend from the main purse. */
export function withoutSpendingRight(run: Run, args: NamedValue[]): NamedValue[] {
  const main = addressOf(run.account.mainPurse);
  return args.map((arg) =>
    changeURefs(arg, run.protocol, (uref) =>
      addressOf(uref) === main ? withRights(uref, rightsOf(uref) & ~WRITE) : uref,
    ),
  );
}

function admittedEntryPoint(caller: Frame, callee: Resolved, name: string): EntryPoint {
  const { run } = caller;
  const entryPoint = callee.contract.entryPoints.get(name);
  if (!entryPoint) {
    if (systemName(run, callee.hash)) run.gas.charge(run.rules.missingEntryPointPrice);
    throw new Failure(`No such method: ${name}`, `The contract has no entry point “${name}”.`);
  }
  const { access, kind } = entryPoint;
  if (access === 'Template') {
    throw new Failure(
      `Error calling a template entry point: ${name}`,
      `“${name}” is a template, and cannot be called.`,
    );
  }
  const isMember = (group: string): boolean =>
    callee.package.groups.get(group)?.some((uref) => caller.knows(uref)) ?? false;
  if (access !== 'Public' && !access.some(isMember)) {
    throw invalidContext(`Only certain callers may use the entry point “${name}”.`);
  }
  if (kind === 'Caller' && caller.contract) throw invalidContext(`Only an account may call “${name}”.`);
  return entryPoint;
}

export function callContract(caller: Frame, target: CallTarget, name: string, given: NamedValue[]): Value {
  const { run } = caller;
  const callee = resolveTarget(run, target);
  const { hash, contract } = callee;
  const isOwnContext = admittedEntryPoint(caller, callee, name).kind !== 'Caller';
  const system = systemName(run, hash);
  const args = system ? given : withoutSpendingRight(run, given);
  const urefs = args.flatMap((arg) => urefsIn(arg, run.protocol));
  for (const uref of urefs) caller.validate(uref);
  caller.checkDepth();
  if (run.trace.calls.push({ contract: hash, entryPoint: name, args, caller: caller.contract }) > MAX_CALLS) {
    throw new Unknown('The code makes more calls than a dry run follows.');
  }
  const frame = new Frame(run, {
    machine: caller.machine,
    contract: isOwnContext ? hash : undefined,
    namedKeys: isOwnContext ? contract.namedKeys : run.account.namedKeys,
    args,
    urefs,
    stack: [...caller.stack, { package: contract.package, contract: hash }],
    spendingLimit: caller.spendingLimit,
  });
  if (system) return callSystem(caller, frame, system, name);

  if (isOwnContext) caller.share(urefs, hash);
  const code = run.state.read(`hash-${contract.code}`);
  if (code?.kind !== 'ContractWasm') throw new Unavailable('The node does not have the code of a contract.');
  const returned = frame.machine.runContract(frame, code.bytes, name);
  if (!isOwnContext) caller.namedKeys = frame.namedKeys;
  // A node forgets what was spent by a callee that ends with `ret`.
  if (returned.urefs) caller.grant(returned.urefs);
  else caller.spendingLimit = frame.spendingLimit;
  return returned.value;
}
