import type { ReactElement } from 'react';
import browser from 'webextension-polyfill';
import { LedgerFailure } from '../../ledger/failure.ts';
import { ErrorNotice } from '../shared/Notice.tsx';

const NOT_FOUND = new LedgerFailure('not-found').message;

function openPairingTab(): void {
  browser.tabs.create({ url: browser.runtime.getURL('wallet.html#pair-ledger') });
}

/** What went wrong. A Ledger that is not found may just be unknown to this browser, as after a restore. */
export function LedgerTrouble({ message }: { message: string | undefined }): ReactElement {
  return (
    <>
      <ErrorNotice message={message} />
      {message === NOT_FOUND && (
        <button type="button" className="link-button" onClick={openPairingTab}>
          It is plugged in: find my Ledger in a tab
        </button>
      )}
    </>
  );
}
