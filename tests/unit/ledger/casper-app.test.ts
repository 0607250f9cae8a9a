import { secp256k1 } from '@noble/curves/secp256k1.js';
import { expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { CasperApp } from '../../../src/ledger/casper-app.ts';
import { messageForLedger, transactionForLedger, verifiedSignature } from '../../../src/ledger/index.ts';
import { signsHash, signsMessage } from '../../support/keys.ts';
import { cl, deploy, session, target, transactionV1 } from '../../support/requests.ts';
import { OTHER_PHRASE } from '../wallet/support.ts';
import { FIRST_KEY, hex, watched } from './support.ts';

const PATH = '2c000080fa010080000000800000000000000000';
const RECIPIENT = `01${'b2'.repeat(32)}`;
const PAYMENT = { target: cl.publicKey(RECIPIENT), amount: cl.u512(2_500_000_000) };
const options = { account: FIRST_KEY.publicKey };
const forLedger = (json) => transactionForLedger(readTransaction(json));
const transfer = deploy(session.transfer(PAYMENT), options);
const code = (bytes) => '00'.repeat(bytes);

async function sign(request, settings?) {
  const { exchange, sent } = watched(settings);
  const signature = await (await CasperApp.open(exchange)).sign(FIRST_KEY, request);
  return { signature, sent };
}

test('reads the keys of the public phrase, at their paths', async () => {
  const { exchange, sent } = watched();
  const app = await CasperApp.open(exchange);
  expect([await app.publicKey(0), await app.publicKey(1)]).toEqual([
    FIRST_KEY.publicKey,
    '0203ef276730e0a8c6fdf0301f4c8c45028f1f566242b6f861162dd140ac455aef74',
  ]);
  await app.showAddress(FIRST_KEY);
  expect(sent).toEqual([
    'b001000000',
    '1100000000',
    `1101000014${PATH}`,
    `1101000014${PATH.slice(0, -8)}01000000`,
    `1101000014${PATH}`,
    `1101010014${PATH}`,
  ]);
});

test.each([
  ['a Deploy', transfer, '02'],
  ['a TransactionV1', transactionV1('Native', 'Transfer', PAYMENT, options), '02'],
  ['a Deploy of WASM', deploy(session.wasm(code(20_000)), options), '04'],
  ['a TransactionV1 of WASM', transactionV1(target.wasm(code(20_000)), 'Call', {}, options), '02'],
])('%s is signed, in chunks, and the device shows the rows that were foretold', async (_name, json, ins) => {
  const { request, screens } = forLedger(json);
  let shown = [];
  const review = async (rows) => {
    shown = rows;
    return true;
  };
  const { signature, sent } = await sign(request, { blindSigning: true, review });
  expect(signsHash(FIRST_KEY.publicKey, json.hash, signature)).toBe(true);
  expect(shown).toEqual(screens.rows);
  const [path, ...chunks] = sent.slice(3);
  expect(path).toBe(`11${ins}000014${PATH}`);
  expect(chunks.slice(0, -1).every((chunk) => chunk.startsWith(`11${ins}0100fa`))).toBe(true);
  expect(chunks.at(-1).slice(0, 8)).toBe(`11${ins}0200`);
  expect(chunks.map((chunk) => chunk.slice(10)).join('')).toBe(request.body);
});

test.each([233, 234, 235, 484])(
  'a message of %i letters is signed, after earlier state is cleared',
  async (length) => {
    const text = 'a'.repeat(length);
    const { signature, sent } = await sign(messageForLedger(text).request);
    expect(signsMessage(FIRST_KEY.publicKey, text, signature)).toBe(true);
    expect(sent.slice(3, 6)).toEqual([`1102000014${PATH}`, '11020200020000', `1103000014${PATH}`]);
    expect(sent.at(-1)).toMatch(/^11030200(?!00)/);
  },
);

test('a transfer has all its rows, and only its hash once it has an argument that the app does not expect', () => {
  expect(forLedger(transfer).screens.rows.map(({ label, value }) => `${label}: ${value}`)).toEqual([
    `Txn hash: ${transfer.hash}`,
    'Type: Token transfer',
    'Chain ID: casper',
    `Account: ${FIRST_KEY.publicKey}`,
    'Fee: 100 000 000 motes',
    `Target: ${RECIPIENT}`,
    'Amount: 2 500 000 000 motes',
  ]);
  for (const extra of [
    ['memo', cl.string('rent')],
    ['amount', cl.u512(1)],
    ['constructor', cl.u8(1)],
  ]) {
    const json = deploy(session.transfer([...Object.entries(PAYMENT), extra]), options);
    expect(forLedger(json).screens).toEqual({
      rows: [{ label: 'Txn hash', value: json.hash }],
      isComplete: false,
    });
  }
});

const claim = { auction: cl.string('delegate') };

test.each([
  ['a small V1 program', transactionV1(target.wasm(code(1000)), 'Call'), false, undefined],
  ['a streamed one', transactionV1(target.wasm(code(23_000)), 'Call'), true, undefined],
  ['a larger one', transactionV1(target.wasm(code(24_200)), 'Call'), true, 'hash-may-differ'],
  ['a large Deploy program', deploy(session.wasm(code(60_000), claim)), true, undefined],
  ['a small one that names the auction', deploy(session.wasm(code(100), claim)), false, 'program-claims'],
  ['a large call', deploy(session.byName('a', 'b', { data: cl.bytes(code(30_000)) })), false, undefined],
])('%s has its own caveat, or none', (_name, json, isComplete, caveat) => {
  const { screens } = forLedger(json);
  expect([screens.isComplete, screens.caveat]).toEqual([isComplete, caveat]);
});

const MAINNET_AUCTION = 'ccb576d6ce6dec84a551e48f0d0b7af89ddba44c7390b690036257a04a3ae9ea';
const OWN_AUCTION = 'a7'.repeat(32);
const stake = { delegator: cl.publicKey(RECIPIENT), validator: cl.publicKey(RECIPIENT), amount: cl.u512(5) };
const staking = (hash, name, chain = 'casper') => deploy(session.byHash(hash, name, stake), { chain });

test.each([
  ['the auction', staking(MAINNET_AUCTION, 'delegate'), undefined],
  ['the auction of an own network', staking(OWN_AUCTION, 'undelegate', 'own'), undefined],
  ['a native call', transactionV1('Native', 'Delegate', stake), undefined],
  ['another name', staking(OWN_AUCTION, 'deposit'), undefined],
  ['another contract', staking(OWN_AUCTION, 'delegate'), 'contract-claims'],
  ['rows that are not foretold', staking(OWN_AUCTION, 'redelegate'), 'contract-claims'],
  ['another chain’s auction', staking(MAINNET_AUCTION, 'undelegate', 'casper-test'), 'contract-claims'],
  ['an alias', deploy(session.byName('auction', 'delegate', stake)), 'contract-claims'],
  ['a package', deploy(session.packageByHash(MAINNET_AUCTION, null, 'delegate', stake)), 'contract-claims'],
  ['a V1 contract', transactionV1(target.stored({ ByName: 'a' }), 'Delegate', stake), 'contract-claims'],
  ['a V1 program', transactionV1(target.wasm(code(10)), 'Delegate', stake), 'program-claims'],
])('staking is taken at its word only from the auction: %s', (_name, json, caveat) => {
  const networks = [{ chainName: 'own', label: 'Own', auctionContract: OWN_AUCTION.toUpperCase() }];
  expect(transactionForLedger(readTransaction(json), networks).screens.caveat).toBe(caveat);
});

test.each([
  [{ isLocked: true }, transfer, 'Enter its PIN'],
  [{ app: 'BOLOS' }, transfer, 'Open the Casper app'],
  [{ app: 'Bitcoin' }, transfer, 'Open the Casper app'],
  [
    { version: [3, 0, 6] },
    transfer,
    'Update the Casper app to 3.0.7 or later in Ledger Live, and try again. It has 3.0.6.',
  ],
  [{ version: [2, 9, 9] }, transfer, 'Update the Casper app'],
  [{ phrase: OTHER_PHRASE }, transfer, 'does not hold that account'],
  [{ review: async () => false }, transfer, 'rejected on the Ledger'],
  [{}, deploy(session.wasm(code(10)), options), 'turn on blind signing'],
  [{ blindSigning: true }, transactionV1(target.wasm(code(70_000)), 'Call', {}, options), 'too large'],
])('a device with %j says what to do', async (settings, json, advice) => {
  await expect(sign(forLedger(json).request, settings)).rejects.toThrow(advice);
});

test.each([[[3, 1, 0]], [[4, 0, 0]]])('app %j is new enough', async (version) => {
  expect((await sign(forLedger(transfer).request, { version })).signature).toHaveLength(128);
});

test.each([
  ['6d00', 'Update the Casper app'],
  ['6e01', 'Open the Casper app'],
  ['6983', 'too large'],
  ['6f01', 'Its code was 6F01.'],
  [`${hex(Buffer.from('No\u202Egood'))}6984`, 'It says "No⟨U+202E⟩good".'],
  ['', 'Its code was 0000.'],
])('the answer %s to the first chunk ends the request there', async (answer, advice) => {
  const { exchange, sent } = watched();
  const app = await CasperApp.open(async (apdu) => {
    const reply = await exchange(apdu);
    return apdu[1] === 2 ? Buffer.from(answer, 'hex') : reply;
  });
  await expect(app.sign(FIRST_KEY, forLedger(transfer).request)).rejects.toThrow(advice);
  expect(sent).toHaveLength(4);
});

test('a signature counts only for its own key and bytes, and a high s is lowered', async () => {
  const { request } = forLedger(transfer);
  const hash = Buffer.from(transfer.hash, 'hex');
  const { signature } = await sign(request);
  const high =
    signature.slice(0, 64) + (secp256k1.Point.Fn.ORDER - BigInt(`0x${signature.slice(64)}`)).toString(16);
  expect(verifiedSignature(FIRST_KEY.publicKey, hash, signature)).toBe(signature);
  expect(verifiedSignature(FIRST_KEY.publicKey, hash, high)).toBe(signature);
  const other = '0203ef276730e0a8c6fdf0301f4c8c45028f1f566242b6f861162dd140ac455aef74';
  expect(verifiedSignature(other, hash, signature)).toBeUndefined();
  const lie = (await sign(request, { signsOtherBytes: true })).signature;
  for (const bad of [lie, '', 'zz', '00'.repeat(64), signature.slice(2)])
    expect(verifiedSignature(FIRST_KEY.publicKey, hash, bad)).toBeUndefined();
});
