import { ByteReader, Undecodable } from '../../casper/byte-reader.ts';
import { type ClType, readClType } from '../../casper/cl-type.ts';
import { type ClValue, decodeClValue } from '../../casper/cl-value.ts';
import { formatValue } from '../../casper/format-value.ts';
import { Refusal } from '../../casper/refusal.ts';
import { MAX_EVENT_FIELDS, MAX_EVENTS, type Outcome, type OutcomeEvent } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';
import { holderKeyOf } from '../getters/call-getter.ts';
import { readList, readMap, tryParse } from '../values/bytes.ts';
import { bounded } from './findings.ts';
import { partyOf } from './items.ts';
import { calledContracts, placeOf } from './writes.ts';

// The Casper Event Standard: a contract lists its events' fields under `__events_schema`, and files each event in the
// dictionary `__events`, as bytes that hold "event_" and its name, and then those fields.

type Schemas = Map<string, { name: string; type: ClType }[]>;

const PREFIX = 'event_';
const MAX_EVENT_BYTES = 8192;
const MAX_SCHEMA_BYTES = 65_536;

const readSchemas = readMap(readList((reader) => ({ name: reader.string(), type: readClType(reader) })));

function fieldValue(value: ClValue): OutcomeEvent['fields'][number]['value'] {
  if (value.kind === 'option' && value.value) return fieldValue(value.value);
  if (value.kind === 'string') return bounded(value.value);
  const party = value.kind === 'bytes' ? undefined : partyOf(holderKeyOf(value));
  return party ?? bounded(formatValue({ value, bytes: new Uint8Array() }));
}

/** `undefined` for whatever does not fit its schema. */
function unlessMalformed<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Undecodable || error instanceof Refusal) return undefined;
    throw error;
  }
}

function decodeEvent(bytes: Uint8Array, schemas: Schemas): Pick<OutcomeEvent, 'name' | 'fields'> | undefined {
  const reader = new ByteReader(new ByteReader(bytes).bytes());
  const tag = reader.string();
  const name = tag.slice(PREFIX.length);
  const schema = tag.startsWith(PREFIX) && schemas.get(name);
  if (!schema) return undefined;
  // Fields follow one another as a tuple's members do.
  const inner = schema.map(({ type }) => type);
  const values = decodeClValue({ name: 'Tuple1', inner }, reader.take(reader.remaining));
  if (values.kind !== 'tuple') return undefined;
  const fields = values.items
    .slice(0, MAX_EVENT_FIELDS)
    .map((value, index) => ({ name: bounded(schema[index]?.name ?? ''), value: fieldValue(value) }));
  return { name: bounded(name), fields };
}

/** The events of the contracts whose writes the changes do not explain. The others' would only repeat those changes. */
export function findEvents(run: Run, unexplained: Outcome['unexplained']): OutcomeEvent[] {
  const writers = new Set(unexplained.map(({ contract }) => contract));
  return calledContracts(run)
    .filter(({ hash, writes }) => writers.has(hash) && writes.some(({ name }) => name === '__events'))
    .slice(0, MAX_EVENTS)
    .flatMap((written) => {
      const key = written.contract.namedKeys.get('__events_schema');
      const listed = key?.startsWith('uref-') ? run.state.readOr(key, undefined) : undefined;
      if (listed?.kind !== 'CLValue' || listed.bytes.length > MAX_SCHEMA_BYTES) return [];
      const schemas = unlessMalformed(() => tryParse(listed.bytes, readSchemas));
      return written.writes
        .filter(({ name }) => name === '__events')
        .slice(0, MAX_EVENTS)
        .flatMap(({ value }) => {
          if (!schemas || value?.kind !== 'CLValue' || value.bytes.length > MAX_EVENT_BYTES) return [];
          const event = unlessMalformed(() => decodeEvent(value.bytes, schemas));
          return event ? { ...event, ...placeOf(written) } : [];
        });
    })
    .slice(0, MAX_EVENTS);
}
