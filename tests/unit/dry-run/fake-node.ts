import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { DryRuns, drive } from '../../../src/dry-run/index.ts';
import { createRunner } from '../../../src/dry-run/runner.ts';
import { NOW } from '../../support/requests.ts';

/** A runner in this thread, behind JSON text as it is in the browser. */
export function inProcess(onMessage) {
  const copy = (message) => JSON.parse(JSON.stringify(message));
  const receive = createRunner((message) => onMessage(copy(message)));
  return { post: (message) => receive(copy(message)), end() {} };
}

/** A `MemoryChain` behind an injected fetch. `tamper` may give another answer, or a `Response`. */
export function fakeNode(chain, tamper = (_call, _answer): unknown => undefined) {
  const calls = [];
  async function fetch(_url, { body }) {
    const call = JSON.parse(body);
    calls.push(call);
    const honest = chain.answer(call);
    const answer = (await tamper(call, honest)) ?? honest;
    return answer instanceof Response ? answer : Response.json(answer);
  }
  const runs = new DryRuns({ fetch, now: () => NOW });
  const begin = (request) => runs.begin(readTransaction(request), { nodeUrl: chain.url });
  return {
    calls,
    keys: () => calls.flatMap(({ params }) => params?.key ?? []),
    begin,
    ask: (questions) => drive(runs.ask(questions, { nodeUrl: chain.url, chainName: chain.name }), inProcess),
    describe: (tokens) =>
      drive(runs.describe(tokens, { nodeUrl: chain.url, chainName: chain.name }), inProcess),
    dryRun: (request, startRunner = inProcess) => drive(begin(request), startRunner),
  };
}
