import { type ReactElement, useEffect, useState } from 'react';
import type { Ending } from '../../../model/chain-facts.ts';
import type { Fact } from '../../../model/facts.ts';
import { askableNetwork } from '../../../model/settings.ts';
import type { HistoryEntry, HistoryView, UnlockedWallet } from '../../../model/wallet.ts';
import { errorMessage } from '../../../text/error-message.ts';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { insist } from '../../shared/worker.ts';
import { Empty } from '../parts/Empty.tsx';
import { Link } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';
import { Entry } from './Entry.tsx';
import { isSignedTransaction } from './Outcome.tsx';

const AT_A_TIME = 20;

type Endings = Record<string, Fact<Ending>>;

function readHistory(): Promise<HistoryView> {
  return insist('wallet.history', {}).catch((error: unknown) => ({
    entries: [],
    problem: errorMessage(error),
  }));
}

export function History({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const [view, setView] = useState<HistoryView>();
  const [count, setCount] = useState(AT_A_TIME);
  const [endings, setEndings] = useState<Endings>({});
  const canAsk = (entry: HistoryEntry): boolean =>
    isSignedTransaction(entry) && askableNetwork(wallet.settings, entry.chainName) !== undefined;

  async function ask(entries: HistoryEntry[]): Promise<void> {
    const ids = entries.filter(canAsk).map(({ id }) => id);
    if (ids.length === 0) return;
    const all = (fact: Fact<Ending>): Endings => Object.fromEntries(ids.map((id) => [id, fact]));
    setEndings((known) => ({ ...known, ...all({ status: 'pending' }) }));
    const answers = await insist('wallet.endings', { ids }).catch((error: unknown) =>
      all({ status: 'unavailable', reason: errorMessage(error) }),
    );
    setEndings((known) => ({ ...known, ...all({ status: 'none' }), ...answers }));
  }
  const askAboutOpen = (entries: HistoryEntry[]): Promise<void> =>
    ask(entries.filter(({ ending }) => !ending));

  // The node is asked as the page opens, and then only on a click.
  useEffect(() => {
    readHistory().then((first) => {
      setView(first);
      askAboutOpen(first.entries.slice(0, AT_A_TIME));
    });
    // A site can move the focus, so coming back reads only what is stored.
    const reread = (): Promise<void> => readHistory().then(setView);
    addEventListener('focus', reread);
    return () => removeEventListener('focus', reread);
  }, []);

  const entries = view?.entries ?? [];
  const shown = entries.slice(0, count);
  const isEmpty = view && entries.length === 0 && !view.problem;
  function showOlder(): void {
    setCount(count + AT_A_TIME);
    askAboutOpen(entries.slice(count, count + AT_A_TIME));
  }
  async function checkAgain(): Promise<void> {
    for (let start = 0; start < shown.length; start += AT_A_TIME)
      await ask(shown.slice(start, start + AT_A_TIME));
  }
  return (
    <Page
      title="History"
      lead="What you signed or refused in this browser. Sending what a site asked for is up to that site."
    >
      <ErrorNotice message={view?.problem} />
      {isEmpty && <Empty title="Nothing yet">Requests appear here once you have answered them.</Empty>}
      {shown.some(canAsk) && (
        <button type="button" className="link-button" onClick={checkAgain}>
          Check with the network again
        </button>
      )}
      {shown.length > 0 && (
        <ul className="card list">
          {shown.map((entry) => (
            <Entry key={entry.id} entry={entry} wallet={wallet} asked={endings[entry.id]} />
          ))}
        </ul>
      )}
      {entries.length > count && (
        <button type="button" className="button" onClick={showOlder}>
          Show older
        </button>
      )}
      {view && !isEmpty && (
        <Link to="clear-history" className="button">
          Clear history
        </Link>
      )}
    </Page>
  );
}
