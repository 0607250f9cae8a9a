import type { Secret } from '../../../model/wallet.ts';
import type { Route } from '../navigation.ts';

export interface SecretStepProps {
  back: Route;
  onSecret: (secret: Secret) => Promise<void>;
}
