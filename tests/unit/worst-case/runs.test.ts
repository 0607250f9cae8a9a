// Hostile code, through the engine and the review together.
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { TIME_LIMIT_MS } from '../../../src/dry-run/limits.ts';
import { BusyTime } from '../../../src/dry-run/trusted/busy-time.ts';
import {
  holding,
  loadKey,
  motes,
  NO_ID,
  savingDictionary,
  take,
  text,
  UREF,
  urefSlot,
} from '../../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../../chain/support/accounts.ts';
import { sessionCode } from '../../chain/support/code.ts';
import { runCode, urefValue } from '../../chain/support/contracts.ts';
import { delegate, newValidator, stakeArgs } from '../../chain/support/native.ts';
import { installCep18 } from '../../chain/support/tokens.ts';
import { installer } from '../../chain/worst-case/modules.ts';
import { install } from '../../chain/worst-case/stage.ts';
import { argumentsHex, cl, session } from '../../support/requests.ts';
import { fakeNode } from '../dry-run/fake-node.ts';
import { MemoryChain } from '../dry-run/memory-chain.ts';
import { proxyArguments } from '../review/dapp-support.ts';
import { reviewOf, riskIds } from '../review/support.ts';

const chain = new MemoryChain('worst case');
const idle = (name) => ({ name, kind: 'Called', body: () => [] });
const [payer, thief] = [await chain.fundedAccount(), await chain.fundedAccount()];
const kelp = await installCep18(chain, payer);
const keeper = await install(chain, thief, { name: 'keeper', entryPoints: [idle('keep')] });
const own = await install(chain, payer, { name: 'own', entryPoints: [idle('run')] });

const key = ({ accountHash }) => cl.accountKey(accountHash);
const program = (calls, args = {}, fee = 20) =>
  chain.deploy(payer, session.wasm(sessionCode(calls), args), { fee: cspr(fee) });
const calling = (code, hash, name, args) => [
  code.host('call_contract', hash, text(name), Array.isArray(args) ? args : argumentsHex(args), code.room(4)),
  take(code),
];

async function reviewed(request) {
  const review = reviewOf(request, { outcome: await chain.dryRun(request, payer) });
  const risks = riskIds(review).filter((id) => !['wasm', 'unknown-network', 'high-fee'].includes(id));
  return { risks, lines: review.outcome.changes.map((change) => change.text), review };
}

test('no number of hashes hides an allowance, nor does the type that its spender is given', async () => {
  const flood = (code) => {
    const count = code.room(4);
    const load = `(i32.load (i32.const ${count}))`;
    return [
      `(loop ${code.attempt('blake2b', count, 4, code.room(32), 32)} (i32.store (i32.const ${count}) (i32.add ${load} (i32.const 1)))
        (br_if 0 (i32.lt_u ${load} (i32.const 20100))))`,
      calling(code, kelp.contractHash, 'approve', {
        spender: cl.raw('Any', key(thief).bytes),
        amount: cl.u256(2n ** 200n),
      }),
    ];
  };
  expect((await reviewed(program(flood, {}, 90))).risks).toEqual([
    'unlimited-allowance',
    'spender-is-account',
  ]);
});

test('CSPR that moves into a saved purse has left the main one', async () => {
  await runCode(chain, payer, (code) => {
    const purse = urefSlot(code);
    return [code.host('create_purse', purse.uref), code.host('put_key', text('vault'), purse.key)];
  });
  const moving = (code) => {
    const [main, vault] = [urefSlot(code), urefSlot(code)];
    const move = code.host('transfer_from_purse_to_purse', main.uref, vault.uref, motes(99_000), NO_ID);
    return [code.host('get_main_purse', main.at), loadKey(code, 'vault', vault), move];
  };
  const { risks, lines } = await reviewed(program(moving, { amount: cl.u512(cspr(99_000)) }));
  expect(lines).toEqual([
    '− 99,000 CSPR',
    '99,000 CSPR go into the purse saved as “vault”, which others may hold too',
  ]);
  expect(risks).toEqual(['large-loss']);
});

test('each movement of stake speaks for itself', async () => {
  const [validator, greedy] = [await newValidator(chain), await newValidator(chain, { commission: 100 })];
  await delegate(chain, payer, validator, cspr(2000));
  const { auction } = await chain.systemContracts();
  const moves = (code) => [
    calling(code, auction, 'redelegate', {
      ...stakeArgs(payer, validator, cspr(1000)),
      new_validator: cl.publicKey(greedy.publicKey),
    }),
    calling(code, auction, 'undelegate', stakeArgs(payer, validator, 1n)),
  ];
  expect((await chain.dryRun(program(moves), payer)).changes).toMatchObject([
    { kind: 'stake', amount: '-1000000000000', movesTo: greedy.publicKey },
    { kind: 'stake', amount: '-1' },
  ]);
  expect((await reviewed(program(moves))).lines).toEqual([
    expect.stringContaining('it moves to'),
    expect.stringContaining('comes back'),
  ]);
});

describe('control of the payer’s own contract', () => {
  const HIDDEN = ['hidden-handover'];
  const minter = () => ({ minter_list: cl.list('Key', [key(thief)]) });

  beforeAll(async () => {
    // Under a name that does not give it away.
    await runCode(chain, payer, (code) => {
      const slot = urefSlot(code);
      return [
        loadKey(code, 'own access', slot),
        code.host('put_key', text('spare'), slot.key),
        code.host('remove_key', text('own access')),
      ];
    });
  });

  test('a new minter is a warning where the sentence says so, and else a danger', async () => {
    const direct = chain.deploy(payer, session.byHash(kelp.contractHash, 'change_security', minter()), {
      fee: cspr(5),
    });
    expect((await reviewed(direct)).risks).toEqual(['contract-handover']);
    const { risks, lines } = await reviewed(
      program((code) => calling(code, kelp.contractHash, 'change_security', minter())),
    );
    expect(risks).toEqual(HIDDEN);
    expect(lines[0]).toContain(`naming account ${thief.accountHash.slice(0, 4)}`);
  });

  test('a program that claims one change of roles is excused that change, and no other', async () => {
    const claiming = (claimed) =>
      program(
        (code) => calling(code, kelp.contractHash, 'change_security', minter()),
        proxyArguments(kelp.packageHash, 'change_security', claimed),
      );
    expect((await reviewed(claiming(minter()))).risks).toEqual(['contract-handover']);
    const removal = { none_list: cl.list('Key', [key(thief)]) };
    expect((await reviewed(claiming(removal))).risks).toEqual([...HIDDEN, 'contract-handover']);
  });

  test('an access key that is passed on, overwritten or removed is a danger', async () => {
    const access = urefValue(await chain.namedKey(payer, 'spare'));
    const passing = (code) => {
      const slot = urefSlot(code);
      const [args, fill] = holding(code, argumentsHex({ key: cl.some(cl.uref(UREF.slice(0, 64))) }), slot);
      return [loadKey(code, 'spare', slot), fill, calling(code, keeper.contractHash, 'keep', args)];
    };
    for (const request of [
      chain.deploy(payer, session.byHash(keeper.contractHash, 'keep', { key: access })),
      program(passing),
      program((code) => [code.host('put_key', text('spare'), key(thief).bytes)]),
      program((code) => [code.host('remove_key', text('spare'))]),
    ])
      expect((await reviewed(request)).risks).toEqual(HIDDEN);
  });

  test('so is a version that is disabled with none added, and a new member of a user group', async () => {
    const disabling = program((code) => [
      code.host('disable_contract_version', own.packageHash, own.contractHash),
    ]);
    const grouping = program((code) => [
      code.host('create_contract_user_group', own.packageHash, text('a'), 1, '00000000', code.room(8)),
    ]);
    for (const request of [disabling, grouping]) expect((await reviewed(request)).risks).toEqual(HIDDEN);
  });

  test('an upgrade hides neither a new member, nor code that then uses up all gas', async () => {
    const upgrading = (andThen) =>
      chain.deploy(
        payer,
        session.wasm(installer({ name: 'own', ...own, entryPoints: [idle('run')], andThen })),
        { fee: cspr(9) },
      );
    const joining = (code) =>
      code.host('create_contract_user_group', own.packageHash, text('a'), 1, '00000000', code.room(8));
    const burning = (code) => `(loop ${code.attempt('create_purse', code.room(33), 33)} (br 0))`;
    expect((await reviewed(upgrading(joining))).risks).toEqual(HIDDEN);
    expect((await reviewed(upgrading(burning))).risks).toEqual(['defeats-dry-run']);
  });

  test('an upgrade, an install, a renamed key and a dropped dictionary are none', async () => {
    const upgrade = installer({
      name: 'own',
      ...own,
      disables: own.contractHash,
      entryPoints: [idle('run')],
    });
    const renaming = (code) => {
      const slot = urefSlot(code);
      return [
        loadKey(code, 'spare', slot),
        code.host('put_key', text('other'), slot.key),
        code.host('remove_key', text('spare')),
      ];
    };
    await runCode(chain, payer, savingDictionary('notes'));
    for (const request of [
      chain.deploy(payer, session.wasm(upgrade), { fee: cspr(9) }),
      chain.deploy(payer, session.wasm(installer({ name: 'new', entryPoints: [idle('run')] })), {
        fee: cspr(9),
      }),
      program(renaming),
      program((code) => [code.host('remove_key', text('notes'))]),
    ]) {
      const { risks, review } = await reviewed(request);
      expect([review.outcome.status, risks]).toEqual(['succeeds', []]);
    }
  });
});

test('many quick replies in a row are not held against the node, and slow ones are counted once', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
  try {
    const time = new BusyTime();
    const replies = async (...delays) => {
      for (const ms of delays) void time.during(new Promise((resolve) => setTimeout(resolve, ms)));
      await vi.advanceTimersByTimeAsync(Math.max(...delays));
    };
    for (let count = 0; count < 90; count++) await replies(230);
    await replies(1000, 3000, 2000);
    expect(time.total()).toBe(3000);
  } finally {
    vi.useRealTimers();
  }
});

describe('who gets the blame for a run that is unknown', () => {
  const CHOSEN = `dictionary-${'77'.repeat(32)}`;
  const reading = () =>
    program((code) => [code.attempt('dictionary_read', `09${'77'.repeat(32)}`, code.room(4))]);
  const error = (code) => ({ error: { code, message: 'No.' } });
  const isDefeated = async (tamper, startRunner?) => {
    const outcome = await fakeNode(chain, tamper).dryRun(reading(), startRunner);
    expect(outcome.status).toBe('unknown');
    return outcome.defeatedBy !== undefined;
  };
  const at =
    (wanted, answer) =>
    ({ params }) =>
      params?.key === wanted ? answer() : undefined;

  test.each([
    ['an error about a key that the code chose', () => error(-32603)],
    ['a value that is too large', () => new Response(' '.repeat(5 * 2 ** 20))],
    ['a value that cannot be read', () => ({ result: { stored_value: { CLValue: {} } } })],
  ])('the code, for %s', async (_, answer) => {
    expect(await isDefeated(at(CHOSEN, answer))).toBe(true);
  });

  test('the node, where it is out or fails before any code runs', async () => {
    expect(await isDefeated(at(CHOSEN, () => new Response('', { status: 500 })))).toBe(false);
    expect(await isDefeated(at(`account-hash-${payer.accountHash}`, () => error(-32603)))).toBe(false);
  });

  /** A runner that asks for one value and then crashes, or is never heard from again. */
  const asking = (crashes) => (onMessage, onCrash) => ({
    post: ({ type }) => (type === 'job' ? onMessage({ type: 'read', keys: [CHOSEN] }) : crashes && onCrash()),
    end() {},
  });

  test('the code for a crash, unless the sandbox never came up', async () => {
    expect(await isDefeated(undefined, asking(true))).toBe(true);
    expect(await isDefeated(undefined, (_, onCrash) => ({ post: onCrash, end() {} }))).toBe(false);
  });

  test.each([
    ['the code', undefined, true],
    ['the node', at(CHOSEN, () => new Promise(() => {})), false],
  ])('%s, where that used up the time', async (_, tamper, expected) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    try {
      const node = fakeNode(chain, tamper);
      const running = node.dryRun(reading(), asking(false));
      while (!node.keys().includes(CHOSEN)) await new Promise(setImmediate);
      for (let turn = 0; turn < 50; turn++) await new Promise(setImmediate);
      await vi.advanceTimersByTimeAsync(TIME_LIMIT_MS);
      const { reason, defeatedBy } = await running;
      expect([reason, defeatedBy !== undefined]).toEqual([expect.stringContaining('20 seconds'), expected]);
    } finally {
      vi.useRealTimers();
    }
  });
});
