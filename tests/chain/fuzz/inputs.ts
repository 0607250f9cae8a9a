// What calls are given, as bytes in hex: keys of every kind, and values of every type.
import { cl, hashHex, le } from '../../support/requests.ts';
import { listOf } from '../dry-run/scenarios/installer.ts';
import { text, typed, utf8 } from '../dry-run/scenarios/programs.ts';
import { NUMBERS, uref } from './players.ts';

export const NOWHERE = '5c'.repeat(32);
export const ITEM_KEYS = ['', 'a', 'b', 'é', 'x'.repeat(127), 'x'.repeat(128)].map(utf8);

/** By name, a key of each kind. Its first byte is its tag, and most lead to something. */
export function keysOf(player) {
  const { account, contract, validators, stake } = player;
  const [me, validator] = [account.accountHash, validators[0].accountHash];
  const entities = {
    system: `00${player.mint}`,
    account: `01${me}`,
    contract: `02${contract}`,
    other: `02${NOWHERE}`,
  };
  const ofEntities = (kind, make) =>
    Object.entries(entities).map(([name, entity]) => [`${kind}-${name}`, make(entity)]);
  const topic = hashHex(utf8('events'));
  return Object.fromEntries([
    ...Object.entries({
      account: `00${me}`,
      'no-account': `00${NOWHERE}`,
      contract: `01${contract}`,
      package: `01${player.package}`,
      'spare-package': `01${player.spare}`,
      'locked-package': `01${player.locked}`,
      code: `01${player.code}`,
      'no-hash': `01${NOWHERE}`,
      uref: `02${uref(player.value)}`,
      transfer: `03${NOWHERE}`,
      deploy: `04${NOWHERE}`,
      'era-1': `05${le(1, 8)}`,
      'era-256': `05${le(256, 8)}`,
      'last-era': `05${'ff'.repeat(8)}`,
      balance: `06${player.purse}`,
      'main-balance': `06${player.main}`,
      'no-balance': `06${NOWHERE}`,
      bid: `07${validator}`,
      withdraw: `08${me}`,
      dictionary: `09${hashHex(player.dictionary + ITEM_KEYS[1])}`,
      registry: `0a${NOWHERE}`,
      'era-summary': `0b${NOWHERE}`,
      unbond: `0c${me}`,
      'other-unbond': `0c${NOWHERE}`,
      chainspec: `0d${NOWHERE}`,
      checksums: `0e${NOWHERE}`,
      'unified-bid': `0f00${validator}`,
      validator: `0f01${validator}`,
      'odd-validator': `0f01${validators[1].accountHash}`,
      founder: `0f01${player.founder}`,
      bridge: `0f01${player.movedValidator}`,
      delegator: `0f02${validator}${me}`,
      'purse-delegator': `0f03${validator}${stake}`,
      'credit-1': `0f04${validator}${le(1, 8)}`,
      'credit-256': `0f04${validator}${le(256, 8)}`,
      reservation: `0f05${validator}${player.founder}`,
      'purse-reservation': `0f06${validator}${NOWHERE}`,
      unbonding: `0f07${validator}${me}`,
      'purse-unbonding': `0f08${validator}${stake}`,
      'reverse-bid': `0f09${validator}`,
      'bad-bid': `0f0a${validator}`,
      'new-package': `10${player.package}`,
      'bad-entity': `1103${NOWHERE}`,
      'empty-code': '1200',
      'v1-code': `1201${player.code}`,
      'v2-code': `1202${NOWHERE}`,
      'bad-code': `1203${NOWHERE}`,
      topic: `1302${contract}${topic}00`,
      'message-1': `1302${contract}${topic}01${le(1, 4)}`,
      'message-256': `1302${contract}${topic}01${le(256, 4)}`,
      'gas-hold': `1600${player.main}${le(1, 8)}`,
      'later-gas-hold': `1600${player.main}${le(256, 8)}`,
      'processing-hold': `1601${player.main}${le(1, 8)}`,
      'bad-hold': `1602${player.main}${le(1, 8)}`,
      'bad-entry-point': `170102${contract}${NOWHERE}`,
      rewards: `19${NOWHERE}`,
      'no-tag': `1a${NOWHERE}`,
    }),
    ...ofEntities('entity', (entity) => `11${entity}`),
    ...ofEntities('named-key', (entity) => `14${entity}${NOWHERE}`),
    ...[0, 1, 2, 3, 4].map((field) => [`block-${field}`, `15${le(field, 1)}${NOWHERE.slice(2)}`]),
    ['entry-point', `170002${contract}${hashHex(utf8('run'))}`],
    ['state', `1802${contract}`],
  ]);
}

export const goodKeysOf = (player) =>
  Object.entries(keysOf(player)).flatMap(([name, key]) => (/^(bad-|no-tag|block-4)/.test(name) ? [] : key));

/** At and around the ends of its range, and for a long one sometimes with zeros to spare. */
export function numberOf(dice, type) {
  const size = NUMBERS[type];
  const length = size < 16 ? size : dice.of(0, 1, 8, 9, size - 1, size);
  const digits = dice.of(
    () => dice.hex(length),
    'ff'.repeat(length),
    '00'.repeat(length),
    '01'.padEnd(2 * length, '0').slice(0, 2 * length),
    '80'.padStart(2 * length, '0').slice(0, 2 * length),
  );
  return cl.raw(type, (size < 16 ? '' : le(length, 1)) + digits);
}

/** The types in which a node looks for URefs, with `key` where a Key goes and `reference` where a URef does. */
export function holdersOf(reference, key = `02${reference}`) {
  return [
    cl.raw('URef', reference),
    cl.raw('Key', key),
    cl.raw({ Option: 'Key' }, `01${key}`),
    cl.raw({ List: 'URef' }, listOf([reference])),
    cl.raw({ Tuple1: ['Key'] }, key),
    cl.raw({ Tuple2: ['String', 'Key'] }, text('name') + key),
    cl.raw({ Tuple2: ['URef', 'U512'] }, `${reference}020100`),
    cl.raw({ Result: { ok: 'Unit', err: 'URef' } }, `00${reference}`),
    cl.raw({ Map: { key: 'Key', value: 'Bool' } }, listOf([`${key}01`])),
    cl.raw({ Tuple3: ['URef', 'Unit', 'Unit'] }, reference),
    cl.raw({ List: { Option: 'URef' } }, listOf([`01${reference}`])),
  ];
}

/** A value of any type, well formed. Those that may hold URefs have some that the player does. */
export function anyValue(dice, player) {
  const { publicKey } = player.account;
  const reference = () => uref(dice.of(player.value, player.purse, player.main), dice.below(8));
  const members = {
    Bool: () => dice.of('00', '01'),
    Unit: () => '',
    String: () => text(dice.of('', 'a', 'b', 'ab', 'é', '\uffff', '😀')),
    URef: reference,
    Key: () =>
      dice.of(
        () => `02${reference()}`,
        () => dice.of(...goodKeysOf(player)),
        () => dice.of(...goodKeysOf(player)),
      ),
    PublicKey: () =>
      dice.of(
        '00',
        publicKey,
        ...['02', '03', '05'].map((tag) => `02${tag}${le(1, 32).match(/../g).reverse().join('')}`),
      ),
    ...Object.fromEntries(Object.keys(NUMBERS).map((type) => [type, () => numberOf(dice, type).bytes])),
  };
  const anyType = () => dice.of('Key', 'URef', () => dice.of(...Object.keys(members)));
  const [one, other] = [anyType(), anyType()];
  const [first, second] = [members[one], members[other]];
  return dice.of(
    () => cl.raw(one, first()),
    () =>
      cl.raw(
        { Option: one },
        dice.of('00', () => `01${first()}`),
      ),
    () => cl.raw({ List: one }, listOf(dice.upTo(3, first))),
    () =>
      cl.raw(
        { Result: { ok: one, err: other } },
        dice.of(
          () => `01${first()}`,
          () => `00${second()}`,
        ),
      ),
    () => cl.raw({ Map: { key: one, value: other } }, listOf(dice.upTo(5, () => first() + second()))),
    () => cl.raw({ Tuple1: [one] }, first()),
    () => cl.raw({ Tuple2: [one, other] }, first() + second()),
    () => cl.raw({ Tuple3: [one, other, 'Unit'] }, first() + second()),
    () => cl.byteArray(dice.hex(dice.of(0, 1, 32))),
    () => cl.raw('Any', dice.hex(3)),
  );
}

/** An absent value whose type has so many levels. */
export const deepValue = (levels) => `${le(1, 4)}00${'0d'.repeat(levels - 1)}09`;
/** An empty list whose type has about 3 ** `levels` parts. */
export function wideValue(levels) {
  const type = (left) => (left === 0 ? '09' : `14${type(left - 1).repeat(3)}`);
  return `${le(4, 4)}${le(0, 4)}0e${type(levels)}`;
}

export const BYTE = typed(cl.u8(7));
