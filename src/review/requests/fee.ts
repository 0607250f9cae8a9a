import { KNOWN_CHAINS } from '../../casper/chains.ts';
import type { Call, Transaction, V1Pricing } from '../../casper/transaction.ts';
import type { ArgumentRow, Field } from '../../model/review.ts';
import { formatCspr } from '../../text/amount.ts';
import { explainCode } from '../calls/programs/explain.ts';
import { recognise } from '../calls/recognise.ts';
import { isSystemCall } from '../calls/system/system-contracts.ts';
import { listArguments, motesOf } from '../draft/arguments.ts';
import type { FeeClass } from '../draft/clue.ts';
import { type Draft, joinParts, type Part } from '../draft/draft.ts';
import { protocolIn } from '../network/protocol.ts';
import { isNativeTransfer } from '../network/reason.ts';
import { amountFrom, found } from '../scene/context.ts';
import { sceneOf } from '../scene/make-scene.ts';
import type { Scene } from '../scene/scene.ts';
import { targetFields } from './target-fields.ts';

/** On mainnet and testnet. */
const PUBLIC_TRANSFER_FEE = 100_000_000n;

export interface Fee extends Part {
  paymentArguments?: ArgumentRow[];
}

function signingField(label: string, value: string, note?: string): Field {
  return { section: 'signing', label, value, ...(note && { note }) };
}

function feeField(value: string, note?: string): Field {
  return Object.assign(signingField('Fee', value, note), { role: 'fee' } as const);
}

function feeClassOf({ target, entryPoint }: Call, { scene, standard }: Draft): FeeClass {
  if (target.kind === 'wasm') return 'code';
  if (target.kind === 'native') return entryPoint.name === 'Transfer' ? 'transfer' : 'staking';
  if (isSystemCall(scene)) return 'staking';
  return standard ? 'token' : 'contract';
}

function statedFee(motes: bigint, feeClass: FeeClass): Part {
  const field = feeField(formatCspr(motes));
  return { fields: [field], clues: [{ kind: 'fee', motes, feeClass, rows: [field] }] };
}

function customFee(note: string): Part {
  const field = signingField('Payment', 'Custom', note);
  return { fields: [field], clues: [{ kind: 'custom-payment', rows: [field] }] };
}

function unstatedFee(value: string): Part {
  return { fields: [feeField(value)], clues: [] };
}

/** A second program, read as the session is. It has its own scene, since no fact is about its contract. */
function paymentProgram(payment: Call, { context, chainName, payer }: Scene): Fee {
  const { target } = payment;
  const contract = target.kind === 'stored' ? target.contract : undefined;
  const scene = sceneOf({ ...context, facts: undefined }, { chainName, payer, contract });
  const { rows, inputs, clues } = listArguments(payment.args, scene);
  const program =
    target.kind === 'wasm'
      ? explainCode(target.code, inputs, 'payment')
      : recognise(payment, inputs, scene, 'payment');
  return {
    ...joinParts(
      { fields: targetFields(payment, 'payment', scene), clues },
      program,
      unstatedFee('Decided by the payment program'),
      customFee('A second program runs to pay the fee.'),
    ),
    paymentArguments: rows,
  };
}

/** A native transfer costs the network's fixed fee, whatever it states. */
function transferFee(stated: bigint | undefined, { chainName = '', context }: Scene): Part {
  const rules = found(context.facts?.rules);
  const motes =
    amountFrom(rules?.value.transferGas) ?? (KNOWN_CHAINS.has(chainName) ? PUBLIC_TRANSFER_FEE : undefined);
  const fee = motes === undefined ? unstatedFee('Set by the network') : statedFee(motes, 'transfer');
  for (const field of fee.fields) {
    if (rules) field.source = rules.source;
    if (stated !== undefined && stated !== motes) {
      field.note = `The request states ${formatCspr(stated)}, but a transfer always costs the network’s fixed fee.`;
    }
  }
  return fee;
}

function deployFee(payment: Call, session: Call, feeClass: FeeClass, scene: Scene): Fee {
  if (payment.target.kind !== 'wasm' || payment.target.code.length > 0) return paymentProgram(payment, scene);
  const { rows, inputs, clues } = listArguments(payment.args, scene);
  const motes = motesOf(inputs);
  const stated = (): Part => (motes === undefined ? unstatedFee('Not stated') : statedFee(motes, feeClass));
  const fee = isNativeTransfer(session) ? transferFee(motes, scene) : stated();
  const amount = inputs.get('amount');
  const isProper = motes !== undefined && amount?.row.type === 'U512';
  if (!isProper) {
    const problem = `the fee’s “amount” is ${amount ? 'of the wrong type' : 'missing'}`;
    fee.clues.push({ kind: 'missing', problem, isOfFee: true, rows: fee.fields });
  }
  const isOrdinary = isProper && rows.length === 1;
  return {
    fields: fee.fields,
    clues: fee.clues.concat(clues),
    ...(!isOrdinary && { paymentArguments: rows }),
  };
}

function v1Fee(pricing: V1Pricing, feeClass: FeeClass, scene: Scene): Fee {
  if (pricing.kind === 'prepaid') {
    const receipt: Field = { ...signingField('Receipt', pricing.receipt), display: 'identifier' };
    return {
      fields: [feeField('Paid in advance'), signingField('Pricing mode', 'Prepaid'), receipt],
      clues: [],
    };
  }
  const isFixed = feeClass === 'transfer' && protocolIn(scene)?.fixesTransferFee;
  const limited = (stated: bigint): Part =>
    isFixed ? transferFee(stated, scene) : statedFee(stated, feeClass);
  const fee =
    pricing.kind === 'limited' ? limited(BigInt(pricing.amount)) : unstatedFee('Set by the network');
  if (pricing.kind === 'fixed') {
    fee.fields.push(signingField('Pricing mode', 'Fixed'));
    const factor = pricing.additionalComputationFactor;
    if (factor !== 0)
      fee.fields.push(
        signingField('Extra computation', String(factor), 'Asks for a larger, dearer class of transaction.'),
      );
  }
  if (pricing.gasPriceTolerance !== 1) {
    const note = 'The most by which the fee may be multiplied when the network is busy.';
    fee.fields.push(signingField('Gas price tolerance', String(pricing.gasPriceTolerance), note));
  }
  const isCustom = pricing.kind === 'limited' && !pricing.standardPayment;
  return isCustom ? joinParts(fee, customFee('The request’s own code runs to pay the fee.')) : fee;
}

/** The fee, and every member of the pricing that is not at its ordinary value. */
export function feeOf({ pricing, session }: Transaction, draft: Draft): Fee {
  const feeClass = feeClassOf(session, draft);
  if (pricing.kind !== 'deploy') return v1Fee(pricing, feeClass, draft.scene);
  const fee = deployFee(pricing.payment, session, feeClass, draft.scene);
  if (pricing.gasPrice !== 1)
    fee.fields.push(signingField('Gas price', String(pricing.gasPrice), 'The usual value is 1.'));
  return fee;
}
