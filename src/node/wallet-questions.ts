import type { Ending } from '../model/chain-facts.ts';
import type { Fact } from '../model/facts.ts';
import type { Network } from '../model/settings.ts';
import type { ChainState } from './chain-state.ts';
import { connect } from './connect.ts';
import { readEnding, type SignedTransaction } from './endings.ts';
import type { FetchEnvironment } from './environment.ts';
import { factOf, unavailable } from './fact.ts';
import { MAX_QUESTIONS } from './limits.ts';

type NodeSetting = Pick<Network, 'chainName' | 'nodeUrl'>;

async function askEach<Question extends { hash: string }, Value>(
  network: NodeSetting,
  questions: Question[],
  environment: FetchEnvironment,
  ask: (chain: ChainState, question: Question) => Promise<Value | undefined>,
): Promise<Record<string, Fact<Value>>> {
  let connection: Promise<ChainState> | undefined;
  const answers = questions.map(async (question, index): Promise<[string, Fact<Value>]> => {
    if (index >= MAX_QUESTIONS)
      return [question.hash, unavailable(`Only ${MAX_QUESTIONS} are looked up at a time.`)];
    // The status, the state root, and at most two requests for each question.
    connection ??= connect(network, environment, 2 + 2 * MAX_QUESTIONS);
    return [
      question.hash,
      await connection.then((chain) => factOf(chain.url, ask(chain, question)), unavailable),
    ];
  });
  return Object.fromEntries(await Promise.all(answers));
}

/** Motes by account hash, at one state root. `none` is an account that has never been paid. Never rejects. */
export function askBalances(
  network: NodeSetting,
  accountHashes: string[],
  environment: FetchEnvironment,
): Promise<Record<string, Fact<string>>> {
  const accounts = accountHashes.map((hash) => ({ hash }));
  return askEach(network, accounts, environment, (chain, { hash }) => chain.balance(hash));
}

/** By transaction hash. Never rejects. */
export function askEndings(
  network: NodeSetting,
  transactions: SignedTransaction[],
  environment: FetchEnvironment,
): Promise<Record<string, Fact<Ending>>> {
  return askEach(network, transactions, environment, readEnding);
}
