import type { Call } from '../../casper/transaction.ts';
import type { Outcome } from '../../model/outcome.ts';
import { CSPR, formatCspr } from '../../text/amount.ts';
import { type Clue, cluesOf, type FeeClass } from '../draft/clue.ts';
import type { Scene } from '../scene/scene.ts';
import type { Finding, Rule } from './rule.ts';

/** Of what is offered and not used, the network may keep this much before that is worth a warning. */
const MOST_WASTE = 10n * CSPR;
/** The network keeps a quarter of what code leaves unused, so a smaller deposit wastes too little. */
const LEAST_DEPOSIT = 4n * MOST_WASTE;
/** The most that a site adds to a deposit for the gas itself. */
const MOST_GAS_BESIDE_DEPOSIT = 25n * CSPR;

interface Ceiling {
  motes: bigint;
  what: string;
}

const CEILINGS: Record<FeeClass, Ceiling> = {
  transfer: { motes: MOST_WASTE, what: 'a transfer' },
  staking: { motes: 50n * CSPR, what: 'this kind of request' },
  token: { motes: 100n * CSPR, what: 'a token call' },
  contract: { motes: 250n * CSPR, what: 'a contract call' },
  code: { motes: 1_000n * CSPR, what: 'running a program' },
};
/** A native call needs 2.5 CSPR, and gets nothing back. */
const NATIVE_CEILING: Ceiling = { ...CEILINGS.staking, motes: MOST_WASTE + 2_500_000_000n };
/** An exchange installs a contract for each new pool. */
const DAPP_CEILING: Ceiling = { ...CEILINGS.contract, motes: 500n * CSPR };

function ceilingFor(feeClass: FeeClass, { target }: Call, { dapp }: Scene): Ceiling {
  if (feeClass === 'staking' && target.kind === 'native') return NATIVE_CEILING;
  return feeClass === 'contract' && dapp ? DAPP_CEILING : CEILINGS[feeClass];
}

/** The gas of an install is hard to foresee, so its authors may offer a wide margin. */
function wasteIn({ status, gas, cost, changes }: Outcome): string | undefined {
  if (status !== 'succeeds' || !gas || !cost) return undefined;
  const [used, kept] = [BigInt(gas), BigInt(cost) - BigInt(gas)];
  const isMargin = kept <= used && changes.some(({ kind }) => kind === 'install');
  if (kept <= MOST_WASTE || isMargin) return undefined;
  return `In a dry run this needs only ${formatCspr(used)} of gas, yet it costs ${formatCspr(BigInt(cost))}: the network keeps a part of the fee that goes unused.`;
}

/** Some sites take the fee for the way to pay a contract, and add their deposit to it. */
function depositIn(fee: bigint, { args, target }: Call, { dapp }: Scene): string | undefined {
  if (dapp || target.kind === 'native') return undefined;
  const deposit = args
    .map(({ type, value }) => (type.name === 'U512' && value.kind === 'integer' ? value.value : 0n))
    .find((motes) => motes > LEAST_DEPOSIT && fee > motes && fee - motes <= MOST_GAS_BESIDE_DEPOSIT);
  if (deposit === undefined) return undefined;
  return `The fee of ${formatCspr(fee)} seems to include the request’s ${formatCspr(deposit)}. No contract receives a fee, and you would not get all of it back.`;
}

function findHighFee(clues: Clue[], scene: Scene): Finding | undefined {
  const [fee] = cluesOf(clues, 'fee');
  const session = cluesOf(clues, 'transaction')[0]?.transaction.session;
  if (!fee || !session) return undefined;
  const { motes, feeClass, rows } = fee;
  const { outcome } = scene.context;
  const ceiling = ceilingFor(feeClass, session, scene);
  const message =
    (outcome && wasteIn(outcome)) ??
    depositIn(motes, session, scene) ??
    (motes > ceiling.motes &&
      `A fee of ${formatCspr(motes)} is far more than ${ceiling.what} usually costs. You may get none of it back.`);
  return message ? { message, rows } : undefined;
}

export const FEE_RULES: Rule[] = [
  { id: 'high-fee', severity: 'warning', title: 'High fee', check: findHighFee },
];
