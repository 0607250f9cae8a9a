import type { Outcome } from '../../model/outcome.ts';
import { formatCspr } from '../../text/amount.ts';

/** 0.1 CSPR. */
const STEP = 100_000_000n;
/** The token decides what its call burns, and the node what the least fee is. An honest revocation needs a few CSPR. */
const MOST = 15_000_000_000n;

/** A fifth more than its dry run needed, since the state may move. With no figure from a run, twice the network's least. */
function feeCalledFor(baseline: bigint, outcome: Outcome | undefined): bigint {
  const needed = outcome?.feeNeeded ?? (outcome?.status === 'succeeds' ? outcome.gas : undefined);
  if (needed === undefined) return outcome?.status === 'fails' ? baseline : 2n * baseline;
  const fee = (((BigInt(needed) * 6n) / 5n + STEP - 1n) / STEP) * STEP;
  return fee > baseline ? fee : baseline;
}

/** What to offer for a revocation, in motes. Throws where that is more than the wallet offers by itself. */
export function revocationFee(baseline: bigint, outcome: Outcome | undefined): bigint {
  const fee = feeCalledFor(baseline, outcome);
  if (fee <= MOST) return fee;
  const [cause, advice] =
    2n * baseline > MOST
      ? ['The node says that the network’s fees are so high', 'Choose another node in Settings.']
      : [
          'This token’s code uses so much gas',
          'Move what it covers to another account, or revoke it on the token’s own site if you accept that fee.',
        ];
  throw new Error(
    `${cause} that revoking needs a fee of ${formatCspr(fee)}. Plainsign offers at most ${formatCspr(MOST)} by itself. ${advice}`,
  );
}
