import { type ReactElement, useState } from 'react';
import { DEFAULT_SETTINGS } from '../../../model/defaults.ts';
import { askableNetwork } from '../../../model/settings.ts';
import type { DerivedKey, UnlockedWallet } from '../../../model/wallet.ts';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { AccountLine } from '../accounts/AccountLine.tsx';
import { BalanceSource, useBalances } from '../accounts/Balance.tsx';
import { Form } from '../parts/Form.tsx';
import { Tick } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { counted } from '../words.ts';

const AT_A_TIME = 5;

/** The next few keys, one after another: a device takes one question at a time. */
export async function listKeys(
  from: number,
  keyAt: (index: number) => Promise<string>,
): Promise<DerivedKey[]> {
  const keys: DerivedKey[] = [];
  for (let index = from; index < from + AT_A_TIME; index++)
    keys.push({ index, publicKey: await keyAt(index) });
  return keys;
}

interface Props {
  /** What each is called, before its number. */
  noun: string;
  lead: string;
  first: DerivedKey[];
  list: (from: number) => Promise<DerivedKey[]>;
  /** Absent before set-up. */
  wallet?: UnlockedWallet;
  onBack: () => void;
  onPicked: (keys: DerivedKey[]) => Promise<void>;
}

export function PickAccounts({ noun, lead, first, list, wallet, onBack, onPicked }: Props): ReactElement {
  const nameOf = (key: DerivedKey): string | undefined =>
    wallet?.accounts.find(({ publicKey }) => publicKey === key.publicKey)?.name;
  const [keys, setKeys] = useState(first);
  const [picked, setPicked] = useState(() => first.filter((key) => !nameOf(key)).slice(0, 1));
  const more = useAction();

  // Before set-up the user has had no say about look-ups, so the node is asked only on request.
  const [isRequested, setRequested] = useState(false);
  const mayAsk = wallet !== undefined || isRequested;
  const settings = wallet?.settings ?? DEFAULT_SETTINGS;
  const network = askableNetwork(settings, settings.selectedChain);
  const balances = useBalances(
    keys.map(({ publicKey }) => publicKey),
    mayAsk ? network : undefined,
  );

  async function add(): Promise<void> {
    if (picked.length === 0) throw new Error('Tick at least one account.');
    await onPicked(keys.filter((key) => picked.includes(key)));
  }
  return (
    <Page title="Choose accounts" back={onBack} lead={lead}>
      <Form
        action={picked.length ? `Add ${counted(picked.length, 'account')}` : 'Add accounts'}
        pinned
        onSubmit={add}
      >
        <fieldset className="card list" aria-label="Accounts">
          {keys.map((key) => (
            <Tick
              key={key.index}
              checked={Boolean(nameOf(key)) || picked.includes(key)}
              disabled={Boolean(nameOf(key))}
              onChange={(isTicked) =>
                setPicked(isTicked ? [...picked, key] : picked.filter((other) => other !== key))
              }
            >
              <AccountLine
                publicKey={key.publicKey}
                name={nameOf(key) ?? `${noun} ${key.index + 1}`}
                note={nameOf(key) && 'Added already'}
                motes={balances?.motes[key.publicKey]}
              />
            </Tick>
          ))}
        </fieldset>
        <BalanceSource balances={balances} />
        <button
          type="button"
          className="link-button"
          onClick={() => more.run(async () => setKeys([...keys, ...(await list(keys.length))]))}
        >
          Show more accounts
        </button>
        <ErrorNotice message={more.error} />
        {!mayAsk && network?.nodeUrl && (
          <div>
            <button type="button" className="link-button" onClick={() => setRequested(true)}>
              Show their balances
            </button>
            <p className="hint">
              {new URL(network.nodeUrl).host} then learns these accounts and your IP address.
            </p>
          </div>
        )}
      </Form>
    </Page>
  );
}
