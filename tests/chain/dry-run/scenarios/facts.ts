import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { expect } from 'vitest';
import { cl } from '../../../support/requests.ts';
import { program, take, utf8 } from './programs.ts';

const [bytes, hex] = [(text) => Buffer.from(text, 'hex'), (array) => Buffer.from(array).toString('hex')];

export async function factsAndCryptography(chain) {
  const payer = await chain.fundedAccount();
  const run = async (calls, args) => (await chain.run(program(chain, payer, calls, args), payer)).outcome;
  const fails = (error, calls) => chain.fails(error, program(chain, payer, calls), payer);

  const timed = await run((code) => [
    code.host('get_blocktime', code.room(8)),
    code.host('get_block_info', 0, code.room(8)),
  ]);
  expect([timed.dependsOn, timed.atExpiry]).toEqual([['time'], undefined]);
  // A node gives a state root from within the block, which nobody can know beforehand.
  const placed = await run((code) => [
    [1, 2].map((field) => code.host('get_block_info', field, code.room(32))),
    code.host('get_block_info', 3, 60_000),
  ]);
  expect(placed.dependsOn).toEqual(['block']);
  await run((code) => [
    [4, 5].map((field) => code.host('get_block_info', field, code.room(12))),
    code.host('get_phase', code.room(1)),
  ]);
  await fails(/UnexpectedSignature/, (code) => [code.host('get_block_info', 260, code.room())]);
  await fails(/imputed/, (code) => [code.host('get_block_info', 6, code.room())]);
  await run((code) =>
    [0, 1, 3, 4].map((index) => code.attempt('get_system_contract', index, code.room(32), 32)),
  );
  await run(
    (code) => [
      ['n', 'absent'].map((name) => code.attempt('get_named_arg_size', utf8(name), code.room(4))),
      [
        ['n', 8],
        ['n', 7],
        ['absent', 1],
      ].map(([name, size]) => code.attempt('get_named_arg', utf8(name), code.room(8), size)),
      code.attempt('get_caller', code.place('ff'.repeat(12))[0]),
      code.attempt('get_caller', code.room(8)),
      take(code, code.room(32), 31),
      take(code),
    ],
    [
      ['n', cl.u64(chain.below(1e9))],
      ['n', cl.u8(1)],
    ],
  );
  for (const code of [0, 1, 17, 36, 50, 51, 64_519, 64_770, 65_024, 65_281, 65_536, 131_071, 131_072]) {
    await fails(/./, (program) => [program.host('revert', code)]);
  }

  await run((code) => [
    [32, 31, 33].map((size) => [
      code.attempt('blake2b', chain.hex(20), code.room(33), size),
      code.attempt('random_bytes', code.room(33), size),
    ]),
    [0, 1, 2, 3, 257].map((algorithm) =>
      code.attempt('generic_hash', chain.hex(9), algorithm, code.room(40), 40),
    ),
    code.attempt('generic_hash', '', 0, code.room(32), 31),
    code.attempt('generic_hash', '', 0, 65_530, 32),
  ]);
  const [secret, message] = [bytes(chain.hex()), chain.hex(20)];
  const edwards = [
    `01${hex(ed25519.sign(bytes(message), secret))}`,
    `01${hex(ed25519.getPublicKey(secret))}`,
  ];
  const low = secp256k1.Signature.fromBytes(secp256k1.sign(bytes(message), secret));
  const high = new secp256k1.Signature(low.r, secp256k1.Point.Fn.ORDER - low.s);
  const koblitz = [`02${low.toHex()}`, `02${hex(secp256k1.getPublicKey(secret))}`];
  const smallOrder = `0101${'00'.repeat(31)}`;
  const pairs = [
    edwards,
    koblitz,
    [edwards[0], koblitz[1]],
    [`02${high.toHex()}`, koblitz[1]],
    ['00', '00'],
    [`${smallOrder}${'00'.repeat(32)}`, smallOrder],
  ];
  await run((code) =>
    pairs.flatMap((pair) =>
      [message, '00'].map((signed) => code.attempt('verify_signature', signed, ...pair)),
    ),
  );
  await run((code) =>
    [koblitz[0], `02${high.toHex()}`, edwards[0]].map((signature) =>
      [0, 1, 2, 4].map((id) => code.attempt('recover_secp256k1', message, signature, code.room(34), id)),
    ),
  );
  await fails(/formatting/, (code) => [
    code.host('verify_signature', message, `02${'00'.repeat(64)}`, koblitz[1]),
  ]);
  await fails(/formatting/, (code) => [
    code.host('verify_signature', message, koblitz[0], `0202${'ff'.repeat(32)}`),
  ]);
}
