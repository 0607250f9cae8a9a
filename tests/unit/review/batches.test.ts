import { expect, test } from 'vitest';
import type { Review } from '../../../src/model/review.ts';
import { NOW } from '../../support/requests.ts';
import { BOB, PAYER_HASH, reviewTyped, riskIds, typed } from './support.ts';

const SECONDS = NOW / 1000;

function batch(typeString: string, entryType: string, message: object): Review {
  const data = typed(typeString, message);
  return reviewTyped({ ...data, types: { ...data.types, ...typed(entryType).types } }, { signer: BOB });
}

function permits(tokens: string[], sigDeadline: number = SECONDS + 60): Review {
  const details = tokens.map((byte) => ({
    token: `01${byte.repeat(32)}`,
    amount: 1,
    expiration: 0,
    nonce: 0,
  }));
  return batch(
    'PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)',
    'PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)',
    { details, spender: `01${'dd'.repeat(32)}`, sigDeadline },
  );
}

test.each([
  [['e1', 'e1'], 'token e1e1…e1e1, under 2 limits'],
  [['e1', 'e2', 'e1'], '2 different tokens'],
])('a token that a batch repeats counts once: %j', (tokens, words) => {
  expect(permits(tokens).headline).toBe(`Let contract dddd…dddd spend ${words}`);
});

test.each([20, 21])('a batch of %i entries is checked for its times and its owner', (length) => {
  const payments = batch(
    'BatchTransferAuthorization(bytes32 from,BatchEntry[] transfers,uint64 valid_after,uint64 valid_before,bytes32 nonce)',
    'BatchEntry(bytes32 to,uint256 value)',
    {
      from: PAYER_HASH,
      transfers: Array(length).fill({ to: 'bb'.repeat(32), value: 1 }),
      valid_after: SECONDS + 600,
      valid_before: SECONDS + 900,
      nonce: '11'.repeat(32),
    },
  );
  expect(riskIds(payments)).toEqual(['future-dated', 'other-account']);
  expect(riskIds(permits(Array(length).fill('e1'), SECONDS - 60))).toEqual(['expired']);
});
