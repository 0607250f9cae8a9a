import './buffer-global.ts';
import TransportWebHID from '@ledgerhq/hw-transport-webhid';
import { CasperApp, type Exchange } from '../../ledger/casper-app.ts';
import { LedgerFailure, type LedgerProblem } from '../../ledger/failure.ts';
import { Buffer } from './buffer-global.ts';

type Device = Awaited<ReturnType<typeof TransportWebHID.list>>[number];
type Work<T> = (app: CasperApp) => Promise<T>;

/** A device that still shows an earlier request answers nothing else. */
const SILENCE_MS = 10_000;

/** With these, another Ledger that is plugged in may be the right one. */
const TRY_THE_NEXT: readonly LedgerProblem[] = ['in-use', 'locked', 'wrong-app', 'wrong-device'];

/** The transport waits for ever on a device that has gone, so each exchange also ends with the cable or the signal. */
function exchangeOver(transport: TransportWebHID, signal: AbortSignal): Exchange {
  const ended = new Promise<never>((_, reject) => {
    transport.on('disconnect', () => reject(new LedgerFailure('unplugged')));
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  ended.catch(() => undefined);
  return async (apdu, waitsForUser) => {
    signal.throwIfAborted();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_, reject) => {
      if (!waitsForUser) timer = setTimeout(() => reject(new LedgerFailure('silent')), SILENCE_MS);
    });
    const reply = transport
      .exchange(Buffer.from(apdu))
      .catch(() => Promise.reject(new LedgerFailure('unplugged')));
    return Promise.race([reply, ended, silence]).finally(() => clearTimeout(timer));
  };
}

async function withDevice<T>(device: Device, work: Work<T>, signal: AbortSignal): Promise<T> {
  const transport = await TransportWebHID.open(device).catch(() =>
    Promise.reject(new LedgerFailure('in-use')),
  );
  try {
    return await work(await CasperApp.open(exchangeOver(transport, signal)));
  } finally {
    // Not the transport's own `close`, which waits for an answer that may never come.
    device.removeEventListener('inputreport', transport.onInputReport);
    await device.close().catch(() => undefined);
  }
}

/** Works with a Ledger that was paired before, and closes it afterwards. */
export async function withLedger<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
  let failure = new LedgerFailure('not-found');
  for (const device of await TransportWebHID.list()) {
    try {
      return await withDevice(device, work, signal);
    } catch (error) {
      if (!(error instanceof LedgerFailure && TRY_THE_NEXT.includes(error.problem))) throw error;
      // A device that is merely another one says least about what to do.
      if (failure.problem === 'not-found' || error.problem !== 'wrong-device') failure = error;
    }
  }
  throw failure;
}
