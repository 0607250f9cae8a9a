import { amountFrom, found, type ReviewContext } from './context.ts';
import { readsAsCspr, skeleton } from './lookalike-text.ts';

/** The called token or collection, as it describes itself. */
export interface Token {
  source: string;
  name?: string;
  symbol?: string;
  decimals?: number;
  supply?: bigint;
  /** The symbol, when it can stand after a number without passing for anything else. */
  unit?: string;
  posesAsCspr: boolean;
  /** The hash of another token, signed for before, that has this symbol. */
  posesAs?: string;
}

const PLAIN_SYMBOL = /^[A-Za-z][A-Za-z0-9]{0,11}$/;
const TICKER = /^[a-z]{0,4}[A-Z][A-Z0-9]+$/;
const MAX_DECIMALS = 255;

/** A ticker stands bare after a number. Any other word could be read as the wallet's own, as in "5 million". */
function unitOf(symbol: string): string | undefined {
  if (!PLAIN_SYMBOL.test(symbol)) return undefined;
  return TICKER.test(symbol) ? symbol : `“${symbol}”`;
}

function namesake(
  symbol: string,
  context: ReviewContext,
  chainName: string | undefined,
  hashes: string[],
): string | undefined {
  // Until the contract resolves, the same token may be on record under its other hash.
  if (context.facts?.contract?.status === 'pending') return undefined;
  const drawn = skeleton(symbol) || symbol;
  const namesakes = (context.acquaintances?.tokens ?? []).filter(
    (known) => known.chainName === chainName && (skeleton(known.symbol) || known.symbol) === drawn,
  );
  return namesakes.some(({ hash }) => hashes.includes(hash)) ? undefined : namesakes[0]?.hash;
}

export function tokenOf(
  context: ReviewContext,
  chainName: string | undefined,
  hashes: string[],
): Token | undefined {
  const fact = found(context.facts?.token);
  if (!fact) return undefined;
  const { name, symbol, decimals = -1, totalSupply } = fact.value;
  const posesAsCspr = [symbol, name].some((text) => text && readsAsCspr(text));
  const posesAs = symbol && namesake(symbol, context, chainName, hashes);
  return {
    source: fact.source,
    name,
    symbol,
    decimals: Number.isInteger(decimals) && decimals >= 0 && decimals <= MAX_DECIMALS ? decimals : undefined,
    supply: amountFrom(totalSupply),
    unit: symbol && !posesAsCspr && !posesAs ? unitOf(symbol) : undefined,
    posesAsCspr,
    posesAs,
  };
}
