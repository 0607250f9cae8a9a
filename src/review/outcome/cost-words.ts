import type { Outcome } from '../../model/outcome.ts';
import { CSPR_DECIMALS, formatCspr, formatUnits } from '../../text/amount.ts';

const HUNDREDTH = 10_000_000n;

/** To a hundredth of a CSPR, or to two digits where it is smaller than a tenth. */
function rounded(motes: bigint): bigint {
  let step = HUNDREDTH;
  while (step > 1n && motes < step * 10n) step /= 10n;
  return ((motes + step / 2n) / step) * step;
}

/** What it would cost, beside the most that it can. */
export function costText({ cost, offered = cost }: Outcome): string | undefined {
  if (cost === undefined || offered === undefined) return undefined;
  const [likely, most] = [rounded(BigInt(cost)), BigInt(offered)];
  if (cost === offered) return `The fee is ${formatCspr(most)}`;
  if (likely >= most) return `The fee is just under ${formatCspr(most)}`;
  return `The fee is about ${formatCspr(likely)}, at most ${formatUnits(most, CSPR_DECIMALS)}`;
}

/** The exact figures, for whoever asks. */
export function costBasis({ gas, cost, gasIsEstimate }: Outcome): string | undefined {
  if (!gas || !cost || gas === cost) return undefined;
  const words = (motes: string): string => `${gasIsEstimate ? 'about ' : ''}${formatCspr(BigInt(motes))}`;
  return `The fee comes to ${words(cost)}. It uses ${words(gas)} of gas, and the network keeps some or all of what is offered beyond that.`;
}
