// Our reading of the Casper Event Standard, held to @make-software/ces-js-parser.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { call, loadKey, text, typed, urefSlot, utf8 } from '../../chain/dry-run/scenarios/programs.ts';
import { installContract } from '../../chain/support/contracts.ts';
import { cl, le } from '../../support/requests.ts';
import { MemoryChain } from './memory-chain.ts';

/** The parser needs version 2 of the SDK, which is installed under another name. */
function loadParser() {
  const require = createRequire(import.meta.url);
  const source = readFileSync(require.resolve('@make-software/ces-js-parser/dist/lib.node.js'), 'utf8');
  const module = { exports: {} };
  const load = (name) => require(name === 'casper-js-sdk' ? 'casper-js-sdk-v2' : name);
  new Function('module', 'exports', 'require', source)(module, module.exports, load);
  return module.exports;
}

const chain = new MemoryChain();
const payer = await chain.fundedAccount();
const FIELDS = {
  voter: cl.accountKey('ab'.repeat(32)),
  weight: cl.u256(2n ** 100n),
  motion: cl.string('Dredge the harbour'),
  inFavour: cl.bool(true),
  round: cl.some(cl.u32(7)),
  rounds: cl.list('U64', [cl.u64(1), cl.u64(2)]),
};
const typeOf = (value) => typed(value).slice(8 + value.bytes.length);
const schema = Object.entries(FIELDS).map(([name, value]) => text(name) + typeOf(value));
const SCHEMAS = le(1, 4) + text('Voted') + le(schema.length, 4) + schema.join('');
const VOTED =
  text('event_Voted') +
  Object.values(FIELDS)
    .map(({ bytes }) => bytes)
    .join('');
let contracts = 0;

async function outcomeOf(events, { schemas = SCHEMAS, keepsBooks = true } = {}) {
  const writes = events.map((event, index) => ['__events', String(index), cl.bytes(event)]);
  if (keepsBooks) writes.push(['votes', 'x', cl.u8(1)]);
  const body = (code) =>
    writes.map(([name, key, value]) => {
      const seed = urefSlot(code);
      return [loadKey(code, name, seed), code.host('dictionary_put', seed.uref, utf8(key), typed(value))];
    });
  const values = {
    __events: cl.raw('Unit', ''),
    votes: cl.raw('Unit', ''),
    __events_schema: cl.raw('Any', schemas),
  };
  const contract = await installContract(chain, payer, {
    name: `c${contracts++}`,
    values,
    entryPoints: { vote: { body } },
  });
  return chain.dryRun(call(chain, payer, contract, 'vote', {}, 100), payer);
}

test('an event is read as the standard’s own parser reads it', async () => {
  const { parseSchemasFromBytes, parseEventNameAndData } = loadParser();
  const { name, data } = parseEventNameAndData(
    typed(cl.bytes(VOTED)),
    parseSchemasFromBytes(Buffer.from(SCHEMAS, 'hex')),
  );
  const expected = {
    voter: { kind: 'account', hash: Buffer.from(data.voter.value().value()).toString('hex') },
    weight: data.weight.value().toString(),
    motion: data.motion.value(),
    inFavour: String(data.inFavour.value()),
    round: data.round.value().unwrap().value().toString(),
    rounds: `[${data.rounds
      .value()
      .map((item) => item.value().toString())
      .join(', ')}]`,
  };
  const { events, changes } = await outcomeOf([VOTED]);
  expect(events).toMatchObject([
    { name, fields: Object.keys(data).map((field) => ({ name: field, value: expected[field] })) },
  ]);
  expect(changes).toEqual([]);
});

test('events are bounded, and one that does not fit its schema is left out', async () => {
  expect((await outcomeOf(Array(30).fill(VOTED))).events).toHaveLength(8);
  expect(
    (await outcomeOf([`${VOTED}00`, VOTED.slice(0, -2), text('event_Other'), '', VOTED])).events,
  ).toHaveLength(1);
  const spoilt = await outcomeOf([VOTED], { schemas: 'ffffffff' });
  expect([spoilt.status, spoilt.events, spoilt.defeatedBy]).toEqual(['succeeds', undefined, undefined]);
});

test('a contract whose writes are all explained is not quoted', async () => {
  expect(await outcomeOf([VOTED], { keepsBooks: false })).not.toHaveProperty('events');
});
