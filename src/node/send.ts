import * as z from 'zod';
import { readTransactionFile } from '../casper/transaction-file.ts';
import type { Delivery } from '../model/permissions.ts';
import { line } from '../text/bounded-text.ts';
import { errorMessage } from '../text/error-message.ts';
import type { ChainState } from './chain-state.ts';
import { NodeError } from './client.ts';
import { readEnding } from './endings.ts';

// The only place that hands a node a transaction.

/** An invalid Deploy, an invalid transaction, and one that it cannot read. Any other error leaves the outcome open. */
const REFUSALS = [-32008, -32016, -32602];

/** By what a node says of the cause. The first that fits is taken. */
const CAUSES: [RegExp, string][] = [
  [/insufficient.?balance|unknown.?balance/i, 'the paying account has too little CSPR'],
  [/expired/i, 'it has expired'],
  [/future/i, 'it is dated ahead of the node’s clock, so check this computer’s'],
  [/chain.?name/i, 'it is for another network'],
  [/weight|associated.?keys/i, 'its signatures weigh too little for the paying account'],
  [/approval|signature/i, 'a signature is missing or does not verify'],
  [/no.?such.?(addressable.?)?entity\b|no.?such.?account/i, 'the paying account does not exist yet'],
  [/no.?such.?(contract|package|entry)/i, 'what it calls does not exist'],
  [/payment|pricing|gas/i, 'the network does not accept its fee'],
];

function refusalWords(host: string, { detail }: NodeError): string {
  const cause = CAUSES.find(([pattern]) => pattern.test(detail))?.[1];
  return `${host} refused it${cause ? `: ${cause}` : ''}. It costs nothing unless it runs. It said “${line(detail, 200)}”.`;
}

/**
 * Hands over a signed transaction, unless the node has it already. A chain runs one hash once, so the same text can be
 * sent any number of times. Never rejects for what the node does.
 */
export async function sendTransaction(chain: ChainState, text: string): Promise<Delivery> {
  const { transaction, json } = readTransactionFile(text);
  const isDeploy = transaction.format === 'Deploy';
  try {
    if ((await readEnding(chain, transaction)).status !== 'not-seen') return { status: 'accepted' };
  } catch (error) {
    return { status: 'unanswered', reason: errorMessage(error) };
  }
  try {
    const call =
      isDeploy && (await chain.isProtocol1())
        ? { method: 'account_put_deploy', params: { deploy: json } }
        : {
            method: 'account_put_transaction',
            params: { transaction: { [isDeploy ? 'Deploy' : 'Version1']: json } },
          };
    await chain.client.call({ ...call, reply: z.object({}) });
    return { status: 'accepted' };
  } catch (error) {
    if (error instanceof NodeError && REFUSALS.includes(error.code))
      return { status: 'refused', reason: refusalWords(chain.url.host, error) };
    return { status: 'unanswered', reason: errorMessage(error) };
  }
}
