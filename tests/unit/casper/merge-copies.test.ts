import { sign } from 'node:crypto';
import { expect, test } from 'vitest';
import { mergeCopies } from '../../../src/casper/merge-copies.ts';
import { mergeNews, mergingInTurn } from '../../../src/ui/wallet/files/merging.ts';
import { newKey } from '../../support/keys.ts';
import { deploy, NOW, session, target, transactionV1 } from '../../support/requests.ts';

const keys = [newKey('ed25519'), newKey('ed25519'), newKey('ed25519')];
const approvalOf = ({ hash }, { pem, publicKey }) => ({
  signer: publicKey,
  signature: `01${sign(null, Buffer.from(hash, 'hex'), pem).toString('hex')}`,
});
const copy = (json, ...approvals) => JSON.stringify({ ...json, approvals });
const json = deploy(session.byName('faucet', 'go'));
const [ann, bob, cy] = keys.map((key) => approvalOf(json, key));

test('copies in any form give one file, with each signer once and in order', () => {
  const reply = `{"jsonrpc":"2.0","id":1,"result":{"api_version":"2.0.0","deploy":${copy(json, bob, ann)}}}`;
  expect(JSON.parse(mergeCopies([copy(json, ann), reply], cy).text)).toEqual({
    ...json,
    approvals: [ann, bob, cy],
  });
});

test('a TransactionV1 is saved as casper-client sends it', () => {
  const v1 = transactionV1(target.stored({ ByName: 'faucet' }), { Custom: 'go' });
  const approval = approvalOf(v1, keys[0]);
  expect(JSON.parse(mergeCopies([copy(v1)], approval).text)).toEqual({
    Version1: { ...v1, approvals: [approval] },
  });
});

test("a bad signature never replaces a good one, and stays until its key's good one comes", () => {
  const forged = { ...ann, signature: bob.signature };
  expect(mergeCopies([copy(json, forged)]).signers).toEqual([{ publicKey: ann.signer, standing: 'invalid' }]);
  for (const order of [
    [ann, forged],
    [forged, ann],
  ])
    expect(JSON.parse(mergeCopies(order.map((each) => copy(json, each))).text).approvals).toEqual([ann]);
});

test('a signature that casper-client cut is named, and left out of the file', () => {
  const { text, signers } = mergeCopies([copy(json, { ...ann, signature: '[130 hex chars]' }, bob)]);
  expect(signers.map(({ standing }) => standing)).toEqual(['shortened', 'valid']);
  expect(JSON.parse(text).approvals).toEqual([bob]);
});

test('another transaction is not merged', () => {
  const other = deploy(session.byName('faucet', 'drain'));
  expect(() => mergeCopies([copy(json), copy(other)])).toThrow(`its hash is ${other.hash.slice(0, 4)}`);
});

test('a file says when it expires', () =>
  expect(mergeCopies([copy(json)]).expiresAt).toBe(NOW + 30 * 60_000));

const merging = (other) => async (text) => mergeCopies([text, other]);

test('merges that overlap lose no signature, even around one that fails', async () => {
  const inTurn = mergingInTurn(mergeCopies([copy(json, ann)]));
  const slowly = (text) =>
    new Promise((resolve) => setTimeout(resolve, 20, text)).then(merging(copy(json, bob)));
  const [, failed, last] = await Promise.allSettled(
    [slowly, merging('{}'), merging(copy(json, cy))].map(inTurn),
  );
  expect(failed.status).toBe('rejected');
  expect(JSON.parse(last.value.file.text).approvals).toEqual([ann, bob, cy]);
});

test.each([
  [[ann], [], 'That copy adds no signature.'],
  [[ann], [ann], 'That copy adds no signature.'],
  [[ann], [{ ...ann, signature: bob.signature }], 'That copy adds no signature.'],
  [[ann], [{ ...bob, signature: ann.signature }], 'That copy adds no signature that verifies.'],
  [[{ ...ann, signature: bob.signature }], [ann], 'Merged 1 new signature. Save the file to keep it.'],
  [[ann], [ann, bob, cy], 'Merged 2 new signatures. Save the file to keep them.'],
])('a merge says what it added: case %#', async (ours, theirs, news) => {
  const inTurn = mergingInTurn(mergeCopies([copy(json, ...ours)]));
  expect(mergeNews(await inTurn(merging(copy(json, ...theirs))))).toBe(news);
});
