import { describe, expect, test } from 'vitest';
import { readTypedData } from '../../../src/casper/typed-data/index.ts';
import { GALLERY } from '../../../src/demo/gallery/index.ts';
import { moduleImporting } from '../../../src/demo/gallery/wasm.ts';
import { SAMPLE_CHAIN } from '../../../src/demo/world.ts';
import { review } from '../../../src/review/index.ts';
import { OFFLINE_RISKS } from './gallery-risks.ts';
import { asRequest, riskIds } from './support.ts';

const SIGNERS = {
  ed25519: '015866666666666666666666666666666666666666666666666666666666666666',
  secp256k1: '020279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798',
};

function requestOf({ method, json, text, params }) {
  if (method === 'sign') return asRequest(json);
  return method === 'signMessage'
    ? { kind: 'message', text }
    : { kind: 'typed-data', typedData: readTypedData(params) };
}

describe.each(Object.entries(SIGNERS))('for a signer on %s', (_, signer) => {
  test.each(GALLERY)('$id has its risks and no others', ({ id, build }) => {
    const request = requestOf(build(signer));
    const context = { now: Date.now(), signer, origin: 'http://localhost', selectedChain: SAMPLE_CHAIN };
    expect(riskIds(review(request, context))).toEqual(OFFLINE_RISKS[id] ?? []);
  });
});

test('the first group has the six session kinds and a TransactionV1, starting with a transfer', () => {
  const first = GALLERY.filter(({ group }) => group === GALLERY[0].group);
  const kinds = first.map(
    ({ build }) => Object.keys(build(SIGNERS.ed25519).json.deploy?.session ?? { V1: 0 })[0],
  );
  expect(first[0].id).toBe('transfer');
  expect([...new Set(kinds)]).toEqual([
    'Transfer',
    'StoredContractByHash',
    'StoredContractByName',
    'StoredVersionedContractByHash',
    'StoredVersionedContractByName',
    'ModuleBytes',
    'V1',
  ]);
});

test('ids are unique', () => {
  expect(new Set(GALLERY.map(({ id }) => id)).size).toBe(GALLERY.length);
});

test('the sample modules are valid', () => {
  expect(WebAssembly.validate(moduleImporting('ret', 'revert'))).toBe(true);
});
