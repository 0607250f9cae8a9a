import { type ReactElement, useState } from 'react';
import type { DerivedKey } from '../../../model/wallet.ts';
import { useLedger } from '../../ledger/use-ledger.ts';
import { FindLedger } from './FindLedger.tsx';
import { listKeys, PickAccounts } from './PickAccounts.tsx';
import type { SecretStepProps } from './secret-step.ts';

export function ConnectLedger({ back, wallet, onSecret }: SecretStepProps): ReactElement {
  const withLedger = useLedger();
  const [first, setFirst] = useState<DerivedKey[]>();
  const list = (from: number): Promise<DerivedKey[]> =>
    withLedger((app) => listKeys(from, (index) => app.publicKey(index)));
  if (!first) return <FindLedger back={back} onFound={() => list(0).then(setFirst)} />;
  return (
    <PickAccounts
      noun="Ledger"
      lead="These are the first accounts on your Ledger. You can add others later."
      first={first}
      list={list}
      wallet={wallet}
      onBack={() => setFirst(undefined)}
      onPicked={(keys) => onSecret({ kind: 'ledger', keys })}
    />
  );
}
