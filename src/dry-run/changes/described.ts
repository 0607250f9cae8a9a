import { type DescribedToken, MAX_DESCRIBED_TOKENS } from '../../model/outcome.ts';
import type { Getter } from '../../model/questions.ts';
import type { Execution } from '../engine/execute.ts';
import type { Machine } from '../engine/frame.ts';
import { type Source, State } from '../engine/state.ts';
import { answerIn, callGetter } from '../getters/call-getter.ts';
import { DESCRIBING_GETTERS, describedToken } from '../getters/described-token.ts';
import { entryPointOf } from '../getters/signatures.ts';
import { contractsIn } from '../prefetch.ts';
import { Failure, MISS } from '../stops.ts';
import { addressOf, isURef } from '../values/keys.ts';
import { type Contract, currentVersion } from '../values/stored.ts';

/** A call that fails early never reaches the tokens that its arguments name. */
function namedContracts({ run }: Execution, source: Source): string[] {
  return (run.trace.calls[0]?.args ?? [])
    .flatMap(contractsIn)
    .slice(0, MAX_DESCRIBED_TOKENS)
    .flatMap((key) => {
      const found = source.read(key);
      return found?.kind === 'ContractPackage' ? (currentVersion(found)?.contract ?? []) : addressOf(key);
    });
}

/** A look-up reads these from named keys, so to ask as well would only cost round trips. */
function keepsFactsInNamedKeys(contract: Contract): boolean {
  return DESCRIBING_GETTERS.every(
    (getter) => contract.namedKeys.has(getter) || !entryPointOf(contract, getter),
  );
}

/** What the tokens in a run call themselves. It only adds words, so whatever goes unanswered is left out. */
export function describeTokens(execution: Execution, machine: Machine): DescribedToken[] {
  const { run, stop } = execution;
  const fails = stop instanceof Failure;
  const source = fails ? new State(run.state.before) : run.state;
  const installed = fails ? [] : run.trace.installs.map(({ contract }) => contract);
  const called = run.trace.calls.map(({ contract }) => contract).filter((hash) => !run.trace.fresh.has(hash));
  const tokens = [...new Set([...installed, ...called, ...(fails ? namedContracts(execution, source) : [])])]
    .map((hash) => ({ hash, contract: source.read(`hash-${hash}`) }))
    .filter((token): token is { hash: string; contract: Contract } => token.contract?.kind === 'Contract')
    .filter(({ hash, contract }) => installed.includes(hash) || !keepsFactsInNamedKeys(contract));

  function ask(hash: string, contract: Contract, getter: Getter): string | undefined {
    try {
      const key = entryPointOf(contract, getter) ? undefined : contract.namedKeys.get(getter);
      const kept = key && isURef(key) ? source.read(key) : undefined;
      const reply =
        kept?.kind === 'CLValue'
          ? answerIn(kept, getter)
          : callGetter(run, machine, source, { contract: hash, getter });
      return 'value' in reply ? String(reply.value) : undefined;
    } catch (miss) {
      if (miss === MISS) return undefined;
      throw miss;
    }
  }
  return tokens
    .slice(0, MAX_DESCRIBED_TOKENS)
    .flatMap(({ hash, contract }) =>
      describedToken({ contract: hash, package: contract.package }, (getter) => ask(hash, contract, getter)),
    );
}
