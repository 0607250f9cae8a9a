import type { ReactElement } from 'react';
import { holderOf } from '../../../model/address-names.ts';
import type { Ending } from '../../../model/chain-facts.ts';
import type { Fact } from '../../../model/facts.ts';
import type { HistoryEntry, UnlockedWallet } from '../../../model/wallet.ts';
import { shorten } from '../../../text/shorten.ts';
import { localMoment } from '../../../text/time-words.ts';
import { visible } from '../../../text/visible.ts';
import { hostOf } from '../../shared/host-of.ts';
import { Icon } from '../../shared/Icon.tsx';
import { Identifier } from '../../shared/Identifier.tsx';
import { OutsideText } from '../../shared/OutsideText.tsx';
import { Link } from '../parts/Link.tsx';
import { nameAt } from '../words.ts';
import { isSignedTransaction, Outcome } from './Outcome.tsx';

function Recipient({ address, wallet }: { address: string; wallet: UnlockedWallet }): ReactElement {
  const name = nameAt(wallet, address);
  return (
    <p className="entry-line">
      <span className="hint">To</span>
      {name && <strong>{name}</strong>}
      <Identifier value={visible(address)} what="recipient" />
      {holderOf(address) && !name && (
        <Link
          to={`name-recipient/${address}`}
          className="link-button"
          aria-label={`Name it: ${shorten(address)}`}
        >
          Name it
        </Link>
      )}
    </p>
  );
}

interface Props {
  entry: HistoryEntry;
  wallet: UnlockedWallet;
  /** What the node was asked about it on this visit. */
  asked?: Fact<Ending>;
}

export function Entry({ entry, wallet, asked }: Props): ReactElement {
  const approved = entry.outcome === 'approved';
  const account =
    wallet.accounts.find(({ publicKey }) => publicKey === entry.account)?.name ?? shorten(entry.account);
  const network = wallet.settings.networks.find(({ chainName }) => chainName === entry.chainName);
  const explorer = isSignedTransaction(entry) ? network?.explorerUrl : undefined;
  const place = [hostOf(entry.origin), account, network?.label ?? entry.chainName];
  return (
    <li className="entry">
      <div className="cluster">
        <span className={approved ? 'badge accent' : 'badge'}>
          <Icon name={approved ? 'check' : 'close'} />
          {approved ? (entry.kind === 'decryption' ? 'Decrypted' : 'Signed') : 'Refused by you'}
        </span>
        <span className="hint">{localMoment(entry.time)}</span>
      </div>
      <strong>
        <OutsideText text={visible(entry.headline)} />
      </strong>
      <span className="hint">
        <OutsideText text={visible(place.filter(Boolean).join(' · '))} />
      </span>
      <Outcome kept={entry.ending} asked={asked} expiresAt={approved ? entry.expiresAt : undefined} />
      {entry.recipients?.map((address) => (
        <Recipient key={address} address={address} wallet={wallet} />
      ))}
      {entry.hash && (
        <p className="entry-line">
          <span className="hint">Hash</span>
          <Identifier value={entry.hash} what="hash" />
          {explorer && (
            <a
              className="link-button"
              href={explorer + encodeURIComponent(entry.hash)}
              target="_blank"
              rel="noreferrer"
            >
              See on {new URL(explorer).host}
            </a>
          )}
        </p>
      )}
    </li>
  );
}
