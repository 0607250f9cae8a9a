// The accounts that send the programs. Each has values, purses and contracts of its own, so none disturbs another.
import { cl, le } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { motes, NO_ID, text, typed } from '../dry-run/scenarios/programs.ts';
import { cspr, FAUCET, knownAccount } from '../support/accounts.ts';
import { transferSession } from '../support/native.ts';
import { filled, out, room } from './script.ts';

export const RIGHTS = [0, 1, 2, 3, 4, 5, 6, 7];
export const uref = (address, rights = 7) => address + le(rights, 1);
export const step = (tags, ...calls) => ({ tags: tags.split(' '), calls });
/** Empties the host's buffer into the log. */
export const take = (size = 48, name?) => ['read_host_buffer', room(size, name), out(4)];

export const NUMBERS = { I32: 4, I64: 8, U8: 1, U32: 4, U64: 8, U128: 16, U256: 32, U512: 64 };
const zero = (type) => cl.raw(type, '00'.repeat(NUMBERS[type] < 16 ? NUMBERS[type] : 1));

const ENTRY_POINTS = {
  run: '0101',
  run_as_caller: '0100',
  members: `02${listOf([text('club')])}01`,
  template: '0301',
  factory: '0180',
};
export const entryPoints = (payer = '00', names = Object.keys(ENTRY_POINTS)) =>
  listOf(
    names.map((name) => `${text(name).repeat(2)}${listOf([])}09${ENTRY_POINTS[name] ?? '0101'}${payer}`),
  );

const keep = (name, rights = 7) => [
  'put_key',
  text(name),
  filled(`02${uref('00'.repeat(32), rights)}`, 1, name, 32),
];

const PURSES = [...RIGHTS.map((rights) => [`held${rights}`, rights]), ['purse', 7], ['stake', 7]];
const PACKAGES = { package: 0, spare: 0, locked: 1 };

const creation = ({ main }) =>
  step(
    'set-up',
    ...Object.keys(NUMBERS).flatMap((type) => [['new_uref', out(33, type), typed(zero(type))], keep(type)]),
    ...['value', 'dictionary'].flatMap((name) => [['new_uref', out(33, name), typed(cl.u8(1))], keep(name)]),
    ...PURSES.flatMap(([name, rights]) => [
      ['create_purse', room(33, name)],
      [
        'transfer_from_purse_to_purse',
        uref(main),
        filled(uref('00'.repeat(32)), 0, name, 32),
        motes(name === 'stake' ? 90_000 : 50),
        NO_ID,
      ],
      keep(name, rights),
    ]),
    ...Object.entries(PACKAGES).flatMap(([name, isLocked]) => [
      ['create_contract_package_at_hash', out(32, name), out(32, `${name}Access`), isLocked],
      ['put_key', text(name), filled(`01${'00'.repeat(32)}`, 1, name, 32)],
      keep(`${name}Access`),
    ]),
  );

/** Each contract holds all that the account does, but its main purse. */
function installation(player, keys) {
  const named = listOf(keys.map(({ name, key }) => text(name) + key));
  const install = (name, as) => [
    [
      'add_contract_version_with_message_topics',
      player[name],
      out(4),
      entryPoints(),
      named,
      listOf([`${text('events')}00`]),
      room(32, as),
    ],
    ['put_key', text(as), filled(`01${'00'.repeat(32)}`, 1, as, 32)],
  ];
  return step(
    'set-up',
    ...install('package', 'contract'),
    ...install('spare', 'spareContract'),
    ...install('locked', 'lockedContract'),
    ...['package', 'spare'].flatMap((name) => [
      ['create_contract_user_group', player[name], text('club'), 0, listOf([uref(player.held3, 3)]), out(8)],
      take(),
    ]),
  );
}

/** Puts the address of each of the account's named keys on the player, under its name. */
async function learnKeys(chain, player) {
  const { named_keys, main_purse } = await chain.account(player.account);
  const address = (key) => /[0-9a-f]{64}/.exec(key)[0];
  Object.assign(
    player,
    { main: address(main_purse) },
    ...named_keys.map(({ name, key }) => ({ [name]: address(key) })),
  );
  return named_keys.map(({ name, key }) => ({
    name,
    key: key.startsWith('uref-') ? `02${uref(address(key), Number(key.at(-1)))}` : `01${address(key)}`,
  }));
}

/** `world` is what they share: the system's contracts and the validators. */
export async function makePlayers(referee, count, world) {
  const { chain } = referee;
  const args = {
    amount: cl.u512(cspr(100_000)),
    word: cl.string('tide'),
    '\ufffd': cl.u8(1),
    none: cl.raw('Unit', ''),
  };
  const players = Array.from({ length: count }, (_, index) => ({
    ...world,
    account: knownAccount(`fuzz ${index}`),
    payee: knownAccount(`fuzz payee ${index}`).accountHash,
    args,
  }));
  const all = (work) => Promise.all(players.map(work));
  await all(({ account }) =>
    chain.run(chain.deploy(FAUCET, transferSession(account, cspr(50_000_000))), FAUCET),
  );
  await referee.catchUp();
  for (const make of [creation, installation]) {
    const programs = await all(async (player) => ({
      player,
      steps: [make(player, await learnKeys(chain, player))],
    }));
    for (const { error } of await referee.round(programs))
      if (error) throw new Error(`The set-up failed: ${error}`);
  }
  await all(async (player) => {
    await learnKeys(chain, player);
    player.code = (await chain.read(`hash-${player.contract}`)).Contract.contract_wasm_hash.slice(-64);
  });
  return players;
}
