// What the screen says that code can do, against what such code did.
import { describe, expect, test } from 'vitest';
import { argumentsHex, cl, session } from '../../support/requests.ts';
import { cspr, VALIDATOR } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { Code, sessionCode } from '../support/code.ts';
import { does, installContract } from '../support/contracts.ts';
import { stakeArgs } from '../support/native.ts';
import { amountIn, field, risk } from '../support/screen.ts';
import { amount, newUser } from '../support/user.ts';

const chain = await Chain.connect();
const { mint, auction } = await chain.systemContracts();
const author = await chain.fundedAccount();
const abilities = (review) =>
  review.fields.filter(({ label }) => label === 'It can').map(({ value }) => value);

describe.concurrent('a token whose transfer adds a key', async () => {
  const token = (name, runsAsCaller) =>
    installContract(chain, author, {
      name,
      values: {
        name: cl.string('Kelp'),
        symbol: cl.string('KELP'),
        decimals: cl.u8(9),
        total_supply: cl.u256(1e15),
      },
      entryPoints: {
        transfer: {
          takes: { recipient: 'Key', amount: 'U256' },
          runsAsCaller,
          body: (code) => [does.addKey(code, author, 9)],
        },
      },
    });
  const [asCaller, asContract] = await Promise.all([token('caller', true), token('called', false)]);
  const args = { recipient: cl.accountKey(author.accountHash), amount: cl.u256(cspr(5)) };

  test.each([
    ['by its hash', (user) => user.deploy(session.byHash(asCaller.contractHash, 'transfer', args)), true],
    [
      'by its package',
      (user) => user.stored({ ByPackageHash: { addr: asCaller.packageHash } }, 'transfer', args),
      true,
    ],
    [
      'in its own context',
      (user) => user.deploy(session.byHash(asContract.contractHash, 'transfer', args)),
      false,
    ],
  ])('%s: the danger is raised exactly when the account is taken', async (_, build, isTaken) => {
    const user = await newUser(chain);
    const { review } = await user.tries(build(user));
    expect((await chain.account(user)).associated_keys).toHaveLength(isTaken ? 2 : 1);
    expect(risk(review, 'runs-as-account')?.severity).toBe(isTaken ? 'danger' : undefined);
  });
});

describe.concurrent('code that cannot call contracts', () => {
  const pays = (motes) => sessionCode((code) => [does.pay(code, author, motes)]);
  const proxyClaim = {
    package_hash: cl.byteArray('d7'.repeat(32)),
    entry_point: cl.string('deposit'),
    args: cl.bytes(argumentsHex({})),
    attached_value: cl.u512(cspr(1)),
  };

  test.each([
    ['a U512', amount(9000)],
    ['a U64', { amount: cl.u64(cspr(9000)) }],
    [
      'the first of two',
      [
        ['amount', cl.u512(cspr(9000))],
        ['amount', cl.u512(cspr(20_000))],
      ],
    ],
    ['beside a claim of 1 CSPR', { ...proxyClaim, ...amount(9000) }],
  ])('takes what the sentence says and not a mote more, where the limit is %s', async (_, args) => {
    const user = await newUser(chain);
    const { review, lost } = await user.tries(user.code(pays(cspr(9000)), args));
    expect(lost).toBe(cspr(9000));
    expect(amountIn(review.headline)).toBe(lost);
    const over = await user.tries(user.code(pays(cspr(9000) + 1n), args));
    expect([over.error, over.lost]).toEqual(['Mint error: 21', 0n]);
  });
});

describe.concurrent('code that can call contracts', () => {
  test.each([
    ['of 0', amount(0)],
    ['left out', {}],
  ])('burns past an amount %s, and no cap is promised', async (_, args) => {
    const user = await newUser(chain);
    const module = sessionCode((code) => [
      code.host('get_main_purse', code.room()),
      does.call(code, mint, 'burn', { purse: user.purseValue(), ...amount(50_000) }),
    ]);
    const { review, lost } = await user.tries(user.code(module, args));
    expect(lost).toBeGreaterThanOrEqual(cspr(50_000));
    expect(JSON.stringify([review.headline, review.fields])).not.toMatch(/take 0 CSPR|up to/);
    expect(abilities(review)).toContain('Move CSPR');
  });

  test.each([1, 2])('delegates its amount %i times with no import that transfers', async (times) => {
    const user = await newUser(chain);
    const module = sessionCode((code) =>
      Array.from({ length: times }, () =>
        does.call(code, auction, 'delegate', stakeArgs(user, VALIDATOR, cspr(600))),
      ).flat(),
    );
    const { review, lost } = await user.tries(user.code(module, amount(600)));
    expect(lost).toBe(cspr(600 * times));
    expect(review.headline).toContain('600 CSPR or more');
  });
});

describe.concurrent('imports', () => {
  test.each([
    ['verify_signature', 6, true],
    ['recover_secp256k1', 6, true],
    ['call_package_version', 11, true],
    ['mint_for_free', 1, false],
  ])('%s is known to the screen exactly when the node has it', async (name, parameters, isKnown) => {
    const user = await newUser(chain);
    const code = new Code();
    const module = code.compile({ call: [], unused: [code.host(name, ...Array(parameters).fill(0))] });
    const { review, error } = await user.tries(user.code(module));
    expect(error === null).toBe(isKnown);
    expect(field(review, 'Unknown imports') === undefined).toBe(isKnown);
  });

  test('user groups change a package, and are named as an ability', async () => {
    const user = await newUser(chain);
    const { packageHash } = await installContract(chain, user, { name: 'own', entryPoints: { ping: {} } });
    const module = sessionCode((code) => [
      code.host(
        'create_contract_user_group',
        packageHash,
        cl.string('staff').bytes,
        1,
        '00000000',
        code.room(),
      ),
    ]);
    const { review } = await user.tries(user.code(module));
    expect((await chain.read(`hash-${packageHash}`)).ContractPackage.groups).toHaveLength(1);
    expect(abilities(review).join()).toMatch(/who may call/);
  });
});
