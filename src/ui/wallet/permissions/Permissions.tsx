import { type ReactElement, useId, useState } from 'react';
import type { Account, UnlockedWallet } from '../../../model/wallet.ts';
import { excerpt } from '../../../text/visible.ts';
import { hostOf } from '../../shared/host-of.ts';
import { ErrorNotice, Notice } from '../../shared/Notice.tsx';
import { Empty } from '../parts/Empty.tsx';
import { Page } from '../parts/Page.tsx';
import { CheckAnother } from './CheckAnother.tsx';
import { GrantItem } from './GrantItem.tsx';
import { OtherKeys } from './OtherKeys.tsx';
import { TrustedCode } from './TrustedCode.tsx';
import { useGrants } from './use-grants.ts';
import './permissions.css';

interface PickerProps {
  label: string;
  options: [value: string, title: string][];
  value: string;
  onChange: (value: string) => void;
}

function Picker({ label, options, value, onChange }: PickerProps): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} className="input" value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([each, title]) => (
          <option key={each} value={each}>
            {title}
          </option>
        ))}
      </select>
    </div>
  );
}

function Dropped({ origins }: { origins: string[] }): ReactElement | null {
  if (origins.length === 0) return null;
  const sites = origins.filter(Boolean).map((origin) => hostOf(origin));
  return (
    <Notice severity="warning" title="Some grants are not listed">
      There was no room for all of them{sites.length > 0 && ` from ${sites.join(', ')}`}. Those left out, in
      this account or another, may still be in force. Use Check another to find one.
    </Notice>
  );
}

interface ListProps {
  wallet: UnlockedWallet;
  account: Account;
  chainName: string;
  /** Those that have ended are read too. */
  isThorough: boolean;
  onReadAgain: () => void;
}

function AccountPermissions({
  wallet,
  account,
  chainName,
  isThorough,
  onReadAgain,
}: ListProps): ReactElement {
  const grants = useGrants(account.publicKey, chainName, isThorough);
  const { list, shown, waiting, isReading, error } = grants;
  const elsewhere =
    list?.chainNames.filter((name) => !wallet.settings.networks.some((known) => known.chainName === name)) ??
    [];
  return (
    <>
      <ErrorNotice message={error} />
      {list && <Dropped origins={list.droppedFrom} />}
      {list && !error && !isReading && shown.length === 0 && (
        <Empty title="Nothing to revoke">
          Allowances, approvals and permits that you sign here are listed while they last.
        </Empty>
      )}
      {shown.length > 0 && (
        <ul className="card list" aria-label="Grants" aria-busy={isReading}>
          {shown.map((row) => (
            <GrantItem key={row.key} row={row} grants={grants} />
          ))}
        </ul>
      )}
      {waiting > 0 && shown.length > 0 && (
        <button type="button" className="button" aria-disabled={isReading} onClick={grants.showMore}>
          Show more ({waiting.toLocaleString('en')})
        </button>
      )}
      {list && list.keys.length + list.endedKeys.length > 0 && (
        <button type="button" className="link-button" onClick={onReadAgain}>
          Check with the network again
        </button>
      )}
      {elsewhere.length > 0 && (
        <p className="hint">
          You also signed grants for a network that is not in Settings:{' '}
          {elsewhere
            .slice(0, 3)
            .map((name) => excerpt(name))
            .join(', ')}
          . Add it to see them.
        </p>
      )}
      <TrustedCode wallet={wallet} chainName={chainName} />
      <OtherKeys wallet={wallet} account={account} chainName={chainName} />
      <CheckAnother publicKey={account.publicKey} chainName={chainName} read={grants.read} />
    </>
  );
}

export function Permissions({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const { accounts, settings } = wallet;
  const [publicKey, setPublicKey] = useState(wallet.activeKey);
  const [chainName, setChainName] = useState(settings.selectedChain);
  const [round, setRound] = useState(0);
  const account = accounts.find((each) => each.publicKey === publicKey) ?? accounts[0];
  return (
    <Page
      title="Permissions"
      lead="What others may still take from an account. Disconnecting a site ends none of it."
    >
      <div className="pickers">
        <Picker
          label="Account"
          options={accounts.map((each) => [each.publicKey, each.name])}
          value={account?.publicKey ?? ''}
          onChange={setPublicKey}
        />
        <Picker
          label="Network"
          options={settings.networks.map((each) => [each.chainName, each.label])}
          value={chainName}
          onChange={setChainName}
        />
      </div>
      {account && (
        <AccountPermissions
          key={[account.publicKey, chainName, round].join()}
          wallet={wallet}
          account={account}
          chainName={chainName}
          isThorough={round > 0}
          onReadAgain={() => setRound(round + 1)}
        />
      )}
    </Page>
  );
}
