// What casper-client writes and prints, read by the built `plainsign inspect`.
import { afterAll, expect, test } from 'vitest';
import { cspr, newAccount, VALIDATOR } from './support/accounts.ts';
import { Chain } from './support/chain.ts';
import { Terminal } from './support/client.ts';
import { idleCode } from './support/code.ts';
import { transferArgs, transferSession } from './support/native.ts';
import { field } from './support/screen.ts';

const chain = await Chain.connect();
const user = await chain.fundedAccount();
const terminal = new Terminal();
afterAll(() => terminal.close());

const HASH = 'c7'.repeat(32);
const common = {
  chain_name: chain.name,
  payment_amount: cspr(3),
  secret_key: terminal.write('key.pem', user.pem),
};
const module = terminal.write('code.wasm', Buffer.from(idleCode(200), 'hex'));
const session_arg = ["count:u8='7'", "note:opt_string='é'", `to:key='account-hash-${HASH}'`];
const go = { session_entry_point: 'go', session_arg };
const v1 = { standard_payment: true, gas_price_tolerance: 1 };
const stake = {
  ...v1,
  delegator: user.publicKey,
  validator: VALIDATOR.publicKey,
  transaction_amount: cspr(600),
};

async function inspect(name) {
  const { stdout, stderr } = await terminal.plainsign('inspect', '--json', name);
  return { ...JSON.parse(stdout), stderr };
}

const FILES = [
  ['make-deploy', { session_path: module, session_arg }, { Type: 'WASM' }],
  ['make-deploy', { ...go, session_hash: HASH, ttl: '1h 30min' }, { Contract: HASH }],
  ['make-deploy', { ...go, session_name: 'shop', ttl: '1.5s' }, { Contract: 'shop' }],
  ['make-deploy', { ...go, session_package_hash: HASH, session_version: 2 }, { 'Contract Version': '2' }],
  ['make-deploy', { ...go, session_package_name: 'shop' }, { 'Contract Version': 'latest' }],
  [
    'make-transfer',
    { amount: cspr(25), target_account: VALIDATOR.publicKey, transfer_id: 1 },
    { Amount: '25 CSPR' },
  ],
  [
    'make-transaction transfer',
    { ...v1, transfer_amount: cspr(25), target: `account-hash-${HASH}` },
    { Amount: '25 CSPR' },
  ],
  ['make-transaction delegate', stake, { Validator: VALIDATOR.publicKey, Amount: '600 CSPR' }],
  ['make-transaction redelegate', { ...stake, new_validator: user.publicKey }, { Amount: '600 CSPR' }],
  ['make-transaction invocable-entity', { ...v1, ...go, contract_hash: `hash-${HASH}` }, { Contract: HASH }],
  [
    'make-transaction package',
    { ...v1, ...go, contract_package_hash: `hash-${HASH}`, session_version: 1, major_version: 2 },
    { 'Contract Package': HASH },
  ],
  ['make-transaction session', { ...v1, wasm_path: module, session_arg }, { Type: 'WASM' }],
];

test.each(FILES.map((row, index) => [index, ...row]))('%i: %s', async (index, command, options, fields) => {
  const output = `made-${index}.json`;
  await terminal.client(command, { ...common, ...options, output });
  const file = JSON.parse(terminal.read(output));
  const review = await inspect(output);
  expect(review.hash, review.stderr).toBe((file.Version1 ?? file).hash);
  for (const [label, value] of Object.entries(fields)) expect(field(review, label)).toBe(value);
  if (options.session_arg)
    expect(review.arguments.map(({ value }) => value)).toEqual(['7', 'é', `account-hash-${HASH}`]);
});

test.each([
  ['get-deploy', () => chain.deploy(user, transferSession(newAccount(), cspr(25)))],
  [
    'get-transaction',
    () => chain.transactionV1(user, 'Native', 'Transfer', transferArgs(newAccount(), cspr(25))),
  ],
])('what %s prints, at each verbosity', async (command, build) => {
  const request = build();
  await chain.run(request, user);
  for (const verbosity of ['', ' -v', ' -vv']) {
    const printed = await terminal.client(`${command} ${request.hash}${verbosity}`, {
      node_address: chain.url,
    });
    const review = await inspect(terminal.write('printed.txt', printed));
    expect([review.hash, field(review, 'Amount')], review.stderr).toEqual([request.hash, '25 CSPR']);
  }
});

test('code that casper-client shortened is refused, with the way to get all of it', async () => {
  const printed = await terminal.client('put-deploy', {
    ...common,
    session_path: module,
    node_address: chain.url,
  });
  const hash = /"deploy_hash": "(\w+)"/.exec(printed)[1];
  const fetchAs = async (words) =>
    inspect(terminal.write('code.txt', await terminal.client(words, { node_address: chain.url })));
  expect((await fetchAs(`get-deploy ${hash}`)).error.message).toContain('-vv');
  expect((await fetchAs(`get-deploy ${hash} -vv`)).hash).toBe(hash);
});

test('check-node passes', async () => {
  const { status, stdout } = await terminal.plainsign('check-node', chain.url);
  expect(stdout).toContain(chain.name);
  expect(stdout).not.toContain('FAILED');
  expect(status).toBe(0);
});
