import { type ReactElement, useState } from 'react';
import { callWorker } from '../../shared/worker.ts';
import { ErasureLimits } from '../parts/Erasure.tsx';
import { Done, Page } from '../parts/Page.tsx';
import { NewPasswordForm, PasswordField } from '../parts/passwords.tsx';

export function ChangePassword(): ReactElement {
  const [password, setPassword] = useState('');
  const [changed, setChanged] = useState(false);
  async function change(newPassword: string): Promise<void> {
    await callWorker('wallet.changePassword', { password, newPassword });
    setPassword('');
    setChanged(true);
  }
  if (changed) {
    return (
      <Done title="Password changed" next="settings">
        <p className="lead">Backups that you saved earlier still open with the old password.</p>
      </Done>
    );
  }
  return (
    <Page title="Change password" back="settings">
      <NewPasswordForm action="Change password" onSubmit={change}>
        <PasswordField label="Current password" value={password} onChange={setPassword} />
      </NewPasswordForm>
      <ErasureLimits>
        Those still open with the old password. If someone may know it, move your funds to a new wallet.
      </ErasureLimits>
    </Page>
  );
}
