import { bytesToHex } from '@noble/hashes/utils.js';
import { type DecodedValue, decodeClValue } from '../../casper/cl-value.ts';
import { accountHashOf } from '../../casper/keys.ts';
import { Refusal } from '../../casper/refusal.ts';
import { formatStateKey } from '../../casper/state-key.ts';
import { type Getter, type GetterAnswer, MAX_ANSWER_TEXT, type Question } from '../../model/questions.ts';
import { Addresses } from '../engine/addresses.ts';
import { callContract, resolveTarget } from '../engine/call.ts';
import { accountFrame } from '../engine/execute.ts';
import type { Machine } from '../engine/frame.ts';
import { Gas } from '../engine/gas.ts';
import type { Run } from '../engine/run.ts';
import { type Source, State } from '../engine/state.ts';
import { Trace } from '../engine/trace.ts';
import { MAX_GETTER_STEPS } from '../limits.ts';
import { Failure, Unknown, Unread } from '../stops.ts';
import type { Value } from '../values/bytes.ts';
import { keyBytes } from '../values/keys.ts';
import { argumentsFor, entryPointOf } from './signatures.ts';

const NO_GETTER: GetterAnswer = { failure: 'The contract has no entry point that tells this.' };
const UNFITTING: GetterAnswer = { failure: 'The contract’s answer is not of the kind that was asked for.' };
const HOLDER = /^(account-hash|hash|package|entity-account|entity-contract)-[0-9a-f]{64}$/;

const cut = (text: string): string => text.slice(0, MAX_ANSWER_TEXT).toWellFormed();

/** `null` for an Option that holds nothing. */
function unwrapped(value: DecodedValue): DecodedValue | null {
  const isWrapped = value.kind === 'option' || (value.kind === 'result' && value.ok);
  return isWrapped ? value.value && unwrapped(value.value) : value;
}

/** The holder that a value names, as a serialised key in hex. */
export function holderKeyOf(value: DecodedValue): string | undefined {
  if (value.kind === 'public-key') return `00${accountHashOf(value.value)}`;
  if (value.kind === 'bytes') return value.value.length === 32 ? `00${bytesToHex(value.value)}` : undefined;
  const text = value.kind === 'key' ? formatStateKey(value.value) : value.kind === 'string' && value.value;
  return text && HOLDER.test(text) ? bytesToHex(keyBytes(text)) : undefined;
}

function valueFor(getter: Getter, value: DecodedValue | null): string | boolean | null | undefined {
  if (getter === 'owner' || getter === 'approved') return value && holderKeyOf(value);
  if (getter === 'operator') return value === null ? false : value.kind === 'bool' ? value.value : undefined;
  if (getter === 'name' || getter === 'symbol')
    return value?.kind === 'string' ? cut(value.value) : undefined;
  if (value === null) return getter === 'decimals' ? undefined : '0';
  return value.kind === 'integer' && value.value >= 0n ? String(value.value) : undefined;
}

export function answerIn({ type, bytes }: Value, getter: Getter): GetterAnswer {
  try {
    const value = valueFor(getter, unwrapped(decodeClValue(type, bytes)));
    return value === undefined ? UNFITTING : { value };
  } catch (error) {
    if (error instanceof Refusal) return UNFITTING;
    throw error;
  }
}

export type Reply = GetterAnswer & {
  /** It could not be run to its end, so it may have had an answer. */
  isCutShort?: true;
};

/** Runs a getter of a contract, beside `run` and over `source`. Its writes are dropped. Throws `MISS` and `Unread`. */
export function callGetter(run: Run, machine: Machine, source: Source, question: Question): Reply {
  const trace = new Trace();
  for (const address of run.trace.fresh) trace.fresh.add(address);
  const aside: Run = {
    ...run,
    state: new State(source),
    trace,
    gas: new Gas(Number.MAX_SAFE_INTEGER, MAX_GETTER_STEPS),
    addresses: new Addresses(run.job.parent.hash),
    uncounted: { ...run.uncounted },
  };
  const { contract, getter } = question;
  try {
    const isPackage = source.read(`hash-${contract}`)?.kind === 'ContractPackage';
    const target = isPackage ? { package: contract, major: null, version: null } : { contract };
    const entryPoint = entryPointOf(resolveTarget(aside, target).contract, getter);
    if (!entryPoint) return NO_GETTER;
    const args = argumentsFor(entryPoint, question);
    return answerIn(callContract(accountFrame(aside, machine), target, entryPoint.name, args), getter);
  } catch (stop) {
    if (stop instanceof Failure) return { failure: cut(stop.reason), reverts: trace.calls.length > 0 };
    if (stop instanceof Unread || !(stop instanceof Unknown)) throw stop;
    return { failure: cut(stop.reason), isCutShort: true };
  }
}
