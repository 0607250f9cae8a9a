import { clTypeName } from '../../casper/cl-type.ts';
import type { Call, Transaction } from '../../casper/transaction.ts';
import type { ChainRules } from '../../model/chain-facts.ts';
import { formatCspr } from '../../text/amount.ts';
import { counted } from '../words/wording.ts';
import { integerArgument, isNativeTransfer, type Reasons } from './reason.ts';

// What casper-node 2.0.3 refuses by its chainspec alone.

const DURATIONS: [unit: string, ms: number][] = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1_000],
];

function durationWords(milliseconds: number): string {
  const [unit, size] = DURATIONS.find(([, size]) => milliseconds % size === 0) ?? ['millisecond', 1];
  return counted(Math.floor(milliseconds / size), unit);
}

function typeOf({ args }: Call, name: string): string | undefined {
  const argument = args.find((each) => each.name === name);
  return argument && clTypeName(argument.type);
}

function pricingReasons({ pricing, session }: Transaction, rules: ChainRules): Reasons {
  const tolerance =
    pricing.kind === 'deploy'
      ? pricing.gasPrice
      : pricing.kind === 'prepaid'
        ? undefined
        : pricing.gasPriceTolerance;
  const isOffered = {
    deploy: true,
    limited: rules.pricing === 'payment_limited',
    fixed: rules.pricing === 'fixed',
    prepaid: rules.allowsPrepaid,
  }[pricing.kind];
  const isStandard =
    pricing.kind === 'deploy' &&
    pricing.payment.target.kind === 'wasm' &&
    pricing.payment.target.code.length === 0;
  const needsAmount = pricing.kind === 'deploy' && (isStandard || !isNativeTransfer(session));
  return [
    !isOffered && { text: 'The network does not offer this way of paying the fee.', label: 'Fee' },
    tolerance !== undefined &&
      (tolerance < rules.minGasPrice || tolerance > 255) && {
        text: `Its gas price must lie from ${rules.minGasPrice} to 255.`,
      },
    needsAmount &&
      typeOf(pricing.payment, 'amount') !== 'U512' && { text: 'Its payment states no amount.', label: 'Fee' },
    pricing.kind === 'deploy' &&
      pricing.payment.target.kind === 'native' && { text: 'A transfer cannot be its payment.' },
  ];
}

function targetReasons({ session: { target, entryPoint } }: Transaction): Reasons {
  const isCall = entryPoint.kind === 'built-in' && entryPoint.name === 'Call';
  const isCustom = entryPoint.kind === 'custom';
  const fits = { native: !isCall && !isCustom, stored: isCustom, wasm: isCall || isCustom }[target.kind];
  return [
    !fits && { text: 'Its entry point does not fit this type of request.', label: 'Entry point' },
    target.kind === 'wasm' && target.code.length === 0 && { text: 'Its program is empty.', label: 'Size' },
  ];
}

/** A node checks every argument of a TransactionV1's native call, and two of a Deploy's transfer. */
function nativeReasons({ format, session }: Transaction, rules: ChainRules, isMalformed: boolean): Reasons {
  if (session.target.kind !== 'native') return [];
  const { name } = session.entryPoint;
  const amount = integerArgument(session, 'amount');
  const isBelow = (value: bigint | undefined, least: string): boolean =>
    value !== undefined && value < BigInt(least);
  const isAbove = (value: bigint | undefined, most: string | number): boolean =>
    value !== undefined && value > BigInt(most);
  const isV1 = format === 'TransactionV1';
  const lacksEssentials = typeOf(session, 'amount') !== 'U512' || !typeOf(session, 'target');
  return [
    isMalformed && { text: 'A detail is missing or of the wrong type.', costsFee: !isV1 && !lacksEssentials },
    name === 'Transfer' &&
      isBelow(amount, rules.minTransfer) && {
        text: `The least transfer is ${formatCspr(BigInt(rules.minTransfer))}.`,
        label: 'Amount',
      },
    isV1 &&
      name === 'Transfer' &&
      typeOf(session, 'target') === 'Key' && {
        text: 'Only a Deploy may give its recipient as a Key.',
        label: 'Recipient',
      },
    isV1 &&
      /^(Transfer|Burn)$/.test(name) &&
      typeOf(session, 'source') === 'Option<URef>' && {
        text: 'Only a Deploy may give its source as an Option.',
      },
    name === 'ActivateBid' &&
      !isMalformed &&
      !typeOf(session, 'validator') && { text: 'It names its validator as only 1.x networks did.' },
    /^(Burn|AddBid)$/.test(name) && amount === 0n && { text: 'Its amount is 0.', label: 'Amount' },
    /^(Delegate|Redelegate)$/.test(name) &&
      isAbove(amount, rules.maxDelegation) && {
        text: `The largest delegation is ${formatCspr(BigInt(rules.maxDelegation))}.`,
        label: 'Amount',
      },
    name === 'AddBid' &&
      (isBelow(integerArgument(session, 'minimum_delegation_amount'), rules.minDelegation) ||
        isAbove(integerArgument(session, 'maximum_delegation_amount'), rules.maxDelegation) ||
        isAbove(integerArgument(session, 'reserved_slots'), rules.maxDelegators)) && {
        text: 'Its delegation limits or reserved slots lie outside the network’s.',
      },
  ];
}

export function chainspecReasons(transaction: Transaction, rules: ChainRules, isMalformed: boolean): Reasons {
  const { ttl, dependencies, approvals } = transaction;
  return [
    ...nativeReasons(transaction, rules, isMalformed),
    ...targetReasons(transaction),
    ...pricingReasons(transaction, rules),
    ttl > rules.maxTtlMs && {
      text: `It stays valid for ${durationWords(ttl)}, and the longest is ${durationWords(rules.maxTtlMs)}.`,
      label: 'Expires',
    },
    dependencies.length > 0 && { text: 'The network no longer takes dependencies.', label: 'Depends on' },
    approvals.length > rules.maxAssociatedKeys && {
      text: `It has more than ${counted(rules.maxAssociatedKeys, 'approval')}.`,
    },
  ];
}
