import type { Answers } from '../../metadata/grants/index.ts';
import type { DryRunStep } from '../../model/approval.ts';
import { byPackage, grantKey } from '../../model/grants.ts';
import type { Question } from '../../model/questions.ts';
import { mayRunCode } from '../approval/may-run-code.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { loadGrants, networkFor, unlockedWallet } from './node.ts';
import { outcomeOfRun, startRun } from './runs.ts';

// Asks tokens' getters about the grants that their storage leaves in doubt.

/** For each run's outcome, which grant each of its answers is about. */
const asked = new Map<string, { key: string; question: Question }[]>();

export async function startInquiry(keys: string[], runId: string): Promise<DryRunStep> {
  const [{ grants }, state, { questionsAbout }] = await Promise.all([
    wallet.grants(),
    unlockedWallet(),
    loadGrants(),
  ]);
  const doubtful = grants.filter((grant) => keys.includes(grantKey(grant)) && !byPackage(grant).isAlias);
  const chainName = doubtful[0]?.chainName;
  if (chainName === undefined || !mayRunCode(state)) return 'ended';
  const questions = doubtful
    .filter((grant) => grant.chainName === chainName)
    .flatMap((grant) =>
      questionsAbout(byPackage(grant)).map((question) => ({ key: grantKey(grant), question })),
    );
  asked.set(runId, questions);
  return startRun(runId, async () => {
    const { nodeUrl = '' } = await networkFor(chainName);
    return (runs) =>
      runs.ask(
        questions.map(({ question }) => question),
        { nodeUrl, chainName },
      );
  });
}

/** By grant, and only once: a later reading must ask again. A run that came to nothing has none. */
export function takeAnswers(runId: string): Map<string, Answers> {
  const given = outcomeOfRun(runId)?.answers ?? [];
  const answers = new Map<string, Answers>();
  for (const [place, { key, question }] of (asked.get(runId) ?? []).entries())
    answers.set(key, { ...answers.get(key), [question.getter]: given[place] });
  asked.delete(runId);
  return answers;
}
