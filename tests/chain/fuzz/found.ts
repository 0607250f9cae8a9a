// Where the engine once differed from the node, each in a few calls that need no state. `node` is the node's error, or
// else each call's status and outputs. The fuzzer holds the node to these, and the unit tests hold the engine to them.
import { edgeSignatures } from '../../support/edge-signatures.ts';
import { cl, le } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { text, utf8 } from '../dry-run/scenarios/programs.ts';
import { deepValue, NOWHERE, wideValue } from './inputs.ts';
import { DEAD_CODE, ODD_MODULES, recursion } from './modules.ts';
import { take } from './players.ts';
import { room, UNLOGGED } from './script.ts';

const OK = '00000000';
const roundTrip = (key) => [
  ['put_key', text('key'), key],
  ['get_key', text('key'), room(key.length / 2), UNLOGGED],
];
const read = (key, size) => [['read_value', key, UNLOGGED], take(size)];
const signatures = edgeSignatures();
function verify(pattern) {
  const { message, signature, publicKey } = signatures.find(({ name }) => pattern.test(name));
  return [['verify_signature', message, signature, publicKey]];
}
const REWARDS = `19${'00'.repeat(32)}`;
const RARE_KEYS = [
  `05${'ff'.repeat(8)}`,
  `0f04${NOWHERE}${le(258, 8)}`,
  '1200',
  `1202${NOWHERE}`,
  `1302${NOWHERE}${NOWHERE}00`,
  `1301${NOWHERE}${NOWHERE}01${le(258, 4)}`,
  `1400${NOWHERE}${NOWHERE}`,
  `1601${NOWHERE}${le(258, 8)}`,
  `170002${NOWHERE}${NOWHERE}`,
  `1802${NOWHERE}`,
];
const PADDED_KEYS = ['0a', '0b', '0d', '0e', '1501'];
const [ERA_1, ERA_256] = [1, 256].map((era) => `05${le(era, 8)}`);

export const FOUND = [
  { name: 'Ed25519 is strict', calls: verify(/R has a part of small order/), node: ['03000000'] },
  { name: 'a secp256k1 key may be compact', calls: verify(/in compact form/), node: [OK] },
  {
    name: 'keys of the rarer kinds are kept',
    calls: RARE_KEYS.flatMap(roundTrip),
    node: RARE_KEYS.flatMap((key) => [OK, OK + key]),
  },
  { name: 'tag 25 is a key', protocol: '2.2.0', calls: roundTrip(REWARDS), node: [OK, OK + REWARDS] },
  {
    name: 'tag 25 is no key yet',
    protocol: '2.0.3',
    calls: roundTrip(REWARDS),
    node: 'Serialization error: Deserialization error: formatting',
  },
  {
    name: 'a key with no address loses its padding',
    calls: PADDED_KEYS.flatMap((head) => roundTrip(head.padEnd(66, '7'))),
    node: PADDED_KEYS.flatMap((head) => [OK, OK + head.padEnd(66, '0')]),
  },
  {
    name: 'a map’s keys are sorted by their numbers',
    args: {
      map: cl.raw({ Map: { key: 'Key', value: 'Unit' } }, listOf(['1200', ERA_256, `1201${NOWHERE}`, ERA_1])),
    },
    calls: [['get_named_arg', utf8('map'), room(58)]],
    node: [OK + listOf([ERA_1, ERA_256, `1201${NOWHERE}`, '1200'])],
  },
  {
    name: 'an absent bid is not found',
    calls: [['read_value', `0f01${NOWHERE}`, UNLOGGED]],
    node: ['06000000'],
  },
  { name: 'an era may not be read', calls: read(ERA_1, 0), node: 'Invalid access rights: READ' },
  { name: 'entities are off', calls: read(`1503${'00'.repeat(31)}`, 1), node: [OK, `${OK}0001000000`] },
  {
    name: 'the balance of bad bytes is a status',
    calls: [NOWHERE, `${NOWHERE}08`, `${NOWHERE}0700`].map((purse) => ['get_balance', purse, UNLOGGED]),
    node: ['11000000', '12000000', '13000000'],
  },
  { name: 'a type may have 50 levels', calls: [['new_uref', UNLOGGED, deepValue(50)]], node: [OK] },
  {
    name: 'a type may not have 51',
    calls: [['new_uref', UNLOGGED, deepValue(51)]],
    node: 'Serialization error: exceeded recursion depth',
  },
  {
    name: 'a type may have any number of parts',
    calls: [['ret', wideValue(11)]],
    node: [],
  },
  {
    name: 'a public key must be on its curve',
    args: {
      map: cl.raw({ Map: { key: 'PublicKey', value: 'Key' } }, listOf([`0102${'00'.repeat(31)}${ERA_1}`])),
    },
    calls: [],
    node: 'CLValue error: Deserialization error: formatting',
  },
  {
    name: 'a block’s type may be written long',
    code: ODD_MODULES['a block type that is written long'],
    node: [],
  },
  {
    name: 'a 64-bit number may not have bits to spare',
    code: ODD_MODULES['a 64-bit number with bits to spare'],
    node: 'Wasm preprocessing error: Deserialization error',
  },
  {
    name: 'there is one memory',
    code: ODD_MODULES['a second memory is grown'],
    node: 'Wasm preprocessing error: Deserialization error',
  },
  {
    name: 'a block has no function’s type',
    code: ODD_MODULES['a block with a function’s type'],
    node: 'Wasm preprocessing error: Deserialization error',
  },
  {
    name: 'dead code can make a frame smaller',
    code: recursion(49, DEAD_CODE['pops below its block']),
    node: [],
  },
  {
    name: 'dead code can make a frame larger',
    code: recursion(55, DEAD_CODE['carries what it never had']),
    node: 'Interpreter error: trap: Code(Unreachable)',
  },
  {
    name: 'dead code can fail the count',
    code: recursion(1, DEAD_CODE['pops below nothing']),
    node: 'Wasm preprocessing error: Stack limiter error',
  },
];
