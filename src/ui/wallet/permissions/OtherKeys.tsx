import { type ReactElement, useEffect, useState } from 'react';
import type { AccountKeys, Fact } from '../../../model/facts.ts';
import type { Account, UnlockedWallet } from '../../../model/wallet.ts';
import { errorMessage } from '../../../text/error-message.ts';
import { Identifier } from '../../shared/Identifier.tsx';
import { OutsideText } from '../../shared/OutsideText.tsx';
import { insist } from '../../shared/worker.ts';
import { nameAt } from '../words.ts';

interface Props {
  wallet: UnlockedWallet;
  account: Account;
  chainName: string;
}

function powerOf(weight: number, { deploymentThreshold, keyManagementThreshold }: AccountKeys): string {
  if (weight < deploymentThreshold)
    return `It needs other keys: it weighs ${weight}, and signing takes ${deploymentThreshold}.`;
  return weight < keyManagementThreshold
    ? 'It can sign alone.'
    : 'It can sign alone, and change the account’s keys.';
}

function summaryOf(fact: Fact<AccountKeys>, { accountHash }: Account): string | undefined {
  if (fact.status === 'pending') return 'Asking the node…';
  if (fact.status === 'unavailable') return `They could not be read. ${fact.reason}`;
  if (fact.status === 'none') return 'None: the network does not know this account yet.';
  const { weights } = fact.value;
  if (!weights.some((key) => key.accountHash === accountHash))
    return 'This account’s own key can no longer sign for it.';
  return weights.length === 1 ? `No other key can sign for this account, says ${fact.source}.` : undefined;
}

export function OtherKeys({ wallet, account, chainName }: Props): ReactElement {
  const [fact, setFact] = useState<Fact<AccountKeys>>({ status: 'pending' });
  useEffect(() => {
    insist('permissions.accountKeys', { publicKey: account.publicKey, chainName }).then(
      setFact,
      (error: unknown) => setFact({ status: 'unavailable', reason: errorMessage(error) }),
    );
  }, [account.publicKey, chainName]);
  const keys = fact.status === 'found' ? fact.value : undefined;
  const others = keys?.weights.filter(({ accountHash }) => accountHash !== account.accountHash) ?? [];
  const summary = summaryOf(fact, account);
  return (
    <section className="group" aria-label="Other keys">
      <h2 className="eyebrow">Other keys</h2>
      {summary && (
        <p className="hint">
          <OutsideText text={summary} />
        </p>
      )}
      {keys && others.length > 0 && (
        <ul className="card list">
          {others.map(({ accountHash, weight }) => (
            <li key={accountHash} className="entry">
              <strong>{nameAt(wallet, accountHash) ?? 'A key that is not in this wallet'}</strong>
              <Identifier value={`account-hash-${accountHash}`} what="account hash" quiet />
              <span className="hint">{powerOf(weight, keys)}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
