// Host calls by the thousand, on the engine and on the node. FUZZ_SEED picks other ones, and FUZZ_STEPS more.
import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from '../../../src/dry-run/values/bytes.ts';
import { readKey } from '../../../src/dry-run/values/keys.ts';
import { Dice } from '../codec/dice.ts';
import { startNetwork } from '../network/start.ts';
import { PROTOCOL } from '../network/tools.ts';
import { cspr } from '../support/accounts.ts';
import { FOUND } from './found.ts';
import { keysOf } from './inputs.ts';
import { DEAD_CODE, damaged, ODD_MODULES, recursion } from './modules.ts';
import { RIGHTS, step, take } from './players.ts';
import { keyManagementStep, randomStep } from './random-steps.ts';
import { FUNCTION_NAMES, out } from './script.ts';
import { BOUNDS, KEY_USES, signatureSteps, sweeps, UREF_USES } from './sweeps.ts';
import { callMint, liquidStaking } from './system-calls.ts';
import { makeWorld, ROOMY } from './world.ts';

const { FUZZ_SEED = 'plainsign', FUZZ_STEPS = 12_500 } = process.env;
const STEPS_PER_PROGRAM = 250;
const CONTEXTS = ['session', 'contract', 'session', 'caller', 'contract'];
/** RECORD=1 saves these, with their bytes, for tests/unit/dry-run/found.test.ts. */
const RECORDS =
  'package locked-package odd-validator founder bridge reservation purse-delegator purse-unbonding'.split(
    ' ',
  );
const LONG = { timeout: 1_800_000 };

const dice = new Dice(FUZZ_SEED);
let [network, referee, players] = [];
beforeAll(async () => {
  network = await startNetwork(ROOMY);
  ({ referee, players } = await makeWorld(network.url));
}, LONG.timeout);
afterAll(() => network?.stop());

const chunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

function expectAgreement() {
  const found = referee.differences.splice(0);
  for (const difference of found.slice(0, 40)) console.error(difference);
  expect(found.length, 'differences').toBe(0);
}

/** A failure changes nothing, so any number can share a block. */
async function sendFailing(programs) {
  const failing = [];
  for (const program of programs) if ((await referee.ending(program)) === 'fails') failing.push(program);
  for (const batch of chunks(failing, 150)) await referee.round(batch);
}

/** Each batch of step makers becomes a program. What would end one is sent alone, if it is `worthSending`. */
async function play(batches, worthSending = () => true) {
  const verdicts = [];
  for (const round of chunks(batches, players.length)) {
    const programs = round.map(({ makers, context }, index) => {
      const player = players[index];
      return { player, context, steps: makers.map((make) => make(player)) };
    });
    const failing = [];
    for (const program of programs) failing.push(...(await referee.plan(program)));
    await sendFailing(failing.filter(worthSending));
    verdicts.push(
      ...(await referee.round(programs)).map((verdict, index) => ({ ...verdict, ...programs[index] })),
    );
  }
  return verdicts;
}

/** Of the steps that fail alike, only the first is sent. */
const seen = new Set();
function isNew({ steps, error }) {
  const kind = `${steps[0].tags[0]} ${error.replace(/[0-9a-f]{64}|\d+|found .*/g, '')}`;
  return !seen.has(kind) && seen.add(kind);
}

test('a contract stakes from its own purse, and reads its delegation', LONG, async () => {
  for (const [index, staked] of [
    [0, 2000],
    [1, 1400],
    [2, 0],
    [0, 2000],
  ]) {
    const makers = [(player) => liquidStaking(player)[index]];
    const [{ answers }] = await play(players.map(() => ({ makers, context: 'contract' })));
    const [{ chain }, { validators, stake }] = [referee, players[0]];
    expect(await chain.stake(validators[0], `uref-${stake}-007`)).toBe(cspr(staked));
    // After its status: a delegator's record, of a purse.
    expect(answers.filter(({ answer }) => answer.startsWith(`000000000201${stake}`))).toHaveLength(1);
  }
  expectAgreement();
});

test('the records that a node hands over', LONG, async () => {
  const [player] = players;
  const keys = keysOf(player);
  const steps = [
    ...RECORDS.map((name) => step(`record:${name}`, ['read_value', keys[name], out(4)], take(400))),
    // Each fee lowers the total supply, so this must be alone in its block.
    step('mint:read_base_round_reward', ...callMint(player, 'read_base_round_reward')),
  ];
  const [{ answers }] = await referee.round([{ player, steps }]);
  expectAgreement();
  if (!process.env.RECORD) return;
  const lines = RECORDS.map(async (name, index) => {
    const [size, bytes] = answers
      .filter((answer) => answer.step === index)
      .map(({ answer }) => answer.slice(8));
    const handed = bytes.slice(0, 2 * Buffer.from(size, 'hex').readUInt32LE());
    const key = parse(Buffer.from(keys[name], 'hex'), readKey);
    return `${JSON.stringify({ name, key, keyBytes: keys[name], value: await referee.read(key), handed })}\n`;
  });
  writeFileSync('tests/fixtures/dry-run/records.jsonl', (await Promise.all(lines)).join(''));
});

test('every kind of key, set of rights, bound and edge signature', LONG, async () => {
  const swept = sweeps(players[0]);
  const dealt = (context, makers) =>
    players.map((_, turn) => ({
      context,
      makers: makers.filter((_, at) => at % players.length === turn),
    }));
  const verdicts = await play(dealt('session', [...swept, ...signatureSteps()]));
  await play(dealt('contract', swept), isNew);
  expectAgreement();

  // The unit tests hold the verifier to these verdicts, so they must be the node's.
  const statuses = verdicts.flatMap(({ steps, answers }) =>
    answers.flatMap(({ step: index, name, answer }) => {
      const { signature } = steps[index] ?? {};
      return signature && name === 'verify_signature'
        ? [[signature, answer === '00000000' ? 'valid' : 'invalid']]
        : [];
    }),
  );
  expect(statuses.length).toBeGreaterThan(200);
  for (const [{ name, verdict }, found] of statuses) expect(found, name).toBe(verdict);
});

test('calls chosen by dice', LONG, async () => {
  const makers = Array.from({ length: STEPS_PER_PROGRAM }, () => (player) => randomStep(dice, player));
  const count = Math.ceil(Number(FUZZ_STEPS) / STEPS_PER_PROGRAM);
  await play(
    Array.from({ length: count }, (_, index) => ({ makers, context: CONTEXTS[index % CONTEXTS.length] })),
    isNew,
  );
  expectAgreement();
});

test('modules that are odd or damaged', LONG, async () => {
  const depths = [40, 41, 44, 45, 49, 50, 54, 55, 61, 62, 70, 71];
  const codes = [
    ...Object.entries(ODD_MODULES),
    ...Object.entries(DEAD_CODE).flatMap(([name, dead]) =>
      depths.map((depth) => [`${name} ${depth}`, recursion(depth, dead)]),
    ),
    ...Array.from({ length: Number(FUZZ_STEPS) / 90 }, () => damaged(dice)).map((code) => [code, code]),
  ];
  const programs = [];
  for (const [name, code] of codes) {
    const program = { player: players[0], code, fee: 2.5, steps: [step(`module ${name}`)] };
    if ((await referee.ending(program)) !== 'unknown') programs.push(program);
  }
  // None of them reads or writes state.
  for (const batch of chunks(programs, 150)) await referee.round(batch);
  expectAgreement();
});

test('the answers that the unit tests expect are the node’s', LONG, async () => {
  const cases = FOUND.filter(({ protocol = PROTOCOL }) => protocol === PROTOCOL);
  for (const batch of chunks(cases, players.length)) {
    const programs = batch.map(({ name, calls = [], code, args }, index) => ({
      args,
      player: players[index],
      code,
      steps: [step(name, ...calls)],
    }));
    for (const [index, { error, answers }] of (await referee.round(programs)).entries()) {
      expect.soft(error ?? answers.map(({ answer }) => answer), batch[index].name).toEqual(batch[index].node);
    }
  }
  expectAgreement();
});

test('keys and thresholds in any order', LONG, async () => {
  const makers = Array.from({ length: 80 }, () => (player) => keyManagementStep(dice, player));
  await play(
    players.map((_, index) => ({ makers, context: index % 2 ? 'session' : 'caller' })),
    isNew,
  );
  expectAgreement();
});

/** Each of these is in docs/dry-run.md. */
const LISTED_UNKNOWNS = [
  /reads a kind of key that/,
  /named key’s own address/,
  /more of an argument than there is/,
  /something that is not a purse/,
  /burns the CSPR for its own fee/,
  /under a name that is not its own/,
  /“mint” of the system’s mint/,
  /no room for a further call/,
  /a stake that it has just ended/,
  /data count section/,
  /could not be compiled/,
  /uses “casper_/,
];

test('that covered what it claims to', () => {
  const { calls, compared, unknown, transactions } = referee;
  console.log(
    `${calls.length} host calls compared, in ${transactions.succeeded} transactions that succeeded and ${transactions.failed} that failed; ${unknown.length} steps were unknown`,
  );
  expect(calls.length).toBeGreaterThanOrEqual(20_000);
  expect(
    [...new Set(unknown.map(({ reason }) => reason))].filter(
      (reason) => !LISTED_UNKNOWNS.some((listed) => listed.test(reason)),
    ),
  ).toEqual([]);
  const count = (wanted, holds) => calls.filter((call) => call.name === wanted && holds(call)).length;
  expect(FUNCTION_NAMES.filter((name) => count(name, () => true) < 15)).toEqual([]);
  expect(FUNCTION_NAMES.filter((name) => count(name, ({ status }) => status === 0) === 0)).toEqual([
    'revert',
    'ret',
  ]);

  const tagsOf = (list) => new Set(list.flatMap(({ step: { tags } }) => tags));
  const [sent, tried] = [tagsOf(compared), tagsOf([...compared, ...unknown])];
  const pairs = (uses, kinds) => Object.keys(uses).flatMap((use) => kinds.map((kind) => `${use}:${kind}`));
  const tags = Array.from({ length: 27 }, (_, tag) => `tag-${tag.toString(16).padStart(2, '0')}`);
  const { read_value: _, dictionary_read: __, ...followed } = KEY_USES;
  const stored =
    'uref dictionary balance registry account contract code package locked-package validator odd-validator founder bridge reservation purse-delegator purse-unbonding';
  const wanted = [
    ...pairs(followed, tags),
    ...pairs({ read_value: 1 }, stored.split(' ')),
    ...pairs(
      UREF_USES,
      RIGHTS.flatMap((rights) => [`held-${rights}`, `claimed-${rights}`]),
    ),
    ...pairs(BOUNDS, [-1, 0]),
    ...['01', '02'].flatMap((curve) =>
      ['valid', 'invalid', 'malformed'].map((verdict) => `signature:${curve}-${verdict}`),
    ),
    ...pairs({ mint: 1 }, ['create', 'balance', 'burn', 'transfer', 'read_base_round_reward']),
    ...pairs({ auction: 1 }, ['delegate', 'undelegate', 'redelegate', 'read_era_id']),
  ];
  expect(wanted.filter((tag) => !sent.has(tag))).toEqual([]);
  expect([...pairs(KEY_USES, tags), ...pairs(BOUNDS, [1])].filter((tag) => !tried.has(tag))).toEqual([]);
});
