// A node's effects and the engine's writes, brought to one form: a map from keys to JSON, with null for a removal.
import { storedToJson } from '../../../src/dry-run/values/to-json.ts';
import { argumentsHex, cl, hashHex, le } from '../../support/requests.ts';

const SIZES = { U8: 1, I32: 4, U32: 4, I64: 8, U64: 8, U128: 16, U256: 32, U512: 64 };

function add({ CLValue: { cl_type, bytes } }, amount) {
  const size = SIZES[cl_type];
  const digits = Buffer.from(bytes.slice(size < 16 ? 0 : 2), 'hex');
  const sum = BigInt.asUintN(size * 8, BigInt(`0x0${digits.reverse().toString('hex')}`) + BigInt(amount));
  return { CLValue: { cl_type, bytes: size < 16 ? le(sum, size) : cl.u512(sum).bytes } };
}

function addKeys(value, added) {
  const [[kind, record]] = Object.entries(value);
  const kept = record.named_keys.filter(({ name }) => !added.some((entry) => entry.name === name));
  const named_keys = [...kept, ...added].sort((a, b) =>
    Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)),
  );
  return { [kind]: { ...record, named_keys } };
}

/** The session's effects lie between the hold on the payment and its release. `read` gives a value from before. */
export async function nodeWrites(effects, read) {
  const isHold = ({ key, kind }) => key.startsWith('balance-hold-') && kind !== 'Identity';
  const writes = new Map();
  for (const { key, kind } of effects.slice(effects.findIndex(isHold) + 1, effects.findLastIndex(isHold))) {
    if (kind === 'Identity') continue;
    const [[action, content]] = Object.entries(kind);
    const old = () => writes.get(key) ?? read(key);
    if (action === 'Prune') writes.set(key, null);
    else if (action === 'AddKeys') writes.set(key, addKeys(await old(), content));
    else if (action !== 'Write') writes.set(key, add(await old(), content));
    else if (content.CLValue)
      writes.set(key, { CLValue: cl.raw(content.CLValue.cl_type, content.CLValue.bytes) });
    else writes.set(key, content);
  }
  return writes;
}

/** In the effects, a dictionary's item is still wrapped with its seed and its key. */
function wrapped({ CLValue }, { seed, key }) {
  const bytes = argumentsHex({ '': CLValue }).slice(16) + cl.bytes(seed).bytes + cl.string(key).bytes;
  return { CLValue: cl.raw('Any', bytes) };
}

export function engineWrites({ run, stop }) {
  const json = ({ value, item }) => (item ? wrapped(storedToJson(value), item) : storedToJson(value));
  return new Map(
    stop ? [] : [...run.state.writes].map(([key, write]) => [key, write.value ? json(write) : null]),
  );
}

const sorted = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Leaves out what follows from the rest of the network: its supply, its era, and the faucet's balance. */
export function digestOf(writes, outside) {
  const own = [...writes].filter(([key]) => !outside.includes(key) && !/^bid-addr-0[78]/.test(key));
  return hashHex(Buffer.from(JSON.stringify(Object.fromEntries(own), sorted)).toString('hex')).slice(0, 12);
}

/** Past these words, a node's message holds details of its parser, which the engine does not copy. */
const LOOSE =
  /^(Wasm preprocessing error: Deserialization error|Interpreter error: (?!trap|trying|host|Module (doesn|req))|Invalid UTF-8)/;

export const errorOf = (message) => (message && LOOSE.exec(message)?.[0]) ?? message ?? null;
