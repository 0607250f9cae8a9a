import { argumentsSize, signedSize } from '../../casper/size.ts';
import type { Transaction } from '../../casper/transaction.ts';
import type { ChainRules, Lane } from '../../model/chain-facts.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { counted } from '../words/wording.ts';
import { integerArgument, isNativeTransfer, type Reasons } from './reason.ts';

// As casper-node 2.0.3 sorts transactions into lanes, and checks their size and payment.

const SNAKE_CASE = /(?<=[a-z])(?=[A-Z])/g;

function lanesFor({ session: { target, entryPoint } }: Transaction, { lanes }: ChainRules): Lane[] {
  if (target.kind === 'native')
    return [['Transfer', 'Burn'].includes(entryPoint.name) ? lanes.mint : lanes.auction];
  return target.kind === 'wasm' && target.installsOrUpgrades ? [lanes.install] : lanes.wasm;
}

/** `undefined` where the network sets the fee. */
function paymentOf({ session, pricing }: Transaction, rules: ChainRules): bigint | undefined {
  if (pricing.kind === 'limited') return BigInt(pricing.amount);
  if (pricing.kind !== 'deploy' || isNativeTransfer(session)) return undefined;
  return rules.pricing === 'payment_limited' ? integerArgument(pricing.payment, 'amount') : undefined;
}

function leastPayment({ session: { target, entryPoint } }: Transaction, rules: ChainRules): bigint {
  if (target.kind !== 'native') return BigInt(rules.baseline);
  // The node prices an activation as a bid.
  const name =
    entryPoint.name === 'ActivateBid' ? 'add_bid' : entryPoint.name.replace(SNAKE_CASE, '_').toLowerCase();
  return BigInt((Object.hasOwn(rules.nativeGas, name) && rules.nativeGas[name]) || 1);
}

function largest(values: (number | bigint | string)[]): bigint {
  return values.map(BigInt).sort((first, second) => Number(second - first))[0] ?? 0n;
}

export function laneReasons(
  transaction: Transaction,
  rules: ChainRules,
  signer: string | undefined,
): Reasons {
  const { session, pricing } = transaction;
  const lanes = lanesFor(transaction, rules);
  const size = signedSize(transaction, signer);
  const sessionBytes = argumentsSize(session.args);
  const paymentBytes = pricing.kind === 'deploy' ? argumentsSize(pricing.payment.args) : 0;
  // A TransactionV1 puts a tag before its arguments, and a Deploy's transfer has no limit but the Deploy's own.
  const laneBytes =
    pricing.kind !== 'deploy'
      ? sessionBytes + 1
      : isNativeTransfer(session)
        ? 0
        : sessionBytes + paymentBytes;
  const roomy = lanes.filter(
    ({ maxBytes, maxArgumentBytes }) => size <= maxBytes && laneBytes <= maxArgumentBytes,
  );
  const maxBytes = largest(lanes.map((lane) => lane.maxBytes));
  const overArguments = (bytes: number, most: number | bigint): Reasons[number] =>
    bytes > most && {
      text: `Its arguments take ${counted(bytes, 'byte')}, and the most is ${formatUnits(BigInt(most))}.`,
    };
  const payment = paymentOf(transaction, rules);
  const least = leastPayment(transaction, rules);
  // Only the lanes that a payment chooses among are held to their own gas.
  const laneGas =
    lanes === rules.lanes.wasm
      ? largest((roomy.length > 0 ? roomy : lanes).map(({ maxGas }) => maxGas))
      : undefined;
  const blockGas = BigInt(rules.blockGasLimit);
  const most = laneGas !== undefined && laneGas < blockGas ? laneGas : blockGas;
  const isTooLarge = size > maxBytes;
  const argumentReason =
    (pricing.kind === 'deploy' &&
      (overArguments(sessionBytes, rules.maxSessionArgumentBytes) ||
        overArguments(paymentBytes, rules.maxPaymentArgumentBytes))) ||
    overArguments(laneBytes, largest(lanes.map((lane) => lane.maxArgumentBytes)));
  return [
    isTooLarge && {
      text: `It takes ${counted(size, 'byte')}, and the most is ${formatUnits(maxBytes)}.`,
      label: 'Size',
    },
    argumentReason,
    roomy.length === 0 &&
      !isTooLarge &&
      !argumentReason && { text: 'No lane has room for both it and its arguments.' },
    payment !== undefined &&
      payment < least && { text: `The least fee for it is ${formatCspr(least)}.`, label: 'Fee' },
    payment !== undefined &&
      payment > most && { text: `The highest fee for it is ${formatCspr(most)}.`, label: 'Fee' },
  ];
}
