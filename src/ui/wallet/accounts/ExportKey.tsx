import { type ReactElement, useState } from 'react';
import type { Account } from '../../../model/wallet.ts';
import { AccountCard } from '../../shared/AccountLabel.tsx';
import { CopyButton } from '../../shared/CopyButton.tsx';
import { Icon } from '../../shared/Icon.tsx';
import { Notice } from '../../shared/Notice.tsx';
import { saveFile } from '../../shared/save-file.ts';
import { callWorker } from '../../shared/worker.ts';
import { Page } from '../parts/Page.tsx';
import { ConfirmForm } from '../parts/passwords.tsx';

export function ExportKey({ account }: { account: Account }): ReactElement {
  const { publicKey } = account;
  const [pem, setPem] = useState<string>();
  const about = (
    <>
      <AccountCard account={account} />
      <Notice severity="warning" title="Whoever has this key has the account">
        The file is not encrypted. Never upload it or give it to anyone who offers help.
      </Notice>
    </>
  );
  if (!pem) {
    return (
      <Page
        title="Export secret key"
        back={`account/${publicKey}`}
        lead="A PEM file, as casper-client and OpenSSL use."
      >
        {about}
        <ConfirmForm
          action="Export"
          onSubmit={(password) => callWorker('wallet.exportKey', { publicKey, password }).then(setPem)}
        />
      </Page>
    );
  }
  return (
    <Page title="Your secret key is ready" back={`account/${publicKey}`}>
      {about}
      <button
        type="button"
        className="button primary"
        onClick={() => saveFile(`secret_key_${publicKey.slice(0, 8)}.pem`, pem)}
      >
        <Icon name="download" /> Save the file
      </button>
      <CopyButton text={pem} what="secret key" labelled />
    </Page>
  );
}
