import { type ReactElement, useEffect, useState } from 'react';
import type { HistoryEntry, HistoryView, UnlockedWallet } from '../../model/wallet.ts';
import { errorMessage } from '../../text/error-message.ts';
import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import { hostOf } from '../shared/host-of.ts';
import { Icon } from '../shared/Icon.tsx';
import { Identifier } from '../shared/Identifier.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { insist } from '../shared/worker.ts';
import { navigate } from './navigation.ts';
import { Empty } from './parts/Empty.tsx';
import { Form } from './parts/Form.tsx';
import { Link } from './parts/Link.tsx';
import { Page } from './parts/Page.tsx';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Read only when the user comes to it: each read counts as activity, and sites must not put off the auto-lock. */
function useHistory(): HistoryView | undefined {
  const [view, setView] = useState<HistoryView>();
  useEffect(() => {
    function load(): void {
      insist('wallet.history', {}).then(setView, (error: unknown) =>
        setView({ entries: [], problem: errorMessage(error) }),
      );
    }
    load();
    addEventListener('focus', load);
    return () => removeEventListener('focus', load);
  }, []);
  return view;
}

function Entry({ entry, wallet }: { entry: HistoryEntry; wallet: UnlockedWallet }): ReactElement {
  const approved = entry.outcome === 'approved';
  const account =
    wallet.accounts.find(({ publicKey }) => publicKey === entry.account)?.name ?? shorten(entry.account);
  const network =
    wallet.settings.networks.find(({ chainName }) => chainName === entry.chainName)?.label ?? entry.chainName;
  return (
    <li className="entry">
      <div className="cluster">
        <span className={approved ? 'badge accent' : 'badge'}>
          <Icon name={approved ? 'check' : 'close'} />
          {approved ? (entry.kind === 'decryption' ? 'Decrypted' : 'Signed') : 'Refused'}
        </span>
        <span className="hint">{TIME.format(entry.time)}</span>
      </div>
      <strong>
        <OutsideText text={visible(entry.headline)} />
      </strong>
      <span className="hint">
        <OutsideText text={visible([hostOf(entry.origin), account, network].filter(Boolean).join(' · '))} />
      </span>
      {entry.hash && <Identifier value={entry.hash} what="hash" />}
    </li>
  );
}

export function History({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const view = useHistory();
  const isEmpty = view?.entries.length === 0 && !view.problem;
  return (
    <Page
      title="History"
      lead="What you signed or refused in this browser. It does not say whether a transaction was sent, or how it ended."
    >
      <ErrorNotice message={view?.problem} />
      {isEmpty && <Empty title="Nothing yet">Requests appear here once you have answered them.</Empty>}
      {view && view.entries.length > 0 && (
        <ul className="card list">
          {view.entries.map((entry) => (
            <Entry key={entry.id} entry={entry} wallet={wallet} />
          ))}
        </ul>
      )}
      {view && !isEmpty && (
        <Link to="clear-history" className="button">
          Clear history
        </Link>
      )}
    </Page>
  );
}

export function ClearHistory(): ReactElement {
  return (
    <Page
      title="Clear the history?"
      back="history"
      lead="Plainsign also forgets whom you have paid and which tokens you have used, so it can no longer warn of look-alikes of them. This cannot be undone."
    >
      <Form
        action="Clear history"
        destructive
        onSubmit={() => insist('wallet.clearHistory', {}).then(() => navigate('history'))}
      />
    </Page>
  );
}
