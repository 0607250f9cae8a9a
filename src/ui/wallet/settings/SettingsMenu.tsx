import type { ReactElement } from 'react';
import browser from 'webextension-polyfill';
import type { UnlockedWallet } from '../../../model/wallet.ts';
import { Menu, MenuItem } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';
import { counted, duration } from '../words.ts';
import { ANSWERERS } from './OtherWallet.tsx';
import { SCOPES } from './Privacy.tsx';

export function SettingsMenu({
  wallet: { settings, hasPhrase, addressNames },
}: {
  wallet: UnlockedWallet;
}): ReactElement {
  return (
    <Page title="Settings">
      <Menu title="Connections">
        <MenuItem
          to="networks"
          title="Networks"
          hint={settings.networks.map(({ label }) => label).join(', ')}
        />
        <MenuItem
          to="privacy"
          title="Look-ups and privacy"
          hint={`May reach: ${SCOPES.find(({ value }) => value === settings.lookups)?.title.toLowerCase()}`}
        />
        <MenuItem
          to="other-wallet"
          title="Other wallets"
          hint={ANSWERERS.find(({ value }) => value === settings.casperWalletApi)?.title}
        />
        <MenuItem
          to="names"
          title="Saved names"
          hint={addressNames.length ? counted(addressNames.length, 'name') : 'Your own names for addresses'}
        />
      </Menu>
      <Menu title="Security">
        <MenuItem to="auto-lock" title="Auto-lock" hint={`After ${duration(settings.autoLockMinutes)}`} />
        <MenuItem to="password" title="Change password" />
      </Menu>
      <Menu title="Recovery">
        {hasPhrase && <MenuItem to="phrase" title="Show recovery phrase" />}
        <MenuItem to="backup" title="Save a backup" />
        <MenuItem to="restore-backup" title="Restore a backup" />
        <MenuItem to="reset" title="Reset the wallet" destructive />
      </Menu>
      <p className="hint">Plainsign {browser.runtime.getManifest().version}</p>
    </Page>
  );
}
