import { accountHashOf } from '../casper/keys.ts';
import { isValidApproval } from '../casper/signature.ts';
import type { Transaction } from '../casper/transaction.ts';
import { readTransactionFile } from '../casper/transaction-file.ts';
import type { ChainRules } from '../model/chain-facts.ts';
import type { FileStanding } from '../model/permissions.ts';
import { rulesOf } from './chain-rules.ts';
import type { ChainState } from './chain-state.ts';
import { Chainspecs } from './chainspec.ts';
import { readEnding } from './endings.ts';
import type { CacheStore } from './environment.ts';

// What is asked of a node around sending. It is apart from `index.ts`, so that look-ups and dry runs cannot reach it.

export { connect } from './connect.ts';
export { readEnding } from './endings.ts';
export { factOf, unavailable } from './fact.ts';
export { sendTransaction } from './send.ts';

export const readSignedFile = (text: string): Transaction => readTransactionFile(text).transaction;

export async function readRules(
  chain: ChainState,
  store: { cache: CacheStore; now: () => number },
): Promise<ChainRules> {
  return rulesOf(await new Chainspecs(store).get(chain.client, (await chain.status()).protocolVersion));
}

export async function readStanding(
  file: Transaction,
  chain: ChainState,
): Promise<Omit<FileStanding, 'network'>> {
  const [ending, account] = await Promise.all([
    readEnding(chain, file),
    chain.account(file.payer.accountHash),
  ]);
  const signers = file.approvals
    .filter((approval) => isValidApproval(approval, file.hash))
    .map(({ signer }) => accountHashOf(signer));
  const weight = account && {
    gathered: account.keys.weights.reduce(
      (sum, key) => sum + (signers.includes(key.accountHash) ? key.weight : 0),
      0,
    ),
    needed: account.keys.deploymentThreshold,
  };
  return { source: chain.url.host, ending, weight };
}
