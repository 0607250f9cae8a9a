import type { Outcome, OutcomeEvent, OutcomeParty } from '../../model/outcome.ts';
import type { ReviewedEvent } from '../../model/review-outcome.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { excerpt, visible } from '../../text/visible.ts';
import type { Scene } from '../scene/scene.ts';
import { addressWords, isPayer, nameOf } from '../words/names.ts';
import { capitalised } from '../words/wording.ts';
import { partyAddress } from './parties.ts';

// What contracts say that they did. It is for the reader alone: no clue comes of it.

const MAX_VALUE_LENGTH = 40;
const MAX_EVENT_LENGTH = 300;
const MAX_BRIEF_LENGTH = 32;

function valueWords(value: string | OutcomeParty, scene: Scene): string {
  if (typeof value === 'string') return excerpt(value, MAX_VALUE_LENGTH);
  const address = partyAddress(value);
  return isPayer(address, scene) ? 'you' : (nameOf(address, scene) ?? shorten(value.hash));
}

function eventWords(
  { name, fields, package: hash }: OutcomeEvent,
  isCalled: boolean,
  scene: Scene,
): ReviewedEvent {
  const who = isCalled
    ? 'The contract'
    : capitalised(addressWords(partyAddress({ kind: 'contract', hash }), scene));
  const details = fields
    .map((field) => `${visible(field.name)} ${valueWords(field.value, scene)}`)
    .join(', ');
  const quoting = (length: number): string =>
    `${who} reports ${inQuotes(details ? `${name}: ${details}` : name, length)}`;
  return { text: quoting(MAX_EVENT_LENGTH), brief: quoting(MAX_BRIEF_LENGTH) };
}

/** Those of the called contract come first. */
export function eventLines({ events = [] }: Outcome, scene: Scene): ReviewedEvent[] {
  const isCalled = (event: OutcomeEvent): boolean =>
    [event.contract, event.package].some((hash) => scene.contractHashes.includes(hash));
  return events
    .toSorted((one, other) => Number(isCalled(other)) - Number(isCalled(one)))
    .map((event) => eventWords(event, isCalled(event), scene));
}
