import type { ArgumentRow, Row } from '../../model/review.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import type { Clue, Outlay } from '../draft/clue.ts';
import type { Address } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { tokenAt } from '../scene/token.ts';
import { showAddress } from '../words/names.ts';
import { showTokens, tokenWords } from '../words/token-words.ts';
import type { Shown } from '../words/wording.ts';
import type { Cause } from './clues.ts';
import type { MeaningField } from './shape.ts';

/** CSPR, or a token that an argument names: one whose unit the called contract does not give. */
export interface Asset {
  /** Absent for CSPR. */
  hash?: string;
  unit?: string;
  words(units: bigint): string;
  show(units: bigint): Shown;
  outlay(units: bigint): Outlay;
}

export const CSPR: Asset = {
  unit: 'CSPR',
  words: formatCspr,
  show: (motes) => ({ value: formatCspr(motes) }),
  outlay: (amount) => ({ asset: 'cspr', amount }),
};

export function tokenAsset(hashes: [string, ...string[]], scene: Scene): Asset {
  const [hash] = hashes;
  const token = tokenAt(hashes, scene);
  const unit = token?.decimals === undefined ? undefined : token.unit;
  return {
    hash,
    unit,
    words(units): string {
      if (unit) return tokenWords(units, { token });
      if (token?.decimals === undefined) return `${tokenWords(units, { token })} of ${shorten(hash)}`;
      return `${formatUnits(units, token.decimals)} of token ${shorten(hash)}`;
    },
    show: (units) => showTokens(units, { token }),
    outlay: (amount) => ({ asset: 'token', amount, contract: hash }),
  };
}

export function amountField(label: string, asset: Asset, { value, row }: Cause<bigint>): MeaningField {
  return { label, ...asset.show(value), from: row };
}

/** A symbol proves nothing, so the token's hash always has a row. */
export function tokenField(label: string, address: Address, from: ArgumentRow, scene: Scene): MeaningField {
  // The note below says what is known of it.
  const { subject: _, ...shown } = showAddress(address, scene);
  const field: MeaningField = { label, ...shown, from };
  const { name, symbol, source } = tokenAt([address.hash], scene) ?? {};
  const claim = [name, symbol].flatMap((text) => (text ? inQuotes(text) : [])).join(', ');
  return claim && source ? { ...field, note: `Calls itself ${claim}`, source } : field;
}

export function namesToken({ hash }: Address, row: Row): Clue {
  return { kind: 'token', hash, rows: [row] };
}
