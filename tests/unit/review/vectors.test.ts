import { describe, expect, test } from 'vitest';
import { hasVectors, transactionVectors } from '../../support/vectors.ts';
import { callFields, fieldValue, reviewOf } from './support.ts';

const littleEndian = (hex) => BigInt(`0x0${Buffer.from(hex, 'hex').reverse().toString('hex')}`);
const motesIn = (text) => {
  const [whole, fraction = ''] = text.replace(/,| CSPR$/g, '').split('.');
  return BigInt(whole + fraction.padEnd(9, '0'));
};
const amountOf = ({ cl_type, bytes }) => littleEndian(cl_type === 'U512' ? bytes.slice(2) : bytes);
const first = (args, name) => args.find(([each]) => each === name)?.[1];

function expectTransfer(fields, args) {
  const [target, amount, id] = ['target', 'amount', 'id'].map((name) => first(args, name));
  expect(fields.Type).toBe('Transfer');
  expect(fields.Amount && motesIn(fields.Amount)).toBe(amount && amountOf(amount));
  const hex = target?.bytes.toLowerCase();
  const spelt = {
    Key: `account-hash-${hex?.slice(2)}`,
    URef: `uref-${hex?.slice(0, 64)}-0${hex?.slice(64)}`,
  };
  expect(fields.Recipient).toBe(spelt[target?.cl_type] ?? hex);
  const idBytes = id?.cl_type === 'U64' ? id.bytes : id?.bytes.slice(2);
  expect(fields['Transfer ID']).toBe(idBytes ? String(littleEndian(idBytes)) : undefined);
}

describe.skipIf(!hasVectors)("other projects' transactions", () => {
  test('all 356 have the fields of their session kind, every argument and their fee', () => {
    const vectors = transactionVectors();
    expect(vectors).toHaveLength(356);
    for (const { transaction, approvalsValid } of vectors) {
      const review = reviewOf(transaction);
      const fields = callFields(review);
      const ids = review.risks.map(({ id }) => id);
      expect(fieldValue(review, 'Hash')).toBe(transaction.hash.toLowerCase());
      expect(ids).not.toContain('not-checked');
      expect(ids.includes('invalid-approval')).toBe(!approvalsValid);
      if (transaction.payload) {
        const { target, entry_point, args } = transaction.payload.fields;
        expect(review.arguments).toHaveLength(args.Named.length);
        if (entry_point === 'Transfer') expectTransfer(fields, args.Named);
        else expect(fields.Type).toBe(target === 'Native' ? entry_point : 'Contract call');
        continue;
      }
      const [[kind, call]] = Object.entries(transaction.session);
      expect(review.arguments.map(({ name }) => name)).toEqual(call.args.map(([name]) => name));
      const { gas_price } = transaction.header;
      expect(fieldValue(review, 'Gas price')).toBe(gas_price === 1 ? undefined : String(gas_price));
      const fee = first(transaction.payment.ModuleBytes.args, 'amount');
      if (!fee) expect(ids).toContain('missing-argument');
      else if (kind === 'Transfer')
        expect(fieldValue(review, 'Fee')).toBe(
          /^casper(-test)?$/.test(transaction.header.chain_name) ? '0.1 CSPR' : 'Set by the network',
        );
      else expect(motesIn(fieldValue(review, 'Fee'))).toBe(amountOf(fee));
      if (kind === 'Transfer') expectTransfer(fields, call.args);
      else if (kind === 'ModuleBytes') expect(fields.Type).toBe('WASM');
      else {
        const contract = call.hash?.toLowerCase() ?? call.name;
        const identity = kind.includes('Versioned')
          ? { 'Contract Package': contract, 'Contract Version': String(call.version ?? 'latest') }
          : { Contract: contract };
        expect(fields).toMatchObject({ Type: 'Contract call', ...identity, 'Entry point': call.entry_point });
      }
    }
  }, 60_000);
});
