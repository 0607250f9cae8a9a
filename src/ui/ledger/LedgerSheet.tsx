import { type ReactElement, useEffect, useState } from 'react';
import { LedgerFailure } from '../../ledger/failure.ts';
import type { LedgerScreens } from '../../model/ledger.ts';
import { refreshView } from '../approval/watch-view.ts';
import { Notice } from '../shared/Notice.tsx';
import { Sheet } from '../shared/Sheet.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { LedgerTrouble } from './LedgerTrouble.tsx';
import { setLeftOnLedger } from './LeftOnLedger.tsx';
import { useLedger } from './use-ledger.ts';
import './ledger.css';

interface Props {
  requestId: string;
  acknowledged: string[];
}

const CAVEATS: Record<NonNullable<LedgerScreens['caveat']>, ReactElement> = {
  'hash-may-differ': (
    <Notice severity="warning" title="The Ledger may show another hash">
      This program is too large for the Casper app to show its hash reliably, so the device cannot confirm
      what you sign. Approve only if you trust this computer and the site.
    </Notice>
  ),
  'program-claims': (
    <Notice severity="warning" title="The Ledger takes the program’s word">
      It may show this as staking, because the program’s arguments say so. The program can do something else.
    </Notice>
  ),
  'contract-claims': (
    <Notice severity="warning" title="The Ledger takes the call’s word">
      It may show this as staking, because of the call’s name. The request does not name the network’s auction
      contract by its hash, and any other contract can do something else.
    </Notice>
  ),
};

function Screens({ rows, isComplete, caveat }: LedgerScreens): ReactElement {
  return (
    <>
      {caveat && CAVEATS[caveat]}
      <dl className="card ledger-rows" aria-label="What the Ledger must show">
        {rows.map(({ label, value }) => (
          <div key={label}>
            <dt className="hint">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        Capital and small letters count as the same.
        {rows.some(({ value }) => value.endsWith(' motes')) && ' One CSPR is 1 000 000 000 motes.'}
        {!isComplete && ' The Ledger shows other rows too, but the hash covers everything.'}
      </p>
    </>
  );
}

function Signing({ requestId: id, acknowledged }: Props): ReactElement {
  const withLedger = useLedger();
  const { run, busy, error } = useAction();
  const [screens, setScreens] = useState<LedgerScreens>();
  const [isOnDevice, setOnDevice] = useState(false);

  async function sign(): Promise<void> {
    setOnDevice(false);
    setLeftOnLedger(false);
    const task = await insist('approval.ledgerTask', { id });
    setScreens(task.screens);
    const signature = await withLedger((app) =>
      app.sign(task.key, task.request, () => setOnDevice(true)),
    ).catch((failure: unknown) => {
      // Anything else is this screen going while the device was at work.
      if (!(failure instanceof LedgerFailure)) setLeftOnLedger(true);
      throw failure;
    });
    await insist('approval.sign', { id, acknowledged, signature }).finally(refreshView);
  }
  useEffect(() => {
    run(sign);
  }, []);

  const advice =
    screens?.caveat === 'hash-may-differ'
      ? 'Answer on the Ledger.'
      : 'Approve on the Ledger only if it shows this.';
  return (
    <>
      <p role="status" className="ledger-step">
        {busy && (isOnDevice ? advice : 'Sending it to the Ledger…')}
      </p>
      <LedgerTrouble message={error} />
      {error && (
        <button type="button" className="button primary" onClick={() => run(sign)}>
          Try again
        </button>
      )}
      {screens && <Screens {...screens} />}
    </>
  );
}

/** Once the review has changed the device is let go, so nothing that it signs afterwards is used. */
export function LedgerSheet({
  isStale,
  onClose,
  ...signing
}: Props & { isStale: boolean; onClose: () => void }): ReactElement {
  const [wasStale, setWasStale] = useState(false);
  if (isStale && !wasStale) setWasStale(true);
  return (
    <Sheet title="Sign on Ledger" onClose={onClose}>
      {wasStale ? (
        <div role="alert">
          <Notice severity="warning" title="Plainsign has learnt more about this request">
            Reject it on the Ledger, then go back and read it again. Nothing has been signed for the site.
          </Notice>
        </div>
      ) : (
        <Signing {...signing} />
      )}
    </Sheet>
  );
}
