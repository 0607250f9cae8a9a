import { clTypeName } from '../../casper/cl-type.ts';
import { leavesOf } from '../../casper/leaves.ts';
import type { Argument, Call, ContractRef, Transaction } from '../../casper/transaction.ts';
import type { Reach } from '../../model/at-worst.ts';
import type { ContractFacts } from '../../model/facts.ts';
import { callsSystem } from '../calls/system/system-contracts.ts';
import type { Program } from '../draft/program.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';

// The most that a signature could do. It follows from the signed bytes, and from whether the code that they name can
// still change. A dry run has no say, since the code's author chooses what one shows. What is in doubt reaches the account.

/** Each ground on which a reach is decided. */
export const REACHES = {
  'system-call': 'stated',
  'program-only-reads': 'stated',
  'program-only-pays': 'stated',
  'fixed-code': 'contract',
  'payment-code': 'account',
  program: 'account',
  'overwrites-name': 'account',
  'saves-receipt': 'account',
  'by-name': 'account',
  'passes-uref': 'account',
  'not-looked-up': 'account',
  absent: 'account',
  'runs-as-account': 'account',
  replaceable: 'account',
} as const satisfies Record<string, Reach>;

export type Ground = keyof typeof REACHES;

function hasPaymentCode({ pricing }: Transaction): boolean {
  if (pricing.kind !== 'deploy') return pricing.kind === 'limited' && !pricing.standardPayment;
  const { target } = pricing.payment;
  return target.kind !== 'wasm' || target.code.length > 0;
}

/** A contract keeps a URef that it is handed. A value that cannot be read may hold any that its type allows. */
function mayHoldURef({ type, value }: Argument): boolean {
  if (value.kind === 'opaque' || value.kind === 'undecodable') return /URef|\bKey/.test(clTypeName(type));
  return leavesOf(value).some((leaf) => leaf.kind === 'key' && leaf.value.prefix === 'uref');
}

/** A version with no major picks the highest enabled major that has it, so a second major with it is a way to swap code. */
function isFixed(contract: ContractRef, { upgradable, majors }: ContractFacts): boolean {
  if (!('version' in contract) || upgradable === false) return true;
  if (contract.version === null) return false;
  return (
    contract.protocolMajor !== null || majors?.withVersion.every((major) => major === majors.current) === true
  );
}

function groundOfCall({ target, entryPoint, args }: Call, scene: Scene): Ground {
  if (target.kind === 'native') return 'system-call';
  if (target.kind === 'wasm') return 'program';
  if ('name' in target.contract) return args.some(mayHoldURef) ? 'passes-uref' : 'by-name';
  if (
    (['mint', 'auction'] as const).some((which) => ['yes', 'looked-up'].includes(callsSystem(which, scene)))
  )
    return 'system-call';
  if (args.some(mayHoldURef)) return 'passes-uref';
  const fact = scene.context.facts?.contract;
  const contract = found(fact)?.value;
  if (fact?.status === 'none' || contract?.entryPoint === null || entryPoint.kind !== 'custom')
    return 'absent';
  if (!contract?.entryPoint) return 'not-looked-up';
  if (contract.entryPoint.runsAs === 'account' || contract.entryPoint.isFactory) return 'runs-as-account';
  return isFixed(target.contract, contract) ? 'fixed-code' : 'replaceable';
}

function groundOfProgram({ isKnown, inner, canOnly }: Program, scene: Scene): Ground {
  if (!isKnown || !inner) return canOnly ? `program-only-${canOnly}s` : 'program';
  if (inner.savesReceipt) return 'saves-receipt';
  if (inner.savesAs !== undefined && found(scene.context.facts?.isNameTaken)?.value !== false)
    return 'overwrites-name';
  return groundOfCall(inner.call, scene);
}

/** `program` is set for session code. */
export function groundOf(transaction: Transaction, program: Program | undefined, scene: Scene): Ground {
  if (hasPaymentCode(transaction)) return 'payment-code';
  return program ? groundOfProgram(program, scene) : groundOfCall(transaction.session, scene);
}

/** The motes that code of someone else's is handed, or may take from the main purse. */
export function motesHandedOver(ground: Ground, program: Program | undefined): bigint {
  if (!program || ground === 'system-call' || ground === 'program-only-reads') return 0n;
  return program.isKnown ? (program.inner?.attachedMotes ?? 0n) : program.amount;
}
