import type { OutcomeChange } from '../../model/outcome.ts';

/** What a change is of, and how good it is for the payer. */
function measure(change: OutcomeChange): [subject: string, worth: bigint] {
  switch (change.kind) {
    case 'cspr':
      return [`cspr ${change.purse}`, BigInt(change.amount)];
    case 'stake':
      return [`stake ${change.validator} ${change.movesTo} ${change.purse}`, BigInt(change.amount)];
    case 'token':
    case 'nft':
      return [`${change.kind} ${change.package} ${change.id}`, BigInt(change.amount)];
    case 'allowance':
      return [
        `allowance ${change.package} ${change.spender.hash}`,
        BigInt(change.before) - BigInt(change.amount),
      ];
    case 'install':
      return ['install', 0n];
    default:
      return [JSON.stringify(change), -1n];
  }
}

function totals(changes: OutcomeChange[]): Map<string, bigint> {
  const sums = new Map<string, bigint>();
  for (const [subject, worth] of changes.map(measure)) sums.set(subject, (sums.get(subject) ?? 0n) + worth);
  return sums;
}

/** Small drifts, such as interest over the time to expiry, are no news. */
const TOLERANCE = 1000n;

/** Whether the payer loses or grants more in `later`, or gets less. */
export function isWorse(later: OutcomeChange[], now: OutcomeChange[]): boolean {
  const [then, first] = [totals(later), totals(now)];
  return [...then.keys(), ...first.keys()].some((subject) => {
    const expected = first.get(subject) ?? 0n;
    return (then.get(subject) ?? 0n) < expected - (expected < 0n ? -expected : expected) / TOLERANCE;
  });
}
