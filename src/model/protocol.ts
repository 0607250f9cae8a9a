/**
 * What differs between protocols, and the version that brought it. The review and the dry run both ask here. Two more
 * differences need no row, since a chainspec states them: a block's gas limit and the least commission.
 */
const SINCE = {
  /** A TransactionV1's native transfer costs the fixed fee, whatever it states, as a Deploy's always has. */
  fixesTransferFee: '2.0.4',
  /** `add_bid` keeps the delegation limits that it omits, and sets those that it gives. */
  keepsBidLimits: '2.1.0',
  /** A top-up has no minimum, and the maximum holds for the whole stake. Before, both held for each amount. */
  limitsWholeStake: '2.1.2',
  /** Withdrawing more than the bid fails. Before, it took the bid. */
  refusesExcessWithdrawal: '2.1.2',
  /** Keys have the tag 25, `rewards-handling`. */
  hasRewardsKey: '2.2.0',
  /**
   * The security fixes of 2.2.2, which could be read and not run. Where one would change what code sees, the result is
   * unknown, and a sentence says only what holds with and without them.
   */
  mayHaveUntestedFixes: '2.2.1',
};

/** What mainnet and testnet run, and the newest protocol whose rules were checked. */
export const LATEST_PROTOCOL = '2.2.2';

/** Those of the real nodes in the tests. */
export const TESTED_PROTOCOLS = ['2.0.3', '2.2.0'];

export interface Protocol extends Record<keyof typeof SINCE, boolean> {
  version: string;
  /** It may have rules that Plainsign has never seen, so what the engine does not recognise is unknown. */
  isNewerThanChecked: boolean;
}

/** Negative where the first is the older. What is no version counts as newer than any. */
function compare(version: string, known: string): number {
  const parts = /^(\d+)\.(\d+)\.(\d+)$/.exec(version)?.slice(1);
  if (!parts) return 1;
  const steps = known.split('.').map((part, index) => Number(parts[index]) - Number(part));
  return steps.find((step) => step !== 0) ?? 0;
}

export function protocolOf(version: string): Protocol {
  const rules = Object.entries(SINCE).map(([rule, since]) => [rule, compare(version, since) >= 0]);
  return { ...Object.fromEntries(rules), version, isNewerThanChecked: compare(version, LATEST_PROTOCOL) > 0 };
}
