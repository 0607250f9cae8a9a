import type { DecodedValue } from './cl-value.ts';
import { MAX_SHOWN_BYTES, MIB, refuseIfTooHidden } from './limits.ts';
import { Refusal } from './refusal.ts';
import type { Argument, Call, Transaction } from './transaction.ts';

function collectStrings(value: DecodedValue | null, strings: string[]): void {
  if (value?.kind === 'string') strings.push(value.value);
  else if (value?.kind === 'option' || value?.kind === 'result') collectStrings(value.value, strings);
  else if (value?.kind === 'list' || value?.kind === 'tuple') {
    for (const item of value.items) collectStrings(item, strings);
  } else if (value?.kind === 'map') {
    for (const entry of value.entries) for (const part of entry) collectStrings(part, strings);
  }
}

/** Bounds the work and the space that showing these takes. Code is not counted: only its hash is shown. */
export function refuseIfTooMuchToShow(args: Argument[], names: string[] = []): void {
  const texts = names.concat(args.map(({ name }) => name));
  const size =
    texts.reduce((sum, { length }) => sum + length, 0) +
    args.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (size > MAX_SHOWN_BYTES) {
    const limit = `the limit of ${MAX_SHOWN_BYTES / MIB} MiB`;
    throw new Refusal('too-large', `The names and arguments are together larger than ${limit}.`);
  }
  for (const { value } of args) collectStrings(value, texts);
  refuseIfTooHidden(texts, 'The transaction');
}

function namesIn({ target, entryPoint }: Call): string[] {
  const alias = target.kind === 'stored' && 'name' in target.contract ? target.contract.name : '';
  return [entryPoint.name, alias];
}

export function refuseIfUnshowable({ chainName, session, pricing }: Transaction): void {
  const payment = pricing.kind === 'deploy' ? pricing.payment : undefined;
  const names = [chainName].concat(namesIn(session), payment ? namesIn(payment) : []);
  refuseIfTooMuchToShow(session.args.concat(payment?.args ?? []), names);
}
