import { describe, expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { isValidApproval } from '../../../src/casper/signature.ts';
import { hasVectors, transactionVectors } from '../../support/vectors.ts';

describe.skipIf(!hasVectors)("other projects' transactions", () => {
  test('all 356 are read with their own hash, and their approvals verify', () => {
    const vectors = transactionVectors();
    expect(vectors).toHaveLength(356);
    for (const { name, transaction, approvalsValid } of vectors) {
      const read = readTransaction(JSON.stringify(transaction));
      expect(read.hash, name).toBe(transaction.hash.toLowerCase());
      expect(
        read.approvals.every((approval) => isValidApproval(approval, read.hash)),
        name,
      ).toBe(approvalsValid);
    }
  });

  test('every argument decodes', () => {
    const undecodable = transactionVectors().flatMap(({ name, transaction }) =>
      readTransaction(transaction)
        .session.args.filter(({ value }) => value.kind === 'undecodable')
        .map((argument) => `${name}: ${argument.name}: ${argument.value.reason}`),
    );
    expect(undecodable).toEqual([]);
  });
});
