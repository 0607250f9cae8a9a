import { bytesToHex } from '@noble/hashes/utils.js';
import { MAX_DECIMALS, MAX_TOKEN_NAME, MAX_TOKEN_SYMBOL, type TokenFacts } from '../../model/facts.ts';
import type { GrantState, GrantTerms } from '../../model/grants.ts';
import type { Getter, GetterAnswer, Question } from '../../model/questions.ts';
import { line } from '../../text/bounded-text.ts';
import { keyBytes, ownerBytes } from './layouts.ts';

// A grant by the token's own entry points, for storage that follows no standard. Only a sandbox can run them.

const GETTERS: Record<GrantTerms['kind'], Getter[]> = {
  allowance: ['allowance', 'balance', 'name', 'symbol', 'decimals'],
  operator: ['operator', 'balance', 'name'],
  item: ['approved', 'owner', 'name'],
};

export type Answers = Partial<Record<Getter, GetterAnswer>>;

/** `terms.token` must be a hash. */
export function questionsAbout(terms: GrantTerms): Question[] {
  const parties = { owner: bytesToHex(ownerBytes(terms)), other: bytesToHex(keyBytes(terms.spender)) };
  return GETTERS[terms.kind].map((getter) => ({ contract: terms.token, getter, ...parties, id: terms.id }));
}

const valueIn = (answer: GetterAnswer | undefined): unknown =>
  answer && 'value' in answer ? answer.value : undefined;

/** The sandbox ran foreign code, so nothing is taken for the type that it should be. */
function textIn(answer: GetterAnswer | undefined, pattern = /\S/): string | undefined {
  const value = valueIn(answer);
  return typeof value === 'string' && pattern.test(value) ? value : undefined;
}

const countIn = (answer: GetterAnswer | undefined): string | undefined =>
  textIn(answer, /^(0|[1-9]\d{0,159})$/);

function itemLeft(terms: GrantTerms, answers: Answers): boolean | undefined {
  const [owner, approved] = [valueIn(answers.owner), valueIn(answers.approved)];
  const isOf = (key: unknown, hash: string): boolean =>
    typeof key === 'string' && key.endsWith(hash.slice(-64));
  if (owner !== undefined && !isOf(owner, terms.owner)) return false;
  return approved === undefined ? undefined : isOf(approved, terms.spender);
}

/** `undefined` where the getter that matters gave no answer. */
export function stateAnswered(terms: GrantTerms, answers: Answers): GrantState | undefined {
  const held = countIn(answers.balance);
  if (terms.kind === 'allowance') {
    const left = countIn(answers.allowance);
    return left === undefined ? undefined : { left, held };
  }
  const stands = terms.kind === 'item' ? itemLeft(terms, answers) : valueIn(answers.operator);
  return typeof stands === 'boolean' ? { left: stands ? '1' : '0', held } : undefined;
}

/** What its named keys say stands. A symbol is taken only with the decimals that go with it. */
export function withAnsweredNames<Token extends TokenFacts>(token: Token, answers: Answers): Token {
  const [name, symbol] = [textIn(answers.name), textIn(answers.symbol)];
  const decimals = token.decimals ?? Number(countIn(answers.decimals));
  const unit = decimals <= MAX_DECIMALS && {
    decimals,
    symbol: token.symbol ?? (symbol && line(symbol, MAX_TOKEN_SYMBOL)),
  };
  return { ...token, name: token.name ?? (name && line(name, MAX_TOKEN_NAME)), ...unit };
}
