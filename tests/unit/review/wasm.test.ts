import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Undecodable } from '../../../src/casper/byte-reader.ts';
import { wasmSection } from '../../../src/demo/gallery/wasm.ts';
import { readImports } from '../../../src/review/calls/programs/imports.ts';
import { argumentsHex, cl, deploy, hashHex, session } from '../../support/requests.ts';
import { importSection, moduleWith, validModules, wasmHex } from '../../support/wasm.ts';
import {
  bob,
  CSPR,
  callFields,
  exchange,
  fieldValue,
  MAX,
  PACKAGE,
  reviewOf,
  riskIds,
  transfer,
} from './support.ts';

const engineImports = (code) => WebAssembly.Module.imports(new WebAssembly.Module(code));
const run = (code, args) =>
  reviewOf(deploy(session.wasm(typeof code === 'string' ? code : Buffer.from(code).toString('hex'), args)));

describe('the import reader', { timeout: 60_000 }, () => {
  test('agrees with the engine on valid modules', () => {
    fc.assert(
      fc.property(validModules, (code) => void expect(readImports(code)).toEqual(engineImports(code))),
      { seed: 1, numRuns: 150 },
    );
  });

  test('on a damaged module, agrees with the engine or says that it cannot read it', () => {
    let compared = 0;
    const property = fc.property(validModules, fc.nat(), fc.nat(255), (code, at, byte) => {
      const damaged = code.with(at % code.length, byte);
      let imports = [];
      try {
        imports = readImports(damaged);
      } catch (error) {
        return void expect(error).toBeInstanceOf(Undecodable);
      }
      if (!WebAssembly.validate(damaged)) return;
      compared++;
      expect(imports).toEqual(engineImports(damaged));
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
    expect(compared).toBeGreaterThan(20);
  });

  test.each([
    ['no bytes', new Uint8Array(), 'it is empty'],
    [
      'a second import section',
      moduleWith(importSection([]), importSection([['env', 'casper_add_associated_key']])),
      'two import sections',
    ],
    [
      'a count of four billion',
      moduleWith(wasmSection(2, [0xff, 0xff, 0xff, 0xff, 0x0f])),
      'limit of 1,000 imports',
    ],
    ['imports past the count', moduleWith(wasmSection(2, [0, 0, 0, 0, 0])), 'left over'],
    ['an endless number', moduleWith([2, 0x80, 0x80, 0x80, 0x80, 0x80, 0]), 'too long'],
  ])('%s is unreadable', (_, code, reason) => {
    expect(run(code).risks[0]).toMatchObject({
      id: 'unreadable-wasm',
      message: expect.stringContaining(reason),
    });
  });
});

describe('what code can do', () => {
  test.each([
    ['update_associated_key', 'change who controls the account'],
    ['get_main_purse', 'move CSPR'],
    ['transfer_from_purse_to_account', 'move CSPR'],
    ['call_package_version', 'call any contract as the account'],
    ['add_package_version_with_message_topics', 'install or upgrade contracts'],
    ['provision_contract_user_group_uref', 'change who may call the account’s contracts'],
    ['remove_key', 'change the account’s named keys'],
  ])('%s: %s', (name, words) => {
    expect(run(wasmHex('ret', name)).headline).toBe(`Run a program that can ${words}`);
  });

  test('the size, hash, spending limit and every argument are shown', () => {
    const code = wasmHex('transfer_to_account');
    const review = run(code, { amount: cl.u512(5n * CSPR), note: cl.string('hi') });
    expect(review.headline).toBe('Run a program that can move up to 5 CSPR from the main balance');
    expect(callFields(review)).toEqual({
      Type: 'WASM',
      Size: `${code.length / 2} bytes`,
      'Code hash': hashHex(code),
    });
    expect(review.arguments.map(({ value }) => value)).toEqual(['5000000000', 'hi']);
  });

  test.each([
    [['get_main_purse', 'call_contract'], 0n, 'move CSPR'],
    [['transfer_to_account', 'call_contract'], 5n, 'move 5 CSPR or more'],
    [['call_contract'], 50_000n, 'move 50,000 CSPR or more'],
  ])('code that can call contracts is promised no cap, case %#', (imports, amount, words) => {
    const review = run(wasmHex(...imports), { amount: cl.u512(amount * CSPR) });
    expect(review.headline).toBe(`Run a program that can ${words} and call any contract as the account`);
    expect(JSON.stringify(review.fields)).not.toMatch(/up to|may take/);
  });

  test('unknown imports are listed, and quiet code still warns', () => {
    const imports = [
      ['env', 'casper_new_power'],
      ['other\u202E', 'casper_ret'],
      ['env', 'casper_dictionary_put'],
      ['env', 'casper_verify_signature'],
      ['env', 'casper_recover_secp256k1'],
      ['env', 'memory', [2, 0, 1]],
    ];
    expect(fieldValue(run(moduleWith(importSection(imports))), 'Unknown imports')).toBe(
      'casper_new_power, other⟨U+202E⟩.casper_ret',
    );
    expect(riskIds(run(wasmHex('ret')))).toEqual(['wasm']);
  });

  test('a name in a custom section is no import', () => {
    const code = moduleWith(wasmSection(0, [0, ...importSection([['env', 'casper_add_associated_key']])]));
    expect(riskIds(run(code))).toEqual(['wasm']);
  });

  test('custom payment gets the same reading', () => {
    const review = reviewOf(
      transfer({}, { payment: session.wasm(wasmHex('add_associated_key'), { x: cl.u8(1) }) }),
    );
    expect(riskIds(review)).toEqual(['account-takeover', 'custom-payment']);
    expect(callFields(review, 'payment')).toMatchObject({
      'Payment type': 'WASM',
      'Payment program can': 'Change who controls the account',
    });
    expect(review.paymentArguments).toMatchObject([{ name: 'x', value: '1' }]);
  });
});

describe('Odra’s proxy', () => {
  const code = wasmHex('call_versioned_contract');
  const proxy = (entryPoint, inner, others = {}) => ({
    package_hash: cl.byteArray(PACKAGE),
    entry_point: cl.string(entryPoint),
    args: cl.bytes(argumentsHex(inner)),
    attached_value: cl.u512(0),
    amount: cl.u512(0),
    ...others,
  });
  const send = { recipient: bob, amount: cl.u256(7) };

  test('the inner call is shown as a claim, and the WASM risk stays', () => {
    const review = run(code, proxy('transfer', send));
    expect(review.headline).toBe('Run a program that claims to send 7 base units to account bbbb…bbbb');
    expect(callFields(review, 'inner')).toMatchObject({
      'Claimed contract package': PACKAGE,
      'Claimed entry point': 'transfer',
    });
    expect(review.innerArguments.map(({ name }) => name)).toEqual(['recipient', 'amount']);
    expect(riskIds(review)).toEqual(['wasm']);
  });

  test('the older argument name and an attached value', () => {
    const { package_hash, ...others } = proxy('deposit', {}, { attached_value: cl.u512(3n * CSPR) });
    expect(run(code, { contract_package_hash: package_hash, ...others }).headline).toBe(
      'Run a program that claims to call “deposit” on contract c8c8…c8c8, paying it 3 CSPR',
    );
  });

  test('the inner call adds its risks', () => {
    expect(riskIds(run(code, proxy('approve', { spender: exchange, amount: cl.u256(MAX) })))).toEqual([
      'unlimited-allowance',
      'wasm',
    ]);
  });

  test.each([
    [
      'code that manages keys',
      wasmHex('add_associated_key'),
      {},
      'Run a program that can change who controls the account',
    ],
    [
      'code that cannot call',
      wasmHex('put_key'),
      {},
      'Run a program that can change the account’s named keys',
    ],
    [
      'a limit above what is attached',
      code,
      { amount: cl.u512(CSPR) },
      'Run a program that can move 1 CSPR or more and call any contract as the account',
    ],
    ['unreadable code', 'ff', {}, 'Run a program that cannot be read'],
    [
      'two packages',
      code,
      { contract_package_hash: cl.byteArray('00'.repeat(32)) },
      'Run a program that can call any contract as the account',
    ],
    [
      'bytes that are no arguments',
      code,
      { args: cl.bytes('01000000') },
      'Run a program that can call any contract as the account',
    ],
  ])('with %s, the claim is not the headline', (_, module, others, headline) => {
    expect(run(module, proxy('transfer', send, others)).headline).toBe(headline);
  });
});
