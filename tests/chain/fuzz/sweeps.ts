// Steps that go through a whole range. Each is a function of the player who will make it.
import { edgeSignatures } from '../../support/edge-signatures.ts';
import { cl, le } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { NO_ID, text, typed, utf8 } from '../dry-run/scenarios/programs.ts';
import { BYTE, deepValue, goodKeysOf, holdersOf, ITEM_KEYS, keysOf, NOWHERE } from './inputs.ts';
import { entryPoints, RIGHTS, step, take, uref } from './players.ts';
import { filled, measured, nested, out, room } from './script.ts';
import { callMint, liquidStaking } from './system-calls.ts';

const ONE_MOTE = cl.u512(1).bytes;
/** Has the stored module make these calls. */
export const within = (player, calls, args = {}, entryPoint = 'run') => [
  'call_contract',
  player.contract,
  text(entryPoint),
  nested(calls, args),
  out(4),
];

/** Passes a value to a contract, which logs what has become of it. */
export function echo(player, value) {
  const read = [
    ['get_named_arg_size', utf8('given'), out(4, 'size')],
    ['get_named_arg', utf8('given'), measured(value.bytes.length / 2, 'size')],
  ];
  return within(player, read, { given: value });
}

/** Every way in which code can hand a node a Key. */
export const KEY_USES = {
  read_value: (key) => [['read_value', key, out(4)], take(700)],
  dictionary_read: (key) => [['dictionary_read', key, out(4)], take(700)],
  write: (key) => [['write', key, BYTE]],
  add: (key) => [['add', key, typed(cl.u64(1))]],
  put_key: (key) => [
    ['put_key', text('swept'), key],
    ['get_key', text('swept'), room(80), out(4)],
  ],
  new_uref: (key) => [['new_uref', out(33), typed(cl.raw('Key', key))]],
  dictionary_put: (key, player) => [
    ['dictionary_put', uref(player.dictionary), utf8('key'), typed(cl.raw('Key', key))],
  ],
  call_contract: (key, player) => [echo(player, cl.raw('Key', key))],
  ret: (key, player) => [within(player, [['ret', typed(cl.raw({ Option: 'Key' }, `01${key}`))]]), take(80)],
  add_contract_version: (key, player) => [
    within(player, [
      [
        'add_contract_version',
        player.spare,
        out(4),
        entryPoints('', []),
        listOf([text('swept') + key]),
        room(32),
        out(4),
      ],
    ]),
  ],
};

/** Every way in which code can hand a node a URef. */
export const UREF_USES = {
  read_value: (held) => [['read_value', `02${held}`, out(4)], take()],
  dictionary_read: (held) => [['dictionary_read', `02${held}`, out(4)], take()],
  write: (held) => [['write', `02${held}`, BYTE]],
  add: (held) => [['add', `02${held}`, typed(cl.u64(1))]],
  is_valid_uref: (held) => [['is_valid_uref', held]],
  put_key: (held) => [
    ['put_key', text('lent'), `02${held}`],
    ['remove_key', text('lent')],
  ],
  dictionary_get: (held) => [['dictionary_get', held, ITEM_KEYS[1], out(4)], take()],
  dictionary_put: (held) => [['dictionary_put', held, ITEM_KEYS[1], BYTE]],
  get_balance: (held) => [['get_balance', held, out(4)], take()],
  source: (held, player) => [['transfer_from_purse_to_purse', held, uref(player.purse), ONE_MOTE, NO_ID]],
  target: (held, player) => [['transfer_from_purse_to_purse', uref(player.purse), held, ONE_MOTE, NO_ID]],
  payer: (held, player) => [['transfer_from_purse_to_account', held, player.payee, ONE_MOTE, NO_ID, out(4)]],
  burn: (held, player) => callMint(player, 'burn', { purse: cl.raw('URef', held), amount: cl.u512(1) }),
  balance: (held, player) => callMint(player, 'balance', { purse: cl.raw('URef', held) }),
};

const each = (items, make) => items.flatMap(make);

function keySteps(names) {
  return each(Object.entries(KEY_USES), ([use, calls]) =>
    names.map((name) => (player) => {
      const key = keysOf(player)[name];
      return step(`${use}:tag-${key.slice(0, 2)} ${use}:${name}`, ...calls(key, player));
    }),
  );
}

/** Each set of rights is claimed of a URef that is held with all, and with just those; and one right too many. */
function rightsSteps() {
  const pairs = each(RIGHTS, (held) =>
    RIGHTS.filter((claimed) => (claimed & ~held) === 0 || claimed === (held | (held + 1))).map((claimed) => [
      held,
      claimed,
    ]),
  );
  return each(Object.entries(UREF_USES), ([use, calls]) => [
    ...pairs.map(
      ([held, claimed]) =>
        (player) =>
          step(
            `${use}:held-${held} ${use}:claimed-${claimed}`,
            ...calls(uref(player[`held${held}`], claimed), player),
          ),
    ),
    ...[0, 7, 8].map(
      (claimed) => (player) => step(`${use}:stranger`, ...calls(uref(NOWHERE, claimed), player)),
    ),
  ]);
}

/** In which types a node finds a URef that the code does not hold. */
const forgerySteps = () =>
  each(holdersOf(uref(NOWHERE)), (value) => [
    () => step('forged-stored', ['new_uref', out(33), typed(value)]),
    (player) => step('forged-passed', echo(player, value)),
    (player) => step('forged-returned', within(player, [['ret', typed(value)]]), take(80)),
  ]);

const around = (bound) => [bound - 1, bound, bound + 1];
const letters = (count) => utf8('x'.repeat(count));
/** A call with each size around a bound. */
const bounded = (name, bound, make) =>
  around(bound).map((size) => (player) => step(`${name}:${size - bound}`, ...make(size, player)));

const numbered = (count, make) => Array.from({ length: count }, (_, number) => make(number));
const deeply = (player, depth, calls) =>
  depth === 0 ? calls : [within(player, deeply(player, depth - 1, calls))];
export const CREATE_PACKAGE = ['create_contract_package_at_hash', out(32, 'package'), out(32), 0];
export const NEW_PACKAGE = filled(NOWHERE, 0, 'package', 32);

export const BOUNDS = {
  'item-key-put': [
    128,
    (size, { dictionary }) => [['dictionary_put', uref(dictionary), letters(size), BYTE]],
  ],
  'item-key-get': [
    128,
    (size, { dictionary }) => [['dictionary_get', uref(dictionary), letters(size), out(4)], take()],
  ],
  'topic-name': [
    256,
    (size, player) => [
      within(player, [
        ['manage_message_topic', letters(size), '00'],
        ['emit_message', letters(size), `00${text('')}`],
      ]),
    ],
  ],
  message: [
    1024,
    (size, player) => [within(player, [['emit_message', utf8('events'), `01${text('x'.repeat(size - 5))}`]])],
  ],
  'type-depth': [50, (levels) => [['new_uref', out(33), deepValue(levels)]]],
  'purse-room': [33, (size) => [['create_purse', room(size)]]],
  'hash-room': [
    32,
    (size) => [
      ['blake2b', '', room(size)],
      ['generic_hash', '', 1, room(size)],
      ['random_bytes', room(size)],
    ],
  ],
  'key-room': [34, (size) => [['get_key', text('value'), room(size), out(4)]]],
  'buffer-room': [32, (size) => [['get_caller', out(8)], take(size)]],
  'argument-room': [8, (size) => [['get_named_arg', utf8('word'), room(size)]]],
  'number-length': [
    64,
    (size, { purse }) => [
      ['transfer_from_purse_to_purse', uref(purse), uref(purse), le(size, 1) + '00'.repeat(size), NO_ID],
    ],
  ],
  weight: [
    255,
    (weight) => [
      ['add_associated_key', NOWHERE, weight],
      ['remove_associated_key', NOWHERE],
    ],
  ],
  'block-field': [5, (field) => [['get_block_info', field, out(12)]]],
  'system-contract': [4, (index) => [['get_system_contract', index, room(32)]]],
  'recovery-id': [3, (id) => [['recover_secp256k1', '', `02${'11'.repeat(64)}`, out(34), id]]],
  'group-urefs': [
    99,
    (count, { locked }) => [
      ['create_contract_user_group', locked, text('many'), count + 1, listOf([]), out(8)],
      take(0),
      ['remove_contract_user_group', locked, text('many')],
    ],
  ],
  'call-depth': [
    11,
    (depth, player) => deeply(player, depth, [['load_call_stack', out(4), out(4)], take(800)]),
  ],
  'purse-depth': [10, (depth, player) => deeply(player, depth, [['create_purse', room(33)]])],
  'payment-depth': [
    10,
    (depth, player) => deeply(player, depth, UREF_USES.payer(uref(player.purse), player)),
  ],
  'stake-depth': [9, (depth, player) => deeply(player, depth, liquidStaking(player)[0].calls)],
  topics: [
    128,
    (count, player) => {
      const topics = listOf(numbered(count, (number) => `${text(String(number))}00`));
      const install = [
        'add_contract_version_with_message_topics',
        NEW_PACKAGE,
        out(4),
        listOf([]),
        listOf([]),
        topics,
        room(32),
      ];
      return [within(player, [CREATE_PACKAGE, install])];
    },
  ],
  groups: [
    10,
    (count) => [
      CREATE_PACKAGE,
      ...numbered(count, (number) => [
        ['create_contract_user_group', NEW_PACKAGE, text(String(number)), 0, listOf([]), out(8)],
        take(4),
      ]).flat(),
    ],
  ],
  'associated-keys': [
    99,
    (count) => [
      ...numbered(count, (number) => ['add_associated_key', le(1000 + number, 32), 1]),
      ...numbered(count, (number) => ['remove_associated_key', le(1000 + number, 32)]),
    ],
  ],
};

export const signatureSteps = () =>
  edgeSignatures().map(({ name, verdict, message, signature, publicKey }) => () => ({
    ...step(
      `signature:${publicKey.slice(0, 2)}-${verdict}`,
      ['verify_signature', message, signature, publicKey],
      ...(publicKey.startsWith('02')
        ? [0, 1, 2, 3].map((id) => ['recover_secp256k1', message, signature, out(34), id])
        : []),
    ),
    signature: { name, verdict },
  }));

const REVERTS = [
  0,
  1,
  36,
  38,
  50,
  51,
  64_511,
  64_512 + 7,
  64_768,
  65_024,
  65_279,
  65_280,
  65_536,
  131_071,
  131_072,
];

export const sweeps = (player) => [
  ...keySteps(Object.keys(keysOf(player))),
  ...rightsSteps(),
  ...forgerySteps(),
  ...Object.entries(BOUNDS).flatMap(([name, [bound, make]]) => bounded(name, bound, make)),
  ...REVERTS.map((code) => () => step('revert', ['revert', code])),
  (own) =>
    step(
      'key-order',
      echo(own, cl.raw({ Map: { key: 'Key', value: 'Unit' } }, listOf(goodKeysOf(own).reverse()))),
    ),
];
