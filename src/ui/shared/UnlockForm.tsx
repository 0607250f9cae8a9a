import { type ReactElement, useState } from 'react';
import { ErrorNotice } from './Notice.tsx';
import { TextField } from './TextField.tsx';
import { useAction } from './use-action.ts';
import { useNow } from './use-now.ts';
import { callWorker } from './worker.ts';

/** The page learns of success as it learns of any other change to the wallet. */
export function UnlockForm({ retryAt = 0 }: { retryAt?: number }): ReactElement {
  const [password, setPassword] = useState('');
  const { run, busy, error } = useAction();
  const secondsToWait = Math.ceil((retryAt - useNow()) / 1000);
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        run(() => callWorker('wallet.unlock', { password }).finally(() => setPassword('')));
      }}
    >
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        autoFocus
        required
        value={password}
        onChange={setPassword}
      />
      <ErrorNotice message={error} />
      <button type="submit" className="button primary" disabled={busy || secondsToWait > 0}>
        {secondsToWait > 0 ? `Try again in ${secondsToWait} s` : busy ? 'Unlocking…' : 'Unlock'}
      </button>
    </form>
  );
}
