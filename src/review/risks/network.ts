import { type Clue, cluesOf } from '../draft/clue.ts';
import { chainspecReasons } from '../network/chainspec-reasons.ts';
import { laneReasons } from '../network/lanes.ts';
import type { Reason } from '../network/reason.ts';
import { contractReasons, payerReasons } from '../network/state-reasons.ts';
import { validatorProblems } from '../network/validator-problems.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { each, type Finding, type Rule } from './rule.ts';

const MAX_REASONS = 3;

export function findRefusal(clues: Clue[], scene: Scene): Finding | undefined {
  const [{ transaction, fields = [] } = {}] = cluesOf(clues, 'transaction');
  if (!transaction || !scene.context.facts) return undefined;
  const { target, entryPoint } = transaction.session;
  const rules = found(scene.context.facts.rules)?.value;
  const isMalformed = cluesOf(clues, 'missing').some(({ isOfFee }) => !isOfFee);
  const reasons = [
    ...payerReasons(transaction, scene),
    ...(target.kind === 'stored' ? contractReasons(target.contract, entryPoint.name, scene) : []),
    ...(rules ? chainspecReasons(transaction, rules, isMalformed) : []),
    ...(rules ? laneReasons(transaction, rules, scene.context.signer) : []),
  ].filter((reason): reason is Reason => Boolean(reason));
  if (reasons.length === 0) return undefined;
  const texts = reasons.slice(0, MAX_REASONS).map(({ text }) => text);
  const result = reasons.every(({ costsFee }) => costsFee)
    ? 'The network would not run this, and may still charge the fee.'
    : 'The network would refuse this.';
  return {
    message: [...texts, result].join(' '),
    rows: fields.filter(
      ({ label, section }) => section !== 'payment' && reasons.some((reason) => reason.label === label),
    ),
  };
}

/** What the node's own rules and state say of a request. */
export const NETWORK_RULES: Rule[] = [
  { id: 'would-be-refused', severity: 'warning', title: 'The network would not take it', check: findRefusal },
  {
    id: 'validator-problem',
    severity: 'warning',
    title: 'Check the validator',
    check: each('stake', (move, scene) => validatorProblems(move, scene).slice(0, MAX_REASONS).join(' ')),
  },
];
