import { type ReactElement, useEffect, useState } from 'react';
import type { Fact } from '../../../model/facts.ts';
import type { Network } from '../../../model/settings.ts';
import type { Balances } from '../../../model/wallet.ts';
import { formatCspr } from '../../../text/amount.ts';
import { OutsideText } from '../../shared/OutsideText.tsx';
import { insist } from '../../shared/worker.ts';

/** Asks once for each list of accounts, and not without a network. Another network's figures are never kept on. */
export function useBalances(publicKeys: string[], network: Network | undefined): Balances | undefined {
  const node = network && `${network.chainName} ${network.nodeUrl}`;
  const keys = publicKeys.join();
  const [known, setKnown] = useState<{ node: string; balances?: Balances }>();
  useEffect(() => {
    if (!node) return;
    let isCurrent = true;
    insist('wallet.balances', { publicKeys: keys.split(',') }).then(
      (balances) => isCurrent && setKnown({ node, balances }),
      () => undefined,
    );
    return () => {
      isCurrent = false;
    };
  }, [node, keys]);
  return known?.node === node ? known?.balances : undefined;
}

/** Draws nothing where the balance is not known, so that an outage never reads as zero. */
export function Balance({ motes }: { motes?: Fact<string> }): ReactElement | null {
  if (motes?.status !== 'found' && motes?.status !== 'none') return null;
  return <span className="balance">{formatCspr(motes.status === 'found' ? BigInt(motes.value) : 0n)}</span>;
}

export function BalanceSource({ balances }: { balances?: Balances }): ReactElement | null {
  if (!balances) return null;
  const trouble = Object.values(balances.motes).find((fact) => fact.status === 'unavailable');
  return (
    <p className="hint" role="status">
      {trouble ? (
        <OutsideText text={`Balances on ${balances.network} could not be read. ${trouble.reason}`} />
      ) : (
        `Balances on ${balances.network}. Staked CSPR and tokens are not counted.`
      )}
    </p>
  );
}
