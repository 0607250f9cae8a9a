// A list's items are counted as they are touched, since a timed test would depend on the machine.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { storedFromJson } from '../../../src/dry-run/values/from-json.ts';
import { readNft } from '../../../src/metadata/formats/nft.ts';
import { findEntryPoint } from '../../../src/node/entry-points.ts';
import * as replies from '../../../src/node/replies.ts';

const HASH = 'ab'.repeat(32);
const UREF = `uref-${HASH}-007`;
const entryPoint = { name: 'go', args: [], ret: 'Unit', access: 'Public', entry_point_type: 'Called' };
const contract = (members) => ({
  Contract: {
    contract_package_hash: HASH,
    contract_wasm_hash: HASH,
    named_keys: [],
    entry_points: [entryPoint],
    protocol_version: '2.2.0',
    ...members,
  },
});
const withEntry = (members) => contract({ entry_points: [{ ...entryPoint, ...members }] });
const contractPackage = (members) => ({
  ContractPackage: {
    access_key: UREF,
    versions: [],
    disabled_versions: [],
    groups: [],
    lock_status: 'Locked',
    ...members,
  },
});
const account = (members) => ({
  Account: {
    account_hash: HASH,
    named_keys: [],
    main_purse: UREF,
    associated_keys: [],
    action_thresholds: { deployment: 1, key_management: 1 },
    ...members,
  },
});

const PLACES = {
  entry_points: (list) => contract({ entry_points: list }),
  'a contract’s named_keys': (list) => contract({ named_keys: list }),
  args: (list) => withEntry({ args: list }),
  Groups: (list) => withEntry({ access: { Groups: list } }),
  versions: (list) => contractPackage({ versions: list }),
  disabled_versions: (list) => contractPackage({ disabled_versions: list }),
  groups: (list) => contractPackage({ groups: list }),
  group_users: (list) => contractPackage({ groups: [{ group_name: 'g', group_users: list }] }),
  'an account’s named_keys': (list) => account({ named_keys: list }),
  associated_keys: (list) => account({ associated_keys: list }),
};

const READERS = [
  storedFromJson,
  (json) => replies.accountInfo.parse({ account: json.Account }),
  (json) => findEntryPoint(replies.storedValue.parse(json).contract.entryPoints, 'go'),
];

function itemsTouched(length, read) {
  const touched = new Set();
  const list = new Proxy(Array(length).fill(0), {
    get(target, name) {
      if (typeof name === 'string' && /^\d/.test(name)) touched.add(name);
      return target[name];
    },
  });
  try {
    read(list);
  } catch {}
  return touched.size;
}

test.each(Object.keys(PLACES))(
  '%s: a long list is refused unread, and a bad one at its first fault',
  (name) => {
    const touched = (length) =>
      READERS.map((read) => itemsTouched(length, (list) => read(PLACES[name](list))));
    expect(() => storedFromJson(PLACES[name]([]))).not.toThrow();
    expect(() => storedFromJson(PLACES[name]([0]))).toThrow();
    expect(Math.max(...touched(20_001))).toBe(0);
    expect(Math.max(...touched(1000))).toBe(1);
  },
);

test('as many named keys as a real reply can hold are read', () => {
  const named_keys = Array.from({ length: 12_000 }, (_, index) => ({ name: `n${index}`, key: UREF }));
  expect(storedFromJson(contract({ named_keys })).namedKeys.size).toBe(12_000);
  expect(replies.storedValue.parse(contract({ named_keys })).contract.namedKeys.size).toBe(12_000);
});

test('a long list of an item’s traits is refused unread', () => {
  const read = (attributes) => readNft({ name: 'Anemone', attributes }, { gateways: {} });
  expect(() => read(Array(10_001).fill(0))).toThrow('more than 10000 values');
  expect(itemsTouched(10_001, read)).toBe(0);
});

test('no reader of a node’s replies uses a list without a bound', () => {
  const files = ['src/node', 'src/dry-run/values', 'src/dry-run/system', 'src/dry-run/trusted'].flatMap(
    (folder) => readdirSync(folder).map((file) => `${folder}/${file}`),
  );
  expect(files.filter((file) => /\.array\(/.test(readFileSync(file, 'utf8')))).toEqual([]);
});
