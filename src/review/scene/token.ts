import { MAX_DECIMALS, MAX_TOKEN_NAME, MAX_TOKEN_SYMBOL, type TokenFacts } from '../../model/facts.ts';
import { line } from '../../text/bounded-text.ts';
import { amountFrom, found } from './context.ts';
import type { Deployment } from './deployments.ts';
import { readsAsCspr, skeleton } from './lookalike-text.ts';
import type { Scene, Token } from './scene.ts';

/** One word, or a few joined as a pool's token joins those of its two sides. */
const PLAIN_SYMBOL = /^[A-Za-z][A-Za-z0-9]{0,11}([-_./][A-Za-z0-9]{1,11}){0,3}( LP)?$/;
const TICKER = /^[a-z]{0,4}[A-Z][A-Z0-9]+$/;
const MAX_TICKER_LENGTH = 5;

/** A ticker stands bare after a number. Any other word could be read as the wallet's own, as in "5 MILLION". */
function unitOf(symbol: string): string | undefined {
  if (!PLAIN_SYMBOL.test(symbol)) return undefined;
  // A token may put the chain's prefix before its ticker, as csprUSD does.
  return symbol.replace(/^cspr/, '').length <= MAX_TICKER_LENGTH && TICKER.test(symbol)
    ? symbol
    : `“${symbol}”`;
}

/** A built-in token outranks the user's record, which may hold a copy of it. */
function namesake(
  symbol: string,
  hashes: string[],
  { context, chainName, knownContracts }: Scene,
): string | undefined {
  const drawn = skeleton(symbol) || symbol;
  const isAlike = (other: string): boolean => (skeleton(other) || other) === drawn;
  const real = [...knownContracts.values()].filter(({ token }) => token && isAlike(token.symbol));
  const used = (context.acquaintances?.tokens ?? []).filter(
    (known) => known.chainName === chainName && isAlike(known.symbol),
  );
  const namesakes = real.length > 0 ? real : used;
  return namesakes.some(({ hash }) => hashes.includes(hash)) ? undefined : namesakes[0]?.hash;
}

/** Odra's token takes the symbol first, and authors often pass the name there. */
function isSwapped({ name = '', symbol = '' }: TokenFacts): boolean {
  return symbol.includes(' ') && !PLAIN_SYMBOL.test(symbol) && PLAIN_SYMBOL.test(name) && TICKER.test(name);
}

/** With no `hashes`, it is too soon to tell it from a token that is on record under its other hash. */
function described(facts: TokenFacts, source: string, hashes: string[] | undefined, scene: Scene): Token {
  const { decimals = -1, totalSupply } = facts;
  const [name, symbol] = isSwapped(facts) ? [facts.symbol, facts.name] : [facts.name, facts.symbol];
  const posesAsCspr = [symbol, name].some((text) => text && readsAsCspr(text));
  const posesAs =
    hashes && [symbol, facts.symbol].map((text) => text && namesake(text, hashes, scene)).find(Boolean);
  return {
    source,
    name,
    symbol,
    decimals: Number.isInteger(decimals) && decimals >= 0 && decimals <= MAX_DECIMALS ? decimals : undefined,
    supply: amountFrom(totalSupply),
    unit: symbol && !posesAsCspr && !posesAs ? unitOf(symbol) : undefined,
    posesAsCspr,
    posesAs,
  };
}

function builtIn(known: Deployment | undefined, facts: TokenFacts | undefined): Token | undefined {
  if (!known?.token) return undefined;
  return {
    ...known.token,
    unit: known.token.symbol,
    supply: amountFrom(facts?.totalSupply),
    posesAsCspr: false,
  };
}

type Sourced = { value: TokenFacts; source: string } | undefined;

/** What a token's getters said in the dry run fills what its named keys leave open. */
function withAnswers(fact: Sourced, hashes: string[], { context: { outcome, facts } }: Scene): Sourced {
  const said = outcome?.tokens?.find(
    (token) => hashes.includes(token.contract) || hashes.includes(token.package),
  );
  if (!said) return fact;
  const {
    name = said.name && line(said.name, MAX_TOKEN_NAME),
    symbol = said.symbol && line(said.symbol, MAX_TOKEN_SYMBOL),
    decimals = said.decimals,
  } = fact?.value ?? {};
  const source = (fact ?? found(facts?.node))?.source ?? 'the dry run';
  return { value: { ...fact?.value, name, symbol, decimals }, source };
}

export function calledToken(scene: Scene): Token | undefined {
  const { facts } = scene.context;
  const fact = withAnswers(found(facts?.token), scene.contractHashes, scene);
  const hashes = facts?.contract?.status === 'pending' ? undefined : scene.contractHashes;
  return builtIn(scene.dapp, fact?.value) ?? (fact && described(fact.value, fact.source, hashes, scene));
}

/** The token that goes by any of these hashes: the called one, or another that was looked up. */
export function tokenAt(hashes: string[], scene: Scene): Token | undefined {
  if (scene.token && hashes.some((hash) => scene.contractHashes.includes(hash))) return scene.token;
  const fact = Object.entries(scene.context.facts?.tokens ?? {})
    .map(([hash, each]) => ({ hash, fact: found(each) }))
    .find(
      ({ hash, fact }) => fact && [hash, fact.value.packageHash].some((one) => hashes.includes(one)),
    )?.fact;
  const known = hashes.map((hash) => scene.knownContracts.get(hash)).find((each) => each?.token);
  const all = fact ? [...hashes, fact.value.packageHash, fact.value.contractHash] : hashes;
  const told = withAnswers(fact, all, scene);
  return builtIn(known, told?.value) ?? (told && described(told.value, told.source, all, scene));
}

export function isImpostor(token: Token | undefined): boolean {
  return Boolean(token?.posesAsCspr || token?.posesAs);
}
