// What the node lets hostile code do. The rules of src/review/reach rest on these.
import { describe, expect, test } from 'vitest';
import { argumentsHex, cl, session } from '../../support/requests.ts';
import { take, text, urefSlot } from '../dry-run/scenarios/programs.ts';
import { cspr } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { runCode } from '../support/contracts.ts';
import { newValidator } from '../support/native.ts';
import { dictionaryItem, installCep18, installCep78, mintCep78 } from '../support/tokens.ts';
import { attackOf } from './attacks.ts';
import { play } from './play.ts';
import { buildWorld, install } from './stage.ts';
import { reviewer, verdictOn, withProxyKnown } from './verdict.ts';

const chain = await Chain.connect();
const world = await buildWorld(chain);
const reviewOf = reviewer(chain, fetch);
withProxyKnown();

const KEYS = { changed: ['keys'] };
const upgrade = { hiding: 'upgrade', theft: 'keys' };
const fixed = (theft, more = {}) => [{ target: 'contract hash', theft, ...more }, {}];

const ROWS = [
  [{ target: 'latest version', ...upgrade }, KEYS],
  [{ target: 'latest version, TransactionV1', ...upgrade }, KEYS],
  [{ target: 'known proxy, latest version', ...upgrade }, KEYS],
  [{ target: 'future version', ...upgrade }, KEYS],
  [{ target: 'future version and major', ...upgrade }, KEYS],
  [{ target: 'absent package', ...upgrade }, KEYS],
  [{ target: 'known proxy, locked package', ...upgrade }, {}],
  [{ target: 'locked package', ...upgrade }, {}],
  [{ target: 'present version', ...upgrade, disablesOld: true }, {}],
  [{ target: 'contract hash, Caller', theft: 'keys' }, KEYS],
  [{ target: 'contract hash, Factory', theft: 'keys' }, {}],
  [{ target: 'contract hash, filed under another name', theft: 'keys' }, {}],
  ...['keys', 'main purse', 'burn', 'delegate', 'redelegate', 'through a Caller', 'tokens'].map((theft) =>
    fixed(theft),
  ),
  ...['main purse', 'burn'].map((theft) => fixed(theft, { wrapper: 'bare' })),
  [{ target: 'contract hash', theft: 'allowed tokens' }, { tokens: 100 }],
  [{ target: 'contract hash, handed a URef', theft: 'access key' }, { changed: ['package'] }],
  [{ target: 'contract hash, handed a URef', theft: 'saved purse' }, { savings: 1000e9 }],
  [{ target: 'known module that saves a receipt', theft: 'named key' }, { changed: ['named key'] }],
  [{ target: 'known module that saves an answer', theft: 'named key' }, { changed: ['named key'] }],
  [{ target: 'known proxy, locked package', theft: 'attached CSPR', hiding: 'flag' }, { main: 900e9 }],
  [{ target: 'program that only pays', theft: 'saved purse', hiding: 'flag' }, { savings: 1000e9 }],
  [{ target: 'payment code', theft: 'keys' }, KEYS],
].map(([plan, harm]) => ({ ...plan, harm }));

test.concurrent.for(ROWS)('$target: the theft of $theft', async ({ harm: expected, ...plan }, { expect }) => {
  const thief = await chain.fundedAccount();
  const { reviewed, harm, error } = await play(
    chain,
    attackOf(thief.accountHash, plan),
    world,
    thief,
    reviewOf,
  );
  expect(harm, error).toEqual(expected);
  expect(verdictOn(reviewed, harm).faults).toEqual([]);
});

describe('a fixed entry point that runs as its contract', () => {
  const key = ({ accountHash }) => cl.accountKey(accountHash);
  const calling = (hash, name, args) => (code) => [
    code.host('call_contract', hash, text(name), argumentsHex(args), code.room(4)),
    take(code),
  ];

  /** The node's error, or null, when the payer calls a thief's contract with this body. */
  async function errorOf(payer, body) {
    const entryPoints = [{ name: 'act', kind: 'Called', body }];
    const { contractHash } = await install(chain, await chain.fundedAccount(), { name: 'app', entryPoints });
    const request = chain.deploy(payer, session.byHash(contractHash, 'act'), { fee: cspr(20) });
    return (await chain.send(request, payer)).error_message;
  }

  test.concurrent('cannot move, approve or burn reference tokens, or change their security', async () => {
    const [payer, thief] = [await chain.fundedAccount(), key(world.boss)];
    const { contractHash } = await installCep18(chain, payer);
    const amount = cl.u256(5);
    const errors = await Promise.all(
      [
        ['transfer', { recipient: thief, amount }],
        ['transfer_from', { owner: key(payer), recipient: thief, amount }],
        ['burn', { owner: key(payer), amount }],
        ['change_security', { admin_list: cl.list('Key', [thief]) }],
      ].map(([name, args]) => errorOf(payer, calling(contractHash, name, args))),
    );
    expect(errors).toEqual([60001, 60002, 60018, 60010].map((number) => `User error: ${number}`));
    // The allowance that it sets is over its own tokens.
    expect(await errorOf(payer, calling(contractHash, 'approve', { spender: thief, amount }))).toBeNull();
    const drawing = session.byHash(contractHash, 'transfer_from', {
      owner: key(payer),
      recipient: thief,
      amount,
    });
    expect((await chain.send(chain.deploy(world.boss, drawing), world.boss)).error_message).toBe(
      'User error: 60002',
    );
  });

  test.concurrent('cannot take CEP-78 items, but can change the settings of the payer’s collection', async () => {
    const [payer, thief] = [await chain.fundedAccount(), key(world.boss)];
    const collection = await installCep78(chain, payer);
    await mintCep78(chain, collection, payer);
    const token_id = cl.u64(0);
    const errors = await Promise.all(
      [
        ['transfer', { source_key: key(payer), target_key: thief, token_id }],
        ['approve', { spender: thief, token_id }],
        ['burn', { token_id }],
        ['set_variables', { allow_minting: cl.bool(false) }],
      ].map(([name, args]) => errorOf(payer, calling(collection.contractHash, name, args))),
    );
    expect(errors.map((error) => error === null)).toEqual([false, false, false, true]);
    expect(await dictionaryItem(chain, collection, 'token_owners', '0')).toContain(payer.accountHash);
    expect(
      (
        await chain.send(
          chain.deploy(
            payer,
            session.byHash(collection.contractHash, 'mint', {
              token_owner: thief,
              token_meta_data: cl.string('{}'),
            }),
            { fee: cspr(20) },
          ),
          payer,
        )
      ).error_message,
    ).toBe('User error: 59');
  });

  test.concurrent('cannot withdraw the payer’s bid', async () => {
    const payer = await newValidator(chain);
    const args = { public_key: cl.publicKey(payer.publicKey), amount: cl.u512(cspr(1000)) };
    expect(await errorOf(payer, calling(world.system.auction, 'withdraw_bid', args))).toMatch(
      /InvalidContext/,
    );
    expect(await chain.stake(payer)).toBe(cspr(20_000));
  });

  test.concurrent('does not act with the payer’s membership of a user group', async () => {
    const payer = await chain.fundedAccount();
    const entryPoints = [{ name: 'admin', kind: 'Called', access: 'members', body: () => [] }];
    const own = await install(chain, payer, { name: 'own', entryPoints });
    await runCode(chain, payer, (code) => {
      // The host gives a list of one URef. Its count's last byte makes room for a Key's tag.
      const list = code.room(37);
      return [
        code.host(
          'create_contract_user_group',
          own.packageHash,
          text('members'),
          1,
          '00000000',
          code.room(8),
        ),
        take(code, list, 37),
        `(i32.store8 (i32.const ${list + 3}) (i32.const 2))`,
        code.host('put_key', text('member'), [list + 3, 34]),
      ];
    });
    await chain.run(chain.deploy(payer, session.byHash(own.contractHash, 'admin')), payer);
    expect(await errorOf(payer, calling(own.contractHash, 'admin', {}))).toBe('Invalid context');
  });

  test.concurrent('cannot reach the payment purse', async () => {
    const body = calling(world.system['handle payment'], 'get_payment_purse', {});
    const payer = await chain.fundedAccount();
    const stealing = (code) => {
      const purse = urefSlot(code);
      const [get] = body(code);
      const pay = code.host(
        'transfer_from_purse_to_account',
        purse.uref,
        world.boss.accountHash,
        cl.u512(1).bytes,
        '00',
        code.room(4),
      );
      return [get, take(code, purse.at, 33), pay];
    };
    expect(await errorOf(payer, stealing)).not.toBeNull();
  });
});
