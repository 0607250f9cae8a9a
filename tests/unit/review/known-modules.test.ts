import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { reviewParts } from '../../../src/model/review-parts.ts';
import { cl, deploy, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { me, PROXY_CODE, proxyArguments, withKnownProxy } from './dapp-support.ts';
import { bob, CSPR, facts, field, found, PACKAGE, reviewOf, riskIds, TOKEN } from './support.ts';

const run = (code, args, context) => reviewOf(deploy(session.wasm(code, args)), context);
const wasmRisk = ({ risks }) => risks.find(({ id }) => id === 'wasm').severity;

function shipped(name) {
  const source = readFileSync(
    new URL(`../../../node_modules/casper-cep78-js-client/wasm/${name}.wasm.ts`, import.meta.url),
    'utf8',
  );
  return Buffer.from(/AGFzbQ[\w+/=]*/.exec(source)[0], 'base64').toString('hex');
}

describe('the session code that the CEP-78 client ships', () => {
  const nft_contract_hash = cl.hashKey(TOKEN);
  const ids = { is_hash_identifier_mode: cl.bool(false), token_id: cl.u64(7), token_hash: cl.string('boat') };
  const send = { nft_contract_hash, source_key: me, target_key: bob, ...ids };
  const query = { nft_contract_hash, token_owner: me, key_name: cl.string('answer'), ...ids };
  const asked = (name) => `Call “${name}” on contract c7c7…c7c7, and save the answer as “answer”`;

  test.each([
    ['transfer_call', send, 'Ask contract c7c7…c7c7 to send NFT #7 to account bbbb…bbbb'],
    [
      'transfer_call',
      { ...send, is_hash_identifier_mode: cl.bool(true) },
      'Ask contract c7c7…c7c7 to send NFT “boat” to account bbbb…bbbb',
    ],
    [
      'mint_call',
      { nft_contract_hash, token_owner: bob, token_meta_data: cl.string('{}') },
      'Ask contract c7c7…c7c7 to create an NFT for account bbbb…bbbb',
    ],
    ['balance_of_call', query, asked('balance_of')],
    ['owner_of_call', query, asked('owner_of')],
    ['get_approved_call', query, asked('get_approved')],
    [
      'updated_receipts',
      { nft_contract_package_hash: cl.hashKey(PACKAGE) },
      'Call “updated_receipts” on contract c8c8…c8c8',
    ],
  ])('%s is known, case %#', (name, args, headline) => {
    const review = run(shipped(name), args);
    expect([review.headline, review.risks.map(({ id, severity }) => `${id} ${severity}`)]).toEqual([
      headline,
      ['wasm info'],
    ]);
  });

  test('one changed byte makes it a claim again', () => {
    const code = shipped('transfer_call');
    const review = run(`${code.slice(0, -2)}${code.endsWith('00') ? '01' : '00'}`, send);
    expect([review.headline, wasmRisk(review)]).toEqual([
      'Run a program that claims to send NFT #7 to account bbbb…bbbb',
      'warning',
    ]);
  });

  test('a mode that only its bytes give is not understood', () => {
    const review = run(shipped('transfer_call'), { ...send, is_hash_identifier_mode: cl.u8(1) });
    expect([review.headline.startsWith('Run a program that can'), wasmRisk(review)]).toEqual([
      true,
      'warning',
    ]);
  });

  test('labels stay as they are, and a view draws captions that claim nothing', () => {
    const review = run(shipped('transfer_call'), send);
    expect(field(review, 'Claimed recipient').caption).toBe('Recipient');
    expect(reviewParts(review).map(({ title }) => title)).toContain('What the code calls');
    expect(field(run(wasmHex('call_contract'), send), 'Claimed recipient').caption).toBeUndefined();
  });

  test('names lead once they are looked up, and an entry point that runs as the account is a danger', () => {
    const named = { token: found({ name: 'Boats' }), items: { 7: found({ name: 'Sloop #7' }) } };
    const contract = found({ contractHash: TOKEN, entryPoint: { runsAs: 'account' } });
    expect(run(shipped('transfer_call'), send, { facts: facts(named) }).headline).toBe(
      'Send “Sloop #7” to account bbbb…bbbb',
    );
    const review = run(shipped('transfer_call'), send, { facts: facts({ ...named, contract }) });
    expect([review.headline.slice(0, 26), riskIds(review)]).toEqual([
      'Ask “Boats” (c7c7…c7c7) to',
      ['runs-as-account', 'wasm'],
    ]);
  });
});

describe('a known proxy', () => {
  withKnownProxy();
  const args = proxyArguments(PACKAGE, 'go', {}, 3n);

  test('reads one name for the package, and spends what is attached, whatever the cap', () => {
    const others = { contract_package_hash: cl.byteArray(TOKEN), amount: cl.u512(900n * CSPR) };
    const review = run(
      PROXY_CODE,
      { ...args, ...others },
      { facts: facts({ balance: found(String(10n * CSPR)) }) },
    );
    expect([review.headline, riskIds(review), wasmRisk(review)]).toEqual([
      'Call “go” on contract c8c8…c8c8, paying it 3 CSPR',
      ['wasm'],
      'info',
    ]);
    expect(review.arguments.filter(({ isWorded }) => !isWorded).map(({ name }) => name)).toEqual([
      'amount',
      'contract_package_hash',
    ]);
  });

  test('reads the first of a repeated name, as a node gives it', () => {
    const review = run(PROXY_CODE, [...Object.entries(args), ['attached_value', cl.u512(0)]]);
    expect([review.headline.endsWith('paying it 3 CSPR'), riskIds(review)]).toEqual([
      true,
      ['duplicate-argument', 'wasm'],
    ]);
  });

  test.each([
    ['the other name for the package', { package_hash: cl.u8(0), contract_package_hash: args.package_hash }],
    ['an attached value whose type hides it', { attached_value: cl.raw('Any', cl.u512(900n * CSPR).bytes) }],
    ['arguments that it would read otherwise', { args: cl.byteArray('00000000') }],
    [
      'a purse for the contract to draw on',
      { args: proxyArguments(PACKAGE, 'go', { cargo_purse: cl.uref(TOKEN) }).args },
    ],
  ])('is any other program with %s', (_, changes) => {
    const review = run(PROXY_CODE, { ...args, amount: cl.u512(900n * CSPR), ...changes });
    expect([review.headline, wasmRisk(review)]).toEqual([
      'Run a program that can move 900 CSPR or more and call any contract as the account',
      'warning',
    ]);
  });
});
