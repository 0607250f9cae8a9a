import { type ReactElement, useState } from 'react';
import type { AccountChoiceScreen, ShownRequest } from '../../model/approval.ts';
import { shorten } from '../../text/shorten.ts';
import { AccountLabel } from '../shared/AccountLabel.tsx';
import { Notice } from '../shared/Notice.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { insist } from '../shared/worker.ts';
import { Frame } from './Frame.tsx';
import { Risks } from './Risks.tsx';

interface Props {
  request: ShownRequest;
  screen: AccountChoiceScreen;
}

interface ChoiceProps {
  screen: AccountChoiceScreen;
  chosen: string[];
  onChoose: (publicKey: string) => void;
}

function AccountChoice({ screen, chosen, onChoose }: ChoiceProps): ReactElement {
  const many = screen.kind === 'connect';
  return (
    <fieldset className="section">
      <legend className="eyebrow">{many ? 'Accounts to connect' : 'Account to use'}</legend>
      <div className="card">
        {screen.accounts.map((account) => {
          const isConnected = screen.connected.includes(account.publicKey);
          return (
            <label key={account.publicKey} className="item">
              <input
                type={many ? 'checkbox' : 'radio'}
                name="account"
                checked={chosen.includes(account.publicKey)}
                disabled={many && isConnected}
                onChange={() => onChoose(account.publicKey)}
              />
              <AccountLabel account={account} />
              {isConnected && <span className="badge accent">Connected</span>}
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}

export function ConnectScreen({ request, screen }: Props): ReactElement {
  const [accounts, setAccounts] = useState([...new Set([screen.activeKey, ...screen.connected])]);
  const toggle = (key: string): void =>
    setAccounts(accounts.includes(key) ? accounts.filter((other) => other !== key) : [...accounts, key]);
  const connect = (): Promise<void> => insist('approval.connect', { id: request.id, accounts });
  return (
    <Frame
      request={request}
      headline="Connect to this site"
      confirmation={{ label: 'Connect', run: accounts.length > 0 ? connect : undefined }}
    >
      <p>
        The site will see the public keys that you pick, and with them their balances and history. It can ask
        for signatures, but gets none without your approval.
      </p>
      <Risks risks={screen.risks} />
      <AccountChoice screen={screen} chosen={accounts} onChoose={toggle} />
    </Frame>
  );
}

export function SwitchScreen({ request, screen }: Props): ReactElement {
  const [account, setAccount] = useState(screen.activeKey);
  const confirmation = {
    label: screen.connected.includes(account) ? 'Switch' : 'Connect and switch',
    run: () => insist('approval.switchAccount', { id: request.id, account }),
  };
  return (
    <Frame request={request} headline="Switch account" confirmation={confirmation}>
      {screen.refusal && (
        <Notice severity="warning" title="Plainsign refused this site’s last request">
          <p>
            <OutsideText text={shorten(screen.refusal).replace(/\.?$/, '.')} />
          </p>
          <p>
            Nothing was signed. Some sites ask to switch account after any refusal, even where that cannot
            help.
          </p>
        </Notice>
      )}
      <p>The account that you pick becomes the active one, and this site will see its public key.</p>
      <Risks risks={screen.risks} />
      <AccountChoice screen={screen} chosen={[account]} onChoose={setAccount} />
    </Frame>
  );
}
