import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { hasVectors, readVector } from '../support/vectors.ts';
import { NODE_VERSION } from './network/sources.ts';
import { PROTOCOL } from './network/tools.ts';
import { Chain } from './support/chain.ts';

const chain = await Chain.connect();
const read = (text) => parse(text, { integersAsBigInt: true });

function differences(ours, theirs, path = []) {
  if (typeof ours !== 'object' || typeof theirs !== 'object') return ours === theirs ? [] : [path.join('.')];
  const names = Object.keys({ ...ours, ...theirs });
  return names.flatMap((name) => differences(ours[name], theirs[name], [...path, name]));
}

test('the node is the pinned version, and has no peer', async () => {
  const status = await chain.rpc('info_get_status');
  expect(status.build_version.split('-')[0]).toBe(NODE_VERSION);
  expect(status.protocol_version).toBe(PROTOCOL);
  expect(status.peers).toEqual([]);
});

test.skipIf(!hasVectors)(
  'its rules are mainnet’s, but for its name, start, pace, size and rewards',
  async () => {
    const { chainspec_bytes: bytes } = await chain.rpc('info_get_chainspec');
    const ours = read(Buffer.from(bytes.chainspec_bytes, 'hex').toString());
    expect(differences(ours, read(readVector('node/chainspec-2.2.2.toml'))).sort()).toEqual([
      'core.era_duration',
      'core.minimum_block_time',
      ...(PROTOCOL === '2.0.3'
        ? ['core.minimum_delegation_rate', 'core.rewards_handling']
        : ['purse_address', 'ratio', 'type'].map((name) => `core.rewards_handling.${name}`)),
      'core.validator_slots',
      'network.name',
      'protocol.activation_point',
      'protocol.hard_reset',
      'protocol.version',
    ]);
  },
);
