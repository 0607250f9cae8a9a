import { formatUnits } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import type { Token } from '../scene/scene.ts';
import { counted, type Shown } from './wording.ts';

export function tokenWords(units: bigint, { token }: { token?: Token }): string {
  if (token?.decimals === undefined) return counted(units, 'base unit');
  const number = formatUnits(units, token.decimals);
  return `${number} ${token.unit ?? (number === '1' ? 'token' : 'tokens')}`;
}

export function showTokens(units: bigint, { token }: { token?: Token }): Shown {
  const value = tokenWords(units, { token });
  if (token?.decimals === undefined) {
    return { value, note: 'A base unit is the token’s smallest part. How many make one token is not known.' };
  }
  const claim = token.symbol && !token.unit ? `. The token calls itself ${inQuotes(token.symbol)}.` : '';
  return {
    value,
    note: counted(units, 'base unit') + claim,
    ...(!claim && { isNoteMinor: true }),
    ...(token.source && { source: token.source }),
  };
}
