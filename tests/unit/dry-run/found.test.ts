// What the fuzzer of tests/chain/fuzz saw a node do, held without one.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromRunner } from '../../../src/dry-run/protocol.ts';
import { StateReader } from '../../../src/dry-run/trusted/state-reader.ts';
import { NodeClient } from '../../../src/node/index.ts';
import { listOf } from '../../chain/dry-run/scenarios/installer.ts';
import { text, utf8 } from '../../chain/dry-run/scenarios/programs.ts';
import { engineWrites, errorOf } from '../../chain/dry-run/writes.ts';
import { FOUND } from '../../chain/fuzz/found.ts';
import { BYTE, NOWHERE } from '../../chain/fuzz/inputs.ts';
import { entryPoints, step, take } from '../../chain/fuzz/players.ts';
import { answersIn, filled, nested, out, programOf, room, UNLOGGED } from '../../chain/fuzz/script.ts';
import { callAuction, callMint } from '../../chain/fuzz/system-calls.ts';
import { cspr } from '../../chain/support/accounts.ts';
import { delegate, newValidator, stakeArgs } from '../../chain/support/native.ts';
import { cl, le, NOW, session } from '../../support/requests.ts';
import { MemoryChain } from './memory-chain.ts';

const OK = '00000000';
const chain = new MemoryChain();
const system = await chain.systemContracts();
const payer = await chain.fundedAccount();
const mainPurse = `${(await chain.account(payer)).main_purse.slice(5, 69)}07`;
const records = readFileSync('tests/fixtures/dry-run/records.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
for (const { key, value } of records) chain.state.set(key, value);

async function run({ calls = [], code: given = '', args = {}, protocol = '2.2.0', from = payer }) {
  const { code, logs } = programOf([step('unit', ...calls)]);
  chain.protocol = protocol;
  const request = chain.deploy(from, session.wasm(given || code, args), { fee: cspr(800) });
  const { outcome, execution } = await chain.send(request, from);
  return { outcome, answers: answersIn(engineWrites(execution), logs).map(({ answer }) => answer) };
}

test.each(FOUND)('$name', async (found) => {
  const { outcome, answers } = await run(found);
  expect(outcome.status === 'succeeds' ? answers : errorOf(outcome.error)).toEqual(found.node);
});

test.each(records)('read_value hands over a $name', async ({ key, keyBytes, handed }) => {
  const size = handed.length / 2;
  const { answers } = await run({ calls: [['read_value', keyBytes, out(4)], take(size)] });
  expect(answers).toEqual([OK + le(size, 4), OK + handed + le(size, 4)]);
  expect(fromRunner.safeParse({ type: 'read', keys: [key] }).success).toBe(true);
});

test('a limit that JSON would round is read exactly, and still limits a stake', async () => {
  const { key, value } = records.find(({ name }) => name === 'odd-validator');
  const reply = JSON.stringify({ result: { stored_value: value } }).replace(/"(9{18})"/, '$1');
  const node = new NodeClient(new URL(chain.url), async () => Buffer.from(reply));
  expect(await new StateReader(node, NOWHERE).read([key])).toEqual([{ key, value }]);

  const validator = { publicKey: value.BidKind.Validator.validator_public_key };
  const staking = (motes) =>
    chain.transactionV1(payer, 'Native', 'Delegate', stakeArgs(payer, validator, motes));
  expect((await chain.dryRun(staking(10n ** 18n), payer)).error).toMatch(/TooLarge/);
  expect((await chain.dryRun(staking(10n ** 18n - 1n), payer)).error).toMatch(/TransferToDelegatorPurse/);
});

test('the time under its key is that of the next block, and the outcome depends on it', async () => {
  const { outcome, answers } = await run({
    calls: [['read_value', `15${'00'.repeat(32)}`, UNLOGGED], take(8)],
  });
  expect(answers[1]).toBe(OK + le(NOW + 60_000, 8) + le(8, 4));
  expect(outcome.dependsOn).toEqual(['time']);
});

test('the mint gives a balance, less the payment that is held', async () => {
  const from = await chain.fundedAccount(cspr(1000));
  const purse = cl.uref((await chain.account(from)).main_purse.slice(5, 69));
  const { answers } = await run({ from, calls: callMint(system, 'balance', { purse }) });
  expect(answers[1]).toMatch(new RegExp(`^${OK}${cl.some(cl.u512(cspr(200))).bytes}00`));
});

test('a stake that has just ended is still found, which 2.2.2 may have mended', async () => {
  const [from, validator] = [await chain.fundedAccount(), await newValidator(chain)];
  const leave = callAuction(system, 'undelegate', stakeArgs(from, validator, cspr(600)));
  const read = ['read_value', `0f02${validator.accountHash}${from.accountHash}`, UNLOGGED];
  await delegate(chain, from, validator, cspr(600));
  expect((await run({ from, calls: [...leave, read], protocol: '2.2.2' })).outcome.status).toBe('unknown');
  expect((await run({ from, calls: [...leave, ...leave] })).outcome.status).toBe('unknown');
  expect((await run({ from, calls: [...leave, read] })).answers.at(-1)).toBe(OK);
  expect((await run({ from, calls: [read] })).answers).toEqual(['06000000']);
});

describe('it is unknown, by the code’s doing', () => {
  const unknown = { status: 'unknown', defeatedBy: expect.any(String) };

  test.each([
    [
      'to write under the address of its own named key',
      ['write', `1401${payer.accountHash}${NOWHERE}`, BYTE],
    ],
    ['to read a hold', ['read_value', `1601${mainPurse.slice(0, 64)}${le(1, 8)}`, UNLOGGED]],
    ['to read the count of a block’s messages', ['read_value', `1501${'00'.repeat(31)}`, UNLOGGED]],
    ['to read an argument into a larger buffer', ['get_named_arg', utf8('a'), room(2)]],
  ])('%s', async (_, call) => {
    expect((await run({ calls: [call], args: { a: cl.u8(1) } })).outcome).toMatchObject(unknown);
  });

  test.each([
    ['2.2.0', '2.2.2', ['dictionary_read', `02${mainPurse}`, UNLOGGED]],
    ['2.2.0', '2.2.2', ['get_balance', `${'fa'.repeat(32)}07`, UNLOGGED]],
    ['2.2.2', '2.3.0', ['generic_hash', '', 3, room(32)]],
    ['2.2.2', '2.3.0', ['get_system_contract', 4, room(32)]],
    ['2.2.2', '2.3.0', ['load_caller_information', 3, UNLOGGED, UNLOGGED]],
  ])('not on %s but on %s, to call %j', async (older, newer, call) => {
    expect((await run({ calls: [call], protocol: older })).outcome.status).toBe('succeeds');
    expect((await run({ calls: [call], protocol: newer })).outcome).toMatchObject(unknown);
  });

  test.each([
    ['a Key', ['put_key', text('a'), `1a${NOWHERE}`]],
    ['a CL type', ['new_uref', UNLOGGED, `${le(0, 4)}17`]],
    ['a field of the block', ['get_block_info', 6, UNLOGGED]],
  ])('to use %s that fails on 2.2.2, on a newer protocol', async (_, call) => {
    expect((await run({ calls: [call], protocol: '2.2.2' })).outcome.status).toBe('fails');
    expect((await run({ calls: [call], protocol: '2.3.0' })).outcome).toMatchObject(unknown);
  });

  test('to add a topic to a contract, unless it is the account’s own', async () => {
    const installed = await run({
      calls: [
        ['create_contract_package_at_hash', out(32, 'package'), out(32, 'access'), 0],
        ['put_key', text('access'), filled(`02${NOWHERE}07`, 1, 'access', 32)],
        [
          'add_contract_version',
          filled(NOWHERE, 0, 'package', 32),
          UNLOGGED,
          entryPoints(''),
          listOf([]),
          room(32),
          UNLOGGED,
        ],
      ],
    });
    const contract = installed.answers[2].slice(8);
    const adding = nested([['manage_message_topic', utf8('news'), '00']]);
    const calls = [['call_contract', contract, text('run'), adding, UNLOGGED]];
    expect((await run({ calls, from: await chain.fundedAccount() })).outcome).toMatchObject(unknown);
    expect((await run({ calls })).answers).toEqual([OK, OK]);
  });
});

test('on 2.2.2, code still reads its dictionaries and the balances that it holds', async () => {
  const calls = [
    ['dictionary_read', `09${NOWHERE}`, UNLOGGED],
    ['get_balance', mainPurse, UNLOGGED],
  ];
  expect((await run({ calls, protocol: '2.2.2' })).answers).toEqual(['06000000', OK]);
});
