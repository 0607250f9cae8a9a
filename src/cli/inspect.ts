import { parseArgs } from 'node:util';
import { isPublicKey } from '../casper/keys.ts';
import { Refusal } from '../casper/refusal.ts';
import { type ReviewWithFacts, reviewTransaction, reviewTransactionAsync } from '../library/api.ts';
import { printReview } from './print-review.ts';
import { readInput } from './read-input.ts';
import { nodeUrl, onlyArgument, UsageError } from './usage.ts';

export async function inspect(args: string[]): Promise<number> {
  const options = {
    json: { type: 'boolean' },
    node: { type: 'string' },
    signer: { type: 'string' },
    'dry-run': { type: 'boolean' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const path = onlyArgument(positionals, 'file, or - for standard input');
  const node = values.node === undefined ? undefined : nodeUrl(values.node);
  const { signer, 'dry-run': dryRun } = values;
  if (dryRun && !node) throw new UsageError('--dry-run needs --node, whose state it runs on.');
  if (signer !== undefined && !isPublicKey(signer.toLowerCase()))
    throw new UsageError('--signer takes a public key in hex.');
  try {
    const input = await readInput(path);
    const review = node
      ? await reviewTransactionAsync(input, { node, signer, dryRun })
      : reviewTransaction(input, { signer });
    console.log(
      values.json
        ? JSON.stringify(review, null, 2)
        : printReview(review, (review as Partial<ReviewWithFacts>).facts),
    );
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (values.json)
      console.log(JSON.stringify({ error: { code: error.code, message: error.message } }, null, 2));
    console.error(`Refused (${error.code}): ${error.message}`);
    return 1;
  }
}
