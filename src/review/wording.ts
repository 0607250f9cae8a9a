import type { Field } from '../model/review.ts';
import { formatUnits } from '../text/amount.ts';
import { shorten } from '../text/shorten.ts';
import { quoted } from '../text/visible.ts';
import type { Address } from './address.ts';
import { found } from './context.ts';
import type { Scene } from './scene.ts';

/** A field, before it has a label and a place. */
export type Shown = Omit<Field, 'label' | 'section'>;

/** Up to three capitalised words read as a name, and as nothing else. */
const PLAIN_NAME = /^(?!(You|My\b|Me\b))\p{Lu}[\p{Lu}\p{Ll}]{0,15}( \p{Lu}[\p{Lu}\p{Ll}]{0,15}){0,2}$/u;
/** No brackets, quotation marks or right-to-left letters, with which a name could reshape a sentence. */
const QUOTABLE_NAME = /^[\p{Lu}\p{Ll}\p{sc=Han}\d &.,_-]{1,32}$/u;
const QUOTATION_MARKS = /[\p{Quotation_Mark}ʺ˝ˮ″‶〃]/gu;
const MAX_HOST_LENGTH = 48;

export const OWN_ACCOUNT = 'your account';

/** Outside text within a sentence: short, and unable to close its own quotation marks. */
export function inQuotes(text: string): string {
  return `“${quoted(text).slice(1, -1).replace(QUOTATION_MARKS, '′')}”`;
}

/** The end of a host is what its owner cannot choose freely, so that is what stays. */
export function hostWords(host: string): string {
  return host.length > MAX_HOST_LENGTH ? `…${host.slice(-MAX_HOST_LENGTH)}` : host;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function counted(count: number | bigint, noun: string): string {
  return `${formatUnits(BigInt(count))} ${noun}${BigInt(count) === 1n ? '' : 's'}`;
}

/** `a, b and c`. */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}

function ownName({ kind, hash }: Address, { context }: Scene): string | undefined {
  if (kind !== 'account') return undefined;
  return context.ownAccounts?.find(({ accountHash }) => accountHash === hash)?.name;
}

/** An address in a sentence, by the request alone. */
export function shortAddress({ kind, text, hash, publicKey }: Address): string {
  return publicKey || kind === 'other' ? shorten(text) : `${kind} ${shorten(hash)}`;
}

/** An address in a headline, by the best name that is known for it. */
export function addressWords(address: Address, scene: Scene): string {
  const own = ownName(address, scene);
  if (own !== undefined) return `${OWN_ACCOUNT} ${inQuotes(own)}`;
  const identity = address.kind === 'account' && found(scene.context.facts?.accounts[address.hash])?.value;
  if (!identity) return shortAddress(address);
  const { name, domain } = identity;
  const safeName = QUOTABLE_NAME.test(name) ? `“${name}”` : shortAddress(address);
  return `${PLAIN_NAME.test(name) ? name : safeName} (${hostWords(domain)})`;
}

export function showAddress(address: Address, scene: Scene): Shown {
  const shown: Shown = { value: address.text, display: 'identifier' };
  if (address.kind === 'account') shown.subject = { kind: 'account', accountHash: address.hash };
  const own = ownName(address, scene);
  if (own !== undefined) shown.note = `Your account ${inQuotes(own)}`;
  return shown;
}

/** The called contract in a sentence. A name that it gives itself never replaces its hash. */
export function contractWords({ contract, token, context }: Scene): string {
  if (!contract) return 'a contract';
  if ('name' in contract) return `the contract saved as ${inQuotes(contract.name)}`;
  const name = token?.name ?? found(context.facts?.contract)?.value.name;
  const isSafe = name && QUOTABLE_NAME.test(name) && !token?.posesAsCspr && !token?.posesAs;
  return `contract ${shorten(contract.hash)}${isSafe ? ` (“${name}”)` : ''}`;
}

export function tokenWords(units: bigint, { token }: Scene): string {
  if (token?.decimals === undefined) return counted(units, 'base unit');
  const number = formatUnits(units, token.decimals);
  return `${number} ${token.unit ?? (number === '1' ? 'token' : 'tokens')}`;
}

export function showTokens(units: bigint, scene: Scene): Shown {
  const { token } = scene;
  const value = tokenWords(units, scene);
  if (token?.decimals === undefined) {
    return { value, note: 'A base unit is the token’s smallest part. How many make one token is not known.' };
  }
  const claim = token.symbol && !token.unit ? `. The token calls itself ${inQuotes(token.symbol)}.` : '';
  return { value, note: counted(units, 'base unit') + claim, source: token.source };
}
