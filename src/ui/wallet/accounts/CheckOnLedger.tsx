import { type ReactElement, useState } from 'react';
import type { DerivedKey } from '../../../model/wallet.ts';
import { LedgerTrouble } from '../../ledger/LedgerTrouble.tsx';
import { useLedger } from '../../ledger/use-ledger.ts';
import { Notice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';

export function CheckOnLedger({ index, publicKey }: DerivedKey): ReactElement {
  const withLedger = useLedger();
  const { run, busy, error } = useAction();
  const [isConfirmed, setConfirmed] = useState(false);
  async function check(): Promise<void> {
    setConfirmed(false);
    await withLedger((app) => app.showAddress({ index, publicKey }));
    setConfirmed(true);
  }
  return (
    <div className="stack">
      <button type="button" className="button" aria-disabled={busy} onClick={() => run(check)}>
        Check the address on the Ledger
      </button>
      {(busy || isConfirmed) && (
        <div role="status">
          <Notice
            severity="info"
            title={busy ? 'Approve only if the Ledger shows this' : 'The Ledger holds this address'}
          >
            <p className="mono">{publicKey}</p>
            {busy && <p>Capital and small letters count as the same.</p>}
          </Notice>
        </div>
      )}
      <LedgerTrouble message={error} />
    </div>
  );
}
