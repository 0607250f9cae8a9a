import { CLOCK_MARGIN_MS, isUnderWay, type Revocation } from '../../model/grants.ts';
import type { RevocationRow } from '../../model/permissions.ts';
import { formatCspr } from '../../text/amount.ts';
import { localTime } from '../../text/time-words.ts';
import { hasEnded, type Reading } from './readings.ts';
import { isLeaving } from './sending.ts';

// How far a revocation has come, in words.

type Progress = Omit<RevocationRow, 'hash'>;

function afterSuccess(cost: string, reading: Reading, isRecent: boolean): Progress | undefined {
  const detail = `It cost ${formatCspr(BigInt(cost))}.`;
  if (hasEnded(reading)) return { status: 'done', detail };
  if (!reading.state) return { status: 'unconfirmed', detail };
  // A node tells of a result a moment before its state shows it.
  return isRecent
    ? { status: 'waiting', detail: 'It has run, but the token does not show that yet.' }
    : undefined;
}

function whileUnderWay(revocation: Revocation, { ending }: Reading): Progress {
  if (ending?.status === 'pending' || isLeaving(revocation))
    return { status: 'waiting', detail: 'It is waiting for a block.' };
  if (!revocation.refusal) {
    const whether = ending ? 'The node does not have it.' : 'The node has not said whether it arrived.';
    return { status: 'unsent', detail: `${whether} Sending it again cannot cost a second fee.` };
  }
  const free = Math.ceil((revocation.expiresAt + CLOCK_MARGIN_MS) / 60_000) * 60_000;
  return {
    status: 'refused',
    detail: `${revocation.refusal} Fix the cause or choose another node in Settings, and send it again at no extra fee. You can sign a new one from ${localTime(free)}.`,
  };
}

export function progressOf(revocation: Revocation, reading: Reading, now: number): Progress | undefined {
  const { ending } = reading;
  if (ending?.status === 'succeeded') return afterSuccess(ending.cost, reading, isUnderWay(revocation, now));
  if (isUnderWay(revocation, now)) return whileUnderWay(revocation, reading);
  const detail = revocation.failure ?? revocation.refusal;
  if (detail) return { status: 'failed', detail };
  return ending && !revocation.hasRun
    ? { status: 'failed', detail: 'It expired before it ran, and cost nothing.' }
    : undefined;
}
