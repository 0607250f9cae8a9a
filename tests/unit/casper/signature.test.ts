import { ed25519 } from '@noble/curves/ed25519.js';
import { expect, test } from 'vitest';
import { isValidApproval } from '../../../src/casper/signature.ts';
import { edgeSignatures } from '../../support/edge-signatures.ts';

const cases = edgeSignatures();

test('an approval is valid exactly where a node takes it', () => {
  const isValid = ({ publicKey, signature, message }) =>
    isValidApproval({ signer: publicKey, signature }, message);
  const names = (list) => list.map(({ name }) => name);
  expect(names(cases.filter(isValid))).toEqual(names(cases.filter(({ verdict }) => verdict === 'valid')));
});

test('the Ed25519 cases are real edges: a cofactored verifier passes most of those that a node refuses', () => {
  const raw = (hex) => Buffer.from(hex, 'hex');
  const passed = cases.filter(
    ({ verdict, publicKey, signature, message }) =>
      verdict === 'invalid' &&
      publicKey.startsWith('01') &&
      ed25519.verify(raw(signature.slice(2)), raw(message), raw(publicKey.slice(2)), { zip215: true }),
  );
  expect(passed.length).toBeGreaterThanOrEqual(14 * 14 + 15);
});
