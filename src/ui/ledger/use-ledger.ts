import { useEffect, useState } from 'react';
import type { CasperApp } from '../../ledger/casper-app.ts';
import { LedgerFailure } from '../../ledger/failure.ts';

interface WebHid {
  requestDevice: (options: { filters: { vendorId: number }[] }) => Promise<unknown[]>;
}

const LEDGER_VENDOR = 0x2c97;

const webHid = (): WebHid | undefined => (navigator as { hid?: WebHid }).hid;

/** Why this browser cannot reach a Ledger, if it cannot. */
export function ledgerObstacle(): string | undefined {
  return webHid() ? undefined : new LedgerFailure('no-webhid').message;
}

/** Opens the browser's list of devices. It needs a click, and a tab: a popup shows no list. */
export async function pairLedger(): Promise<void> {
  const chosen = await webHid()?.requestDevice({ filters: [{ vendorId: LEDGER_VENDOR }] });
  if (!chosen?.length) throw new LedgerFailure(chosen ? 'not-found' : 'no-webhid');
}

export type WithLedger = <T>(work: (app: CasperApp) => Promise<T>) => Promise<T>;

/** The way to the device, which is loaded on first use. The device is let go when the component goes. */
export function useLedger(): WithLedger {
  const [gone] = useState(() => new AbortController());
  useEffect(() => () => gone.abort(), [gone]);
  return async (work) => {
    if (!webHid()) throw new LedgerFailure('no-webhid');
    return (await import('./webhid.ts')).withLedger(work, gone.signal);
  };
}
