import { useEffect, useState } from 'react';
import type { WalletState } from '../../model/wallet.ts';
import { errorMessage } from '../../text/error-message.ts';
import { insist, onWorkerChange } from '../shared/worker.ts';

interface Known {
  state?: WalletState;
  error?: string;
}

/** Follows the worker. After an error there is no state, so nothing stays on screen that may since have been locked. */
export function useWalletState(): Known {
  const [known, setKnown] = useState<Known>({});
  useEffect(() => {
    let latest = 0;
    async function refresh(): Promise<void> {
      const turn = ++latest;
      const next = await insist('wallet.state', {}).then(
        (state) => ({ state }),
        (error: unknown) => ({ error: errorMessage(error) }),
      );
      if (turn === latest) setKnown(next);
    }
    refresh();
    const stop = onWorkerChange(refresh);
    // A worker that was stopped just after a change never announced it.
    addEventListener('focus', refresh);
    return () => {
      stop();
      removeEventListener('focus', refresh);
    };
  }, []);
  return known;
}
