import type { ReactElement } from 'react';
import type { UnlockedWallet } from '../../model/wallet.ts';
import { Icon, Logo } from '../shared/Icon.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { IS_POPUP, openInTab, type Screen } from './navigation.ts';
import { Link } from './parts/Link.tsx';

/** Each section, with the screens that belong to it. Any other screen belongs to the accounts. */
const SECTIONS: Record<string, [Screen, ...Screen[]]> = {
  Accounts: ['home'],
  Sites: ['sites'],
  Permissions: ['permissions'],
  History: ['history', 'clear-history', 'name-recipient'],
  Settings: [
    'settings',
    'auto-lock',
    'networks',
    'network',
    'privacy',
    'other-wallet',
    'names',
    'name',
    'password',
    'phrase',
    'backup',
    'restore-backup',
    'reset',
  ],
};

function Sections({ screen }: { screen: string }): ReactElement {
  const sections = Object.entries(SECTIONS);
  const current = sections.find(([, screens]) => screens.some((own) => own === screen))?.[0] ?? 'Accounts';
  return (
    <nav aria-label="Sections">
      {sections.map(([name, [first]]) => (
        <Link key={name} to={first} aria-current={name === current ? 'page' : undefined}>
          {name}
        </Link>
      ))}
    </nav>
  );
}

export function Header({ wallet, screen }: { wallet?: UnlockedWallet; screen: string }): ReactElement {
  const { run, error } = useAction();
  const network = wallet?.settings.networks.find(
    ({ chainName }) => chainName === wallet.settings.selectedChain,
  );
  return (
    <header>
      <div className="top-bar">
        <span className="brand">
          <Logo size={26} /> Plainsign
        </span>
        {network && (
          <Link to="networks" className="badge" aria-label={`Network: ${network.label}`}>
            {network.label}
          </Link>
        )}
        {IS_POPUP && (
          <button
            type="button"
            className="icon-button large"
            aria-label="Open in a tab"
            title="Open in a tab"
            onClick={() => run(() => openInTab(location.hash))}
          >
            <Icon name="external" />
          </button>
        )}
        {wallet && (
          <button
            type="button"
            className="icon-button large"
            aria-label="Lock"
            title="Lock"
            onClick={() => run(() => insist('wallet.lock', {}))}
          >
            <Icon name="lock" />
          </button>
        )}
      </div>
      <ErrorNotice message={error} />
      {wallet && <Sections screen={screen} />}
    </header>
  );
}
