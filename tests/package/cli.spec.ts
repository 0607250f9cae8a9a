import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { accountHashOf } from '../../src/casper/keys.ts';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../src/demo/world.ts';
import { cl, deploy, PAYER, session } from '../support/requests.ts';
import { run } from './run.ts';

const plainsign = (args, input?) => run(process.execPath, ['lib/cli.js', ...args], { input });
const json = deploy(session.byName('café', 'go\u001b[2J', { note: cl.string('é') }));
const text = JSON.stringify(json, null, 2);

test('inspect prints a review for a person, with nothing that a terminal would obey', async () => {
  const path = test.info().outputPath('deploy.json');
  writeFileSync(path, text);
  const { status, stdout } = await plainsign(['inspect', path]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Contract +café\n/);
  expect(stdout).toMatch(/Entry point +go⟨U\+001B⟩\[2J\n/);
  expect(stdout).toContain('[hidden-characters]');
  expect(stdout).toContain(json.hash);
  expect(stdout).not.toContain('\u001b');
});

test("--json prints the library's object, however the file was saved", async () => {
  const { reviewTransaction } = await import('../../lib/index.js');
  const crlf = text.replaceAll('\n', '\r\n');
  for (const input of [
    text,
    `\uFEFF${crlf}`,
    Buffer.from(`\uFEFF${crlf}`, 'utf16le'),
    Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    JSON.stringify({
      jsonrpc: '2.0',
      id: 1,
      result: { api_version: '1.5.6', deploy: json, execution_results: [] },
    }),
    JSON.stringify({
      jsonrpc: '2.0',
      id: 1,
      result: { api_version: '2.0.0', transaction: { Deploy: json }, execution_info: null },
    }),
  ]) {
    const { stdout } = await plainsign(['inspect', '-', '--json'], input);
    expect(JSON.parse(stdout)).toEqual(reviewTransaction(json));
  }
});

test('a refusal exits with 1 and names its cause', async () => {
  for (const [input, code, cause] of [
    [text.replace('café', 'cafe'), 'hash-mismatch', 'body hash'],
    ['', 'malformed', 'empty'],
    [Buffer.from(text, 'latin1'), 'malformed', 'Save it as UTF-8'],
    [
      '{"jsonrpc":"2.0","id":1,"error":{"code":-32000,"message":"No such deploy"}}',
      'malformed',
      'No such deploy',
    ],
    [JSON.stringify({ jsonrpc: '2.0', result: { deploy: json }, deploy: json }), 'malformed', '"deploy"'],
    [Buffer.alloc(20 * 2 ** 20, ' '), 'too-large', '8 MiB'],
  ]) {
    const { status, stdout, stderr } = await plainsign(['inspect', '-', '--json'], input);
    expect([status, JSON.parse(stdout).error.code]).toEqual([1, code]);
    expect(stderr).toContain(cause);
  }
});

test('wrong usage exits with 2', async () => {
  for (const args of [
    [],
    ['sign'],
    ['inspect'],
    ['inspect', 'a', 'b'],
    ['inspect', 'absent.json'],
    ['inspect', '-', '--jsn'],
    ['inspect', '-', '--node', 'node'],
    ['inspect', '-', '--dry-run'],
    ['check-node'],
  ]) {
    expect(await plainsign(args), args.join(' ')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--help'),
    });
  }
  expect(await plainsign(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('plainsign inspect FILE'),
  });
});

test('--node adds facts and documents, and a failing node leaves the review whole', async () => {
  const node = await startSampleNode();
  node.adopt(PAYER);
  const args = {
    recipient: cl.accountKey(accountHashOf(SAMPLE_ACCOUNTS.harbourStake)),
    amount: cl.u256(12_345_678),
  };
  const input = JSON.stringify(
    deploy(session.byHash(SAMPLE_CONTRACTS.kelp.contractHash, 'transfer', args), {
      chain: SAMPLE_CHAIN,
      account: PAYER,
      timestamp: Date.now(),
      fee: 2_500_000_000,
    }),
  );
  const inspect = (...flags) => plainsign(['inspect', '-', '--node', node.nodeUrl, ...flags], input);
  try {
    const { headline, facts } = JSON.parse((await inspect('--json')).stdout);
    expect(headline).toMatch(/^Send 12\.345678 KELP to “Harbour Stake” \(/);
    expect(facts.document.value.profile.format).toBe('extended-token-info');
    expect((await inspect()).stdout).toContain('Symbol “KELP”, 6 decimals');
    expect((await plainsign(['check-node', node.nodeUrl])).status).toBe(0);
    expect((await inspect('--dry-run')).stdout).toMatch(
      /If signed now\n +− 12\.345678 KELP to “Harbour Stake”/,
    );

    node.misbehave('node', 'error-500');
    expect(await inspect()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/12,345,678 base units.*unavailable: .*500/s),
    });
    expect(await plainsign(['check-node', node.nodeUrl])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('FAILED'),
    });
  } finally {
    await node.close();
  }
});
