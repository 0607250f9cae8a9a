import type { ReactElement } from 'react';
import type { OpenFile } from '../../../messages/files.ts';
import type { UnlockedWallet } from '../../../model/wallet.ts';
import { AccountLabel } from '../../shared/AccountLabel.tsx';
import { Notice } from '../../shared/Notice.tsx';
import { nameAt } from '../words.ts';

const STANDINGS = { valid: 'Verified', invalid: 'Does not verify', shortened: 'Left out' };

export function Signatures({
  file: { signers },
  wallet,
}: {
  file: OpenFile;
  wallet: UnlockedWallet;
}): ReactElement {
  const has = (wanted: string): boolean => signers.some(({ standing }) => standing === wanted);
  return (
    <section className="group" aria-label="Signatures">
      <h2 className="eyebrow">Signatures</h2>
      {signers.length === 0 ? (
        <p className="hint">Nobody has signed it yet.</p>
      ) : (
        <ul className="card list">
          {signers.map(({ publicKey, standing }) => (
            <li key={publicKey} className="item">
              <AccountLabel account={{ publicKey, name: nameAt(wallet, publicKey) ?? 'Another signer' }} />
              <span className={`badge ${standing === 'valid' ? 'accent' : ''}`}>{STANDINGS[standing]}</span>
            </li>
          ))}
        </ul>
      )}
      {has('invalid') && (
        <Notice severity="warning" title="A signature does not verify">
          The network refuses the file until that key signs it again.
        </Notice>
      )}
      {has('shortened') && (
        <Notice severity="warning" title="A signature was cut short">
          casper-client printed only its length, so the saved file goes without it. Run the command again with
          -vv, and merge that copy.
        </Notice>
      )}
    </section>
  );
}
