import { readTransactionFile } from '../casper/transaction-file.ts';
import { DEFAULT_SETTINGS } from '../model/defaults.ts';
import type { Facts } from '../model/facts.ts';
import type { Outcome } from '../model/outcome.ts';
import { review, subjectsOf } from '../review/index.ts';
import { inQuotes } from '../text/in-quotes.ts';
import { lookupEnvironment } from './lookup-environment.ts';
import { contextOf, type ReviewOptions, type TransactionReview } from './review-transaction.ts';

const MAX_LABEL_LENGTH = 20;

export interface LookupReviewOptions extends ReviewOptions {
  /** The JSON-RPC address of a node of the transaction's chain. */
  node: string;
  /** `node-only` leaves the owners' sites alone. */
  scope?: 'node-and-sites' | 'node-only';
  /** An ISO 639-1 code, for documents that come in several languages. `en` unless given. */
  language?: string;
  /** Makes every request. The global one unless given. */
  fetch?: typeof fetch;
  /** Runs the transaction in a worker thread, over the node's state, and adds `outcome`. Nothing is sent. */
  dryRun?: boolean;
}

export interface ReviewWithFacts extends TransactionReview {
  facts: Facts;
}

/**
 * As `reviewTransaction`, with what the node and the documents that it points to know. It rejects only with a
 * refusal: a look-up that fails becomes a fact that is `unavailable`, and a dry run an outcome that is `unknown`.
 */
export async function reviewTransactionAsync(
  input: unknown,
  options: LookupReviewOptions,
): Promise<ReviewWithFacts> {
  const request = { kind: 'transaction', transaction: readTransactionFile(input).transaction } as const;
  const context = contextOf(options);
  const { chainName } = request.transaction;
  const { Lookups, tokensIn, validatorsIn } = await import('../metadata/index.ts');
  const run = new Lookups(lookupEnvironment(options.fetch)).start(
    subjectsOf(request, context) ?? { chainName, accounts: [] },
    {
      network: { chainName, label: chainName, nodeUrl: options.node },
      scope: options.scope ?? 'node-and-sites',
      language: options.language ?? 'en',
      ipfsGateway: DEFAULT_SETTINGS.ipfsGateway,
      arweaveGateway: DEFAULT_SETTINGS.arweaveGateway,
    },
    () => undefined,
  );
  let outcome: Outcome | undefined;
  if (options.dryRun) {
    const { dryRunInThread } = await import('./dry-run-thread.ts');
    const { signer, now } = context;
    outcome = await dryRunInThread(
      request.transaction,
      { nodeUrl: options.node, signer, now },
      options.fetch,
    );
    await Promise.all([run.addTokens(tokensIn(outcome)), run.addValidators(validatorsIn(outcome))]);
  }
  const facts = await run.settled();
  // The caller named the node, so the chain that it confirms to serve is one of the caller's networks.
  const named =
    facts.node.status === 'found' ? [{ chainName, label: inQuotes(chainName, MAX_LABEL_LENGTH) }] : [];
  const networks = [...DEFAULT_SETTINGS.networks, ...named];
  return { ...(review(request, { ...context, networks, facts, outcome }) as TransactionReview), facts };
}
