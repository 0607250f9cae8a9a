import type { ReactElement } from 'react';
import { Notice } from '../../shared/Notice.tsx';
import { UnlockForm } from '../../shared/UnlockForm.tsx';
import { OtherWalletNotice } from '../Notices.tsx';
import { Link, Menu, MenuItem } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';

// What a wallet that is not open shows.

export function Welcome(): ReactElement {
  return (
    <Page
      title="Know what you sign"
      lead="Plainsign is a Casper wallet that says in plain words what each site asks of you. Your keys stay in this browser, encrypted."
    >
      <OtherWalletNotice />
      <Link to="create" className="button primary">
        Create a new wallet
      </Link>
      <Menu title="Or bring your own">
        <MenuItem
          to="restore-phrase"
          title="Restore a recovery phrase"
          hint="12 or 24 words, as from Casper Wallet"
        />
        <MenuItem to="connect-ledger" title="Connect a Ledger" hint="Its keys stay on the device" />
        <MenuItem to="import-key" title="Import a key" hint="From casper-client or Casper Signer" />
        <MenuItem to="restore-backup" title="Restore a backup" hint="A file saved by Plainsign" />
      </Menu>
      <Link to="other-wallet" className="link-button">
        Also use Casper Wallet? Say which one sites get
      </Link>
    </Page>
  );
}

export function Locked({ retryAt }: { retryAt?: number }): ReactElement {
  return (
    <Page title="Unlock Plainsign" lead="Your keys are encrypted until you enter your password.">
      <UnlockForm retryAt={retryAt} />
      <Link to="reset" className="link-button">
        Forgot the password?
      </Link>
    </Page>
  );
}

export function Unreadable({ reason }: { reason: string }): ReactElement {
  return (
    <Page title="This wallet cannot be opened">
      <Notice severity="danger">{reason}</Notice>
      <p className="lead">
        If you have your recovery phrase, key files or a backup, you can restore them in another browser
        profile, or reset this wallet and restore them here.
      </p>
      <Link to="reset" className="button">
        Reset the wallet
      </Link>
    </Page>
  );
}
