import * as z from 'zod';
import type { Transaction } from '../casper/transaction.ts';
import type { Ending } from '../model/chain-facts.ts';
import { line } from '../text/bounded-text.ts';
import { boundedList } from './bounded-list.ts';
import type { ChainState } from './chain-state.ts';
import { MAX_LONG_REPLY_BYTES } from './limits.ts';
import { motes } from './replies.ts';

export interface SignedTransaction {
  hash: string;
  /** Without it, the node is asked for both kinds. */
  format?: Transaction['format'];
}

interface Result {
  cost: string;
  error?: string;
}

const resultV1 = z.union([
  z.object({ Success: z.object({ cost: motes }) }).transform(({ Success }): Result => Success),
  z
    .object({ Failure: z.object({ cost: motes, error_message: z.string() }) })
    .transform(({ Failure }): Result => ({ cost: Failure.cost, error: Failure.error_message })),
]);
const resultV2 = z
  .object({ cost: motes, refund: motes.default('0'), error_message: z.string().nullish() })
  .transform(({ cost, refund, error_message }): Result => {
    const paid = BigInt(cost) - BigInt(refund);
    return { cost: String(paid > 0n ? paid : 0n), error: error_message ?? undefined };
  });
const result = z.union([
  z.object({ Version1: resultV1 }).transform((json) => json.Version1),
  z.object({ Version2: resultV2 }).transform((json) => json.Version2),
]);
const height = z.int().min(0).optional();

function endingOf(ran: Result | null | undefined, blockHeight: number | undefined): Ending {
  if (!ran) return { status: 'pending' };
  const { cost, error } = ran;
  return error === undefined
    ? { status: 'succeeded', blockHeight, cost }
    : { status: 'failed', blockHeight, cost, error: line(error, 200) };
}

const transactionReply = z
  .object({
    transaction: z.object({}),
    execution_info: z.object({ block_height: height, execution_result: result.nullish() }).nullish(),
  })
  .transform(({ execution_info: info }) => endingOf(info?.execution_result, info?.block_height));

const deployReply = z
  .object({ execution_results: boundedList(z.object({ result: resultV1 })), block_height: height })
  .transform((json) => endingOf(json.execution_results[0]?.result, json.block_height));

export async function readEnding(chain: ChainState, { hash, format }: SignedTransaction): Promise<Ending> {
  const ask = (method: string, params: object, reply: z.ZodType<Ending>): Promise<Ending | undefined> =>
    chain.client.find({ method, params, reply, maxBytes: MAX_LONG_REPLY_BYTES });
  const askFor = (kind: string): Promise<Ending | undefined> =>
    ask('info_get_transaction', { transaction_hash: { [kind]: hash } }, transactionReply);

  let ending: Ending | undefined;
  if (await chain.isProtocol1()) ending = await ask('info_get_deploy', { deploy_hash: hash }, deployReply);
  else {
    if (format !== 'TransactionV1') ending = await askFor('Deploy');
    if (format !== 'Deploy') ending ??= await askFor('Version1');
  }
  return ending ?? { status: 'not-seen' };
}
