import { amountFrom, found, type ReviewContext } from './context.ts';
import { withoutEscapes } from './without-escapes.ts';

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
const MAX_DECIMALS = 255;
// Cyrillic and Greek capitals, and digits, that are drawn like the Latin letter below them.
const LOOKALIKES = 'АВСЕНІЈКМОРЅТХУΑΒΕΖΗΙΚΜΝΟΡΤΥΧϹ015L';
const LATIN_TWINS = 'ABCEHIJKMOPSTXYABEZHIKMNOPTYXCOISI';

/** The same for two symbols that a reader would take for one. */
function skeleton(symbol: string): string {
  return withoutEscapes(symbol)
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/./gu, (letter) => LATIN_TWINS[LOOKALIKES.indexOf(letter)] ?? letter);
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
  const posesAsCspr = [symbol, name].some((text) => text && skeleton(text) === 'CSPR');
  const posesAs = symbol && namesake(symbol, context, chainName, hashes);
  return {
    source: fact.source,
    name,
    symbol,
    decimals: Number.isInteger(decimals) && decimals >= 0 && decimals <= MAX_DECIMALS ? decimals : undefined,
    supply: amountFrom(totalSupply),
    unit: symbol && PLAIN_SYMBOL.test(symbol) && !posesAsCspr && !posesAs ? symbol : undefined,
    posesAsCspr,
    posesAs,
  };
}
