import { bytesToHex } from '@noble/hashes/utils.js';
import { writeArguments } from '../../casper/arguments.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { accountHashOf } from '../../casper/keys.ts';
import type { Call, Transaction } from '../../casper/transaction.ts';
import { protocolOf } from '../../model/protocol.ts';
import { formatCspr } from '../../text/amount.ts';
import type { Job } from '../job.ts';
import type { Rules } from '../rules.ts';
import { Refused, Unavailable, Unknown } from '../stops.ts';

const CUSTOM_PAYMENT = new Unknown('It pays its fee with code of its own, which a dry run does not follow.');

/** The gas that is offered, unless the network fixes it. This needs no node. */
export function offeredGas({ pricing, session }: Transaction): number | undefined {
  if (pricing.kind === 'limited') {
    if (!pricing.standardPayment) throw CUSTOM_PAYMENT;
    return pricing.amount;
  }
  if (pricing.kind !== 'deploy')
    throw new Unavailable(`Its pricing is ${pricing.kind}, which a dry run does not follow.`);
  const { target, args } = pricing.payment;
  if (target.kind !== 'wasm' || target.code.length > 0) throw CUSTOM_PAYMENT;
  if (session.target.kind === 'native') return undefined;
  const amount = args.find(({ name }) => name === 'amount');
  if (amount?.type.name !== 'U512' || amount.value.kind !== 'integer') {
    throw new Refused('missing payment amount', 'Its payment has no “amount” of type U512.');
  }
  return Math.min(Number(amount.value.value), Number.MAX_SAFE_INTEGER);
}

function targetOf({ target, entryPoint }: Call): Job['target'] {
  const isCall = entryPoint.kind === 'built-in' && entryPoint.name === 'Call';
  if (target.kind === 'wasm' && isCall) {
    return { kind: 'wasm', code: bytesToHex(target.code), mayInstall: target.installsOrUpgrades ?? true };
  }
  if (target.kind === 'stored' && entryPoint.kind === 'custom')
    return { ...target, entryPoint: entryPoint.name };
  if (target.kind === 'native' && entryPoint.kind === 'built-in' && !isCall) {
    return { kind: 'native', entryPoint: entryPoint.name };
  }
  throw new Unknown('Its target and its entry point do not belong together.');
}

/** A native transfer costs a fixed fee, yet a node still holds what it offers to the limit. */
function gasLimitOf(transaction: Transaction, rules: Rules, protocolVersion: string): number {
  const { target, entryPoint } = transaction.session;
  const [offered, isNative] = [offeredGas(transaction), target.kind === 'native'];
  const most = isNative ? rules.blockGas : rules.mostGas;
  if (offered !== undefined && offered > most)
    throw new Refused('exceeds gas limit', `The network takes no payment over ${formatCspr(BigInt(most))}.`);
  const isFixed = isNative && entryPoint.name === 'Transfer' && protocolOf(protocolVersion).fixesTransferFee;
  return offered === undefined || isFixed ? (rules.mintPrices.transfer ?? 0) : offered;
}

export interface Setting {
  parent: Job['parent'];
  /** The parent's. */
  timestamp: number;
  rules: Rules;
  now: number;
  /** A public key. */
  signer?: string;
}

export function makeJob(transaction: Transaction, { parent, timestamp, rules, now, signer }: Setting): Job {
  if (rules.chainName !== transaction.chainName) {
    throw new Unavailable(`The node is on “${rules.chainName}”, which is not this transaction’s network.`);
  }
  return {
    hash: transaction.hash,
    payer: transaction.payer.accountHash,
    target: targetOf(transaction.session),
    args: bytesToHex(writeArguments(new ByteWriter(), transaction.session.args).finish()),
    gasLimit: gasLimitOf(transaction, rules, parent.protocolVersion),
    signer: signer && accountHashOf(signer),
    approvers: transaction.approvals.map((approval) => accountHashOf(approval.signer)),
    expiry: Math.min(transaction.timestamp + transaction.ttl, Number.MAX_SAFE_INTEGER),
    time: Math.max(Math.floor(now), timestamp + rules.minimumBlockTime),
    parent,
    rules,
  };
}
