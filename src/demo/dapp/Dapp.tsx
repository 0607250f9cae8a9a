import { type ReactElement, useEffect, useState } from 'react';
import { errorMessage } from '../../text/error-message.ts';
import { shorten } from '../../text/shorten.ts';
import { GALLERY } from '../gallery/index.ts';
import {
  type Api,
  connectedKey,
  encryptAndDecrypt,
  type Outcome,
  signSample,
  signTransaction,
  wallet,
} from './requests.ts';

const APIS: Api[] = ['casperlabsHelper', 'CasperWalletProvider'];
const GROUPS = [...new Set(GALLERY.map(({ group }) => group))];

function useActiveKey(): string | undefined {
  const [activeKey, setActiveKey] = useState<string>();
  useEffect(() => {
    const read = (): unknown =>
      window
        .CasperWalletProvider?.()
        .getActivePublicKey()
        .then(setActiveKey, () => setActiveKey(undefined));
    const events = Object.values(window.CasperWalletEventTypes ?? {});
    for (const event of events) window.addEventListener(event, read);
    read();
    return () => {
      for (const event of events) window.removeEventListener(event, read);
    };
  }, []);
  return activeKey;
}

function Results({ results }: { results: (Outcome & { title: string })[] }): ReactElement {
  const items = results.map(({ title, good, summary, detail }, index) => (
    <li key={index} className={`notice ${good ? 'good' : 'warning'}`} data-outcome={good ? 'good' : 'bad'}>
      <div className="notice-body">
        <strong className="notice-title">{summary}</strong>
        <p>{title}</p>
        {detail && <p className="mono hint">{detail}</p>}
      </div>
    </li>
  ));
  return (
    <aside className="stack" aria-label="Results" aria-live="polite">
      <h2>Results</h2>
      {items.length === 0 ? (
        <p className="hint">Each signature is verified here. Nothing is sent to any chain.</p>
      ) : (
        <ul className="stack">{items.reverse()}</ul>
      )}
    </aside>
  );
}

export function Dapp(): ReactElement {
  const activeKey = useActiveKey();
  const [api, setApi] = useState<Api>('casperlabsHelper');
  const [pasted, setPasted] = useState('');
  const [results, setResults] = useState<(Outcome & { title: string })[]>([]);

  const attempt = (title: string, request: () => Promise<Outcome | undefined>) => async (): Promise<void> => {
    const outcome = await request().catch((error) => ({
      good: false,
      summary: 'Not done',
      detail: errorMessage(error),
    }));
    if (outcome) setResults((earlier) => [...earlier, { ...outcome, title }]);
  };
  const walletButton = (title: string, request: () => Promise<unknown>): ReactElement => (
    <button
      type="button"
      className="button small"
      onClick={attempt(title, async () => void (await request()))}
    >
      {title}
    </button>
  );

  return (
    <div className="dapp">
      <header className="stack">
        <h1>Plainsign sample dApp</h1>
        <p>
          Pick a request, and see how Plainsign shows it. The harmful ones are marked here; a real site would
          not.
        </p>
        <div className="cluster">
          <span className={`badge ${activeKey ? 'accent' : ''}`}>
            {activeKey ? `Connected: ${shorten(activeKey)}` : 'Not connected'}
          </span>
          {activeKey
            ? walletButton('Disconnect', () => wallet().disconnectFromSite())
            : walletButton('Connect', connectedKey)}
          {walletButton('Switch account', () => wallet().requestSwitchAccount())}
          {APIS.map((name) => (
            <label key={name} className="cluster mono">
              <input type="radio" name="api" checked={api === name} onChange={() => setApi(name)} />
              {name}
            </label>
          ))}
        </div>
      </header>
      <main className="stack">
        {GROUPS.map((group) => (
          <section key={group} className="card stack">
            <h2>{group}</h2>
            <div className="cluster">
              {GALLERY.filter((sample) => sample.group === group).map((sample) => (
                <button
                  key={sample.id}
                  type="button"
                  className="button small"
                  data-sample={sample.id}
                  onClick={attempt(sample.title, async () => signSample(api, sample, await connectedKey()))}
                >
                  {sample.title}
                  {sample.harmful && <span className="badge danger">harmful</span>}
                </button>
              ))}
            </div>
          </section>
        ))}
        <section className="card stack">
          <h2>Your own</h2>
          <label className="field">
            A Deploy or TransactionV1 as JSON
            <textarea
              className="input mono"
              rows={5}
              spellCheck={false}
              value={pasted}
              onChange={(event) => setPasted(event.target.value)}
            />
          </label>
          <div className="cluster">
            <button
              type="button"
              className="button small primary"
              onClick={attempt('Pasted JSON', async () => signTransaction(api, pasted, await connectedKey()))}
            >
              Sign the pasted JSON
            </button>
            <button
              type="button"
              className="button small"
              onClick={attempt('An encrypted message', async () => encryptAndDecrypt(await connectedKey()))}
            >
              Encrypt a message, then decrypt it
            </button>
          </div>
        </section>
      </main>
      <Results results={results} />
    </div>
  );
}
