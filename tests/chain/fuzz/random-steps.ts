// Calls chosen by dice: first well formed, and then, for some, spoiled in one parameter.
import { createHash } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { cl, le } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { NO_ID, text, typed, utf8 } from '../dry-run/scenarios/programs.ts';
import { cspr, signed } from '../support/accounts.ts';
import { anyValue, BYTE, goodKeysOf, ITEM_KEYS, NOWHERE, numberOf } from './inputs.ts';
import { entryPoints, NUMBERS, step, take, uref } from './players.ts';
import { MEMORY_END, nested, out, room, UNLOGGED } from './script.ts';
import { CREATE_PACKAGE, echo, NEW_PACKAGE, within } from './sweeps.ts';
import { auctionStep, mintStep } from './system-calls.ts';

const SECP256K1_KEY = createHash('sha256').update('plainsign fuzz').digest();

/** For each host function, its parameters. None of these harms the player's account or its main package. */
function parameters(dice, player) {
  const { account, spare, locked } = player;
  const value = () => typed(anyValue(dice, player));
  const bytes = () => dice.hex(dice.of(0, 1, 32, 63, 64, 65, 128, 129));
  const name = () => text(dice.of('', 'a', 'b', 'é', '\ufeffa', '\uffff', '😀'));
  const argument = () => dice.of(utf8('word'), utf8('none'), utf8('absent'), 'ff', 'e282');
  const purse = () => uref(player[dice.of('purse', 'held7', 'held6', 'main')], dice.of(6, 6, 6, 2, 4));
  const payment = () => [
    cl.u512(dice.of(0, 1, 1000, cspr(100_001), 2n ** 512n - 1n)).bytes,
    dice.of(NO_ID, `01${le(7, 8)}`),
  ];
  const payee = () => dice.of(player.payee, account.accountHash, () => dice.hex(32));
  const key = () => dice.of(...goodKeysOf(player));
  const slot = () => `02${uref(player[dice.of('value', ...Object.keys(NUMBERS))])}`;
  const item = () => [uref(player.dictionary), dice.of(...ITEM_KEYS, 'ff', 'c0af', 'eda080')];
  const group = () => [dice.of(spare, spare, locked), text(dice.of('club', ...'abcdefghijk'))];
  const members = () =>
    listOf(dice.upTo(2, () => uref(dice.of(player.held3, player.value, NOWHERE), dice.of(3, 7))));
  const stranger = () => le(dice.below(4), 32);
  const version = () => dice.of('00', '00', () => `01${le(dice.below(3), 4)}`);
  const inner = () => [
    text(dice.of('run', 'run', 'run_as_caller', 'members', 'template', 'factory', 'absent')),
    nested(innerCalls(dice, player)),
    out(4),
  ];
  const points = (payer) => entryPoints(payer, dice.of([], ['run'], ['members', 'run'], ['absent']));
  const named = () => listOf(dice.upTo(2, () => name() + key()));
  // A dry run cannot list a stored version's topics, so only those of a new package vary.
  const topics = () => listOf(dice.upTo(1, () => `${text('events')}00`));
  const withTopics = () => [
    dice.of(spare, spare, spare, locked),
    out(4),
    points(dice.of('00', '02')),
    named(),
    topics(),
    room(dice.of(32, 32, 31)),
  ];
  const switched = () => [
    dice.of(spare, spare, spare, locked),
    dice.of(player.spareContract, player.contract),
  ];
  const message = dice.hex(32);
  const recoverable = () =>
    `02${Buffer.from(secp256k1.sign(Buffer.from(message, 'hex'), SECP256K1_KEY)).toString('hex')}`;
  return {
    read_value: () => [dice.of(slot, slot, key), out(4)],
    dictionary_read: () => [dice.of(slot, key), out(4)],
    write: () => [`02${uref(player.value)}`, value()],
    add: () => [
      slot(),
      dice.of(
        value,
        ...['I32', 'U64', 'U128', 'U256', 'U512'].map((type) => () => typed(numberOf(dice, type))),
      ),
    ],
    new_uref: () => [out(33), value()],
    is_valid_uref: () => [purse()],
    get_key: () => [name(), room(dice.of(33, 34, 80)), out(4)],
    has_key: () => [name()],
    put_key: () => [name(), key()],
    remove_key: () => [name()],
    load_named_keys: () => [out(4), out(4)],
    new_dictionary: () => [out(8)],
    dictionary_get: () => [...item(), out(4)],
    dictionary_put: () => [...item(), value()],
    get_named_arg_size: () => [argument(), out(4)],
    get_named_arg: () => [argument(), room(dice.of(0, 0, 1, 8))],
    read_host_buffer: () => [room(dice.of(0, 40)), out(4)],
    get_caller: () => [out(8)],
    load_call_stack: () => [out(4), out(4)],
    load_caller_information: () => [dice.below(4), out(4), out(4)],
    load_authorization_keys: () => [out(4), out(4)],
    get_phase: () => [out(1)],
    get_blocktime: () => [out(8)],
    // The state root lies inside the block.
    get_block_info: () => dice.of([3, UNLOGGED], ...[0, 1, 2, 4, 5].map((field) => [field, out(32)])),
    random_bytes: () => [room(dice.of(32, 32, 0))],
    blake2b: () => [bytes(), room(32)],
    generic_hash: () => [
      dice.of(bytes, bytes, () => dice.hex(1025)),
      dice.of(0, 1, 2, 3, 257),
      room(dice.of(32, 40)),
    ],
    verify_signature: () => {
      const [{ signature }] = signed({ hash: message, approvals: [] }, account).approvals;
      return [
        dice.of(message, message, ''),
        dice.of(signature, signature, '00', recoverable),
        dice.of(account.publicKey, account.publicKey, '00'),
      ];
    },
    recover_secp256k1: () => [
      message,
      dice.of(recoverable, recoverable, '00', `01${'11'.repeat(64)}`),
      out(34),
      dice.below(4),
    ],
    print: () => [name()],
    get_system_contract: () => [dice.below(5), room(32)],
    get_main_purse: () => [out(33)],
    create_purse: () => [room(33)],
    get_balance: () => [purse(), out(4)],
    transfer_to_account: () => [payee(), ...payment(), out(4)],
    transfer_from_purse_to_account: () => [purse(), payee(), ...payment(), out(4)],
    transfer_from_purse_to_purse: () => [purse(), purse(), ...payment()],
    add_associated_key: () => [stranger(), dice.of(0, 1, 255)],
    update_associated_key: () => [stranger(), dice.of(0, 1, 255)],
    remove_associated_key: () => [stranger()],
    set_action_threshold: () => [dice.of(0, 0, 1, 2, 3), dice.below(2)],
    create_contract_package_at_hash: () => [out(32), out(32), dice.of(0, 1, 256)],
    create_contract_user_group: () => [...group(), dice.of(0, 1, 9, 10), members(), out(8)],
    provision_contract_user_group_uref: () => [...group(), out(8)],
    remove_contract_user_group_urefs: () => [...group(), members()],
    remove_contract_user_group: group,
    disable_contract_version: switched,
    enable_contract_version: switched,
    add_contract_version: () => [
      dice.of(spare, spare, spare, locked),
      out(4),
      points(''),
      named(),
      room(32),
      out(4),
    ],
    add_contract_version_with_message_topics: withTopics,
    add_package_version_with_message_topics: withTopics,
    manage_message_topic: () => [utf8(dice.of('events', '', 'a', 'é')), '00'],
    emit_message: () => [
      utf8(dice.of('events', 'events', 'a', 'absent')),
      dice.of('00', '01') + text('hello'),
    ],
    call_contract: () => [
      dice.of(player.contract, player.contract, player.spareContract, player.package),
      ...inner(),
    ],
    call_versioned_contract: () => [
      dice.of(player.package, player.package, spare, player.contract),
      version(),
      ...inner(),
    ],
    call_package_version: () => [
      dice.of(player.package, player.package, spare),
      version(),
      version(),
      ...inner(),
    ],
  };
}

function innerCalls(dice, player) {
  const seen = dice.of(
    ['load_caller_information', dice.below(3), out(4), out(4)],
    ['load_call_stack', out(4), out(4)],
    ['get_caller', out(8)],
  );
  // One that ends with a full buffer returns that.
  return dice.of([], [seen], [seen, take(300)], () => [
    ['ret', dice.of(BYTE, () => typed(anyValue(dice, player)))],
  ]);
}

/** Bytes that are cut, lengthened or changed; a pointer at or past the end of memory; a number that is too large. */
function spoil(dice, parameter) {
  const past = (size) => dice.of(MEMORY_END - size, MEMORY_END - size + 1, 2 ** 32 - 1);
  if (typeof parameter === 'number') return dice.of(256, 2 ** 31, 2 ** 32 - 1);
  if (parameter.out !== undefined)
    return parameter.withLength ? [past(parameter.out), parameter.out] : past(parameter.out);
  if (typeof parameter !== 'string') return dice.of('', '00', le(1, 4));
  const at = 2 * dice.below(parameter.length / 2 || 1);
  return dice.of(
    parameter.slice(0, -2),
    `${parameter}00`,
    '',
    () => parameter.slice(0, at) + dice.of('00', '02', '1a', 'ff') + parameter.slice(at + 2),
    () => [past(parameter.length / 2), parameter.length / 2],
  );
}

/** An install stores the running module, which is small only inside the contract. */
const INSTALLS = /^add_(contract|package)_version/;
const BUFFERS =
  /^(read_value|dictionary_(read|get)|load_|new_dictionary|get_(caller|balance)|call_|(create|provision)_contract_user)/;
/** Each takes the engine or the node milliseconds. */
const SLOW = /^(add_(contract|package)_version|call_|verify|recover)/;

/** A new package, and versions that each add topics to those of the last. */
function upgradeStep(dice, player) {
  const version = () => [
    'add_contract_version_with_message_topics',
    NEW_PACKAGE,
    out(4),
    listOf([]),
    listOf([]),
    listOf(dice.upTo(2, () => `${text(dice.of(...'abcd'))}00`)),
    room(32),
  ];
  return step('upgrade', within(player, [CREATE_PACKAGE, version(), version(), version()]));
}

export function randomStep(dice, player) {
  const special = dice.below(60);
  if (special === 0) return mintStep(dice, player);
  if (special === 1) return auctionStep(dice, player);
  if (special === 2) return step('passed', echo(player, anyValue(dice, player)));
  if (special === 3 && dice.below(4) === 0) return upgradeStep(dice, player);
  const table = parameters(dice, player);
  const names = Object.keys(table);
  const name = [dice.of(...names), dice.of(...names), dice.of(...names)].find(
    (drawn, index) => index === 2 || !SLOW.test(drawn) || dice.below(3) === 0,
  );
  const given = table[name]();
  const spoilt = dice.below(6) === 0 ? dice.below(given.length) : -1;
  if (spoilt >= 0) given[spoilt] = spoil(dice, given[spoilt]);
  const call = [name, ...given];
  // Now and then the buffer is left full, for the next call to find.
  const drain =
    BUFFERS.test(name) && dice.below(12)
      ? [take(name === 'load_named_keys' ? 1600 : name === 'read_value' ? 400 : 120)]
      : [];
  return step(
    spoilt < 0 ? name : `${name}:spoilt-${spoilt}`,
    ...(INSTALLS.test(name) ? [within(player, [call])] : [call, ...drain]),
  );
}

/** These may lock the account for good, so they come last. */
export function keyManagementStep(dice, { account }) {
  const key = dice.of(account.accountHash, () => le(dice.below(3), 32));
  const weight = dice.of(0, 1, 2, 3, 128, 254, 255);
  const call = dice.of(
    ['add_associated_key', key, weight],
    ['update_associated_key', key, weight],
    ['remove_associated_key', key],
    ['set_action_threshold', dice.below(2), weight],
  );
  return step(call[0], call);
}
