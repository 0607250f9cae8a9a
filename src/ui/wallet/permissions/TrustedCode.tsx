import { type ReactElement, useState } from 'react';
import { savedName } from '../../../model/address-names.ts';
import { type Trust, trustKey } from '../../../model/trust.ts';
import type { UnlockedWallet } from '../../../model/wallet.ts';
import { formatCspr } from '../../../text/amount.ts';
import { shorten } from '../../../text/shorten.ts';
import { localDate } from '../../../text/time-words.ts';
import { hostOf } from '../../shared/host-of.ts';
import { Identifier } from '../../shared/Identifier.tsx';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { insist } from '../../shared/worker.ts';
import { focusHeading } from '../parts/Page.tsx';

const AT_A_TIME = 10;

function titleOf({ kind, hash, origin }: Trust, { addressNames }: UnlockedWallet): string {
  if (kind === 'program') return origin ? `A program from ${hostOf(origin)}` : 'A program from a file';
  return (
    savedName(addressNames, `hash-${hash}`)?.name ??
    (kind === 'package' ? 'A contract package' : 'A contract')
  );
}

function extentOf({ motes, target, time }: Trust): string {
  const what = motes === undefined ? 'With the whole account' : `With up to ${formatCspr(BigInt(motes))}`;
  return [what + (target ? `, to call ${shorten(target)}` : ''), localDate(time)].join(' · ');
}

export function TrustedCode({
  wallet,
  chainName,
}: {
  wallet: UnlockedWallet;
  chainName: string;
}): ReactElement | null {
  const { run, error } = useAction();
  const [count, setCount] = useState(AT_A_TIME);
  const trusted = wallet.trusted.filter((record) => record.chainName === chainName);
  if (trusted.length === 0) return null;
  return (
    <section className="group" aria-label="Trusted code">
      <h2 className="eyebrow">Trusted code</h2>
      <p className="hint">
        Any of your accounts can sign for these without the question of trust. Forget one, and Plainsign asks
        again.
      </p>
      <ErrorNotice message={error} />
      <ul className="card list">
        {trusted.slice(0, count).map((record) => (
          <li key={trustKey(record)} className="item">
            <span className="item-text">
              <strong>{titleOf(record, wallet)}</strong>
              <Identifier value={record.hash} what="hash" quiet />
              <span className="hint">{extentOf(record)}</span>
            </span>
            <button
              type="button"
              className="button small"
              aria-label={`Forget ${shorten(record.hash)}`}
              onClick={() =>
                run(() => insist('wallet.forgetTrust', { key: trustKey(record) }).then(focusHeading))
              }
            >
              Forget
            </button>
          </li>
        ))}
      </ul>
      {trusted.length > count && (
        <button type="button" className="button" onClick={() => setCount(count + AT_A_TIME)}>
          Show more trusted code
        </button>
      )}
    </section>
  );
}
