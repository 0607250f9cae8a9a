import type { ReactElement } from 'react';
import type { UnlockedWallet, WalletState } from '../../model/wallet.ts';
import { ErrorNotice } from '../shared/Notice.tsx';
import { AccountDetails } from './accounts/AccountDetails.tsx';
import { Accounts } from './accounts/Accounts.tsx';
import { AddAccount } from './accounts/AddAccount.tsx';
import { ExportKey } from './accounts/ExportKey.tsx';
import { PairLedger } from './accounts/PairLedger.tsx';
import { RemoveAccount } from './accounts/RemoveAccount.tsx';
import { SignFile } from './files/SignFile.tsx';
import { Header } from './Header.tsx';
import { ClearHistory } from './history/ClearHistory.tsx';
import { History } from './history/History.tsx';
import { LeftoversNotice } from './Notices.tsx';
import { EditName } from './names/EditName.tsx';
import { Names } from './names/Names.tsx';
import { type Screen, useRoute } from './navigation.ts';
import { Page } from './parts/Page.tsx';
import { Permissions } from './permissions/Permissions.tsx';
import { Sites } from './Sites.tsx';
import { AutoLock } from './settings/AutoLock.tsx';
import { ChangePassword } from './settings/ChangePassword.tsx';
import { EditNetwork } from './settings/EditNetwork.tsx';
import { Networks } from './settings/Networks.tsx';
import { OtherWallet } from './settings/OtherWallet.tsx';
import { Privacy } from './settings/Privacy.tsx';
import { Reset } from './settings/Reset.tsx';
import { SaveBackup } from './settings/SaveBackup.tsx';
import { SettingsMenu } from './settings/SettingsMenu.tsx';
import { ShowPhrase } from './settings/ShowPhrase.tsx';
import { AddSecret, isSecretScreen } from './start/AddSecret.tsx';
import { Locked, Unreadable, Welcome } from './start/Doors.tsx';
import { RestoreBackup } from './start/RestoreBackup.tsx';
import { useWalletState } from './use-wallet-state.ts';

/** An address that leads nowhere, such as that of a removed account, shows the accounts. */
function unlockedScreen(wallet: UnlockedWallet, screen: string, subject: string): ReactElement {
  const { settings } = wallet;
  const account = wallet.accounts.find(({ publicKey }) => publicKey === subject);
  const screens: Partial<Record<Screen, ReactElement>> = {
    account: account && <AccountDetails account={account} wallet={wallet} />,
    'export-key': account?.source === 'ledger' ? undefined : account && <ExportKey account={account} />,
    'remove-account': account && <RemoveAccount account={account} />,
    'add-account': <AddAccount hasPhrase={wallet.hasPhrase} />,
    'sign-file': <SignFile wallet={wallet} />,
    sites: <Sites wallet={wallet} />,
    permissions: <Permissions wallet={wallet} />,
    history: <History wallet={wallet} />,
    'clear-history': <ClearHistory />,
    settings: <SettingsMenu wallet={wallet} />,
    'auto-lock': <AutoLock settings={settings} />,
    networks: <Networks settings={settings} />,
    network: <EditNetwork networks={settings.networks} chainName={subject} />,
    privacy: <Privacy settings={settings} />,
    'other-wallet': <OtherWallet settings={settings} />,
    names: <Names names={wallet.addressNames} />,
    name: <EditName names={wallet.addressNames} given={subject} back="names" />,
    'name-recipient': <EditName names={wallet.addressNames} given={subject} back="history" />,
    'pair-ledger': <PairLedger />,
    password: <ChangePassword />,
    phrase: <ShowPhrase />,
    backup: <SaveBackup />,
    reset: <Reset back="settings" />,
  };
  return Object.entries(screens).find(([name]) => name === screen)?.[1] ?? <Accounts wallet={wallet} />;
}

function screenFor(state: WalletState, screen: string, subject: string): ReactElement {
  if (state.status === 'locked' || state.status === 'unreadable') {
    if (screen === 'reset') return <Reset back="home" />;
    return state.status === 'locked' ? (
      <Locked retryAt={state.retryAt} />
    ) : (
      <Unreadable reason={state.reason} />
    );
  }
  const isFirst = state.status === 'empty';
  // The browser's Back button must not lead to writing down a second phrase, which would then be refused.
  const isOffered = isFirst || !state.hasPhrase || screen === 'import-key' || screen === 'connect-ledger';
  if (isSecretScreen(screen) && isOffered)
    return <AddSecret screen={screen} wallet={isFirst ? undefined : state} />;
  if (screen === 'restore-backup') return <RestoreBackup isFirst={isFirst} />;
  if (isFirst && screen === 'other-wallet') return <OtherWallet />;
  return isFirst ? <Welcome /> : unlockedScreen(state, screen, subject);
}

export function App(): ReactElement | null {
  const { state, error } = useWalletState();
  const { screen, subject } = useRoute();
  if (!state && !error) return null;
  return (
    <>
      <Header wallet={state?.status === 'unlocked' ? state : undefined} screen={screen} />
      {/* The key drops whatever was typed or revealed when the screen changes. */}
      <main key={`${screen}/${subject}`}>
        <LeftoversNotice />
        {state ? (
          screenFor(state, screen, subject)
        ) : (
          <Page title="Plainsign could not start">
            <ErrorNotice message={error} />
          </Page>
        )}
      </main>
    </>
  );
}
