import type { Secret, UnlockedWallet } from '../../../model/wallet.ts';
import type { Route } from '../navigation.ts';

export interface SecretStepProps {
  back: Route;
  /** Absent before set-up. */
  wallet?: UnlockedWallet;
  onSecret: (secret: Secret) => Promise<void>;
}
