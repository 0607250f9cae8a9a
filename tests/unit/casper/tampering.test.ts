import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { leafPaths, SAMPLE_REQUESTS, withChange } from '../../support/mutations.ts';
import { refusalOf } from '../../support/refusal.ts';

/** A value of the same kind that means something else, so that the change gets past the parser to the hash. */
function another(value, salt) {
  if (value === null) return salt % 5;
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') return value + 1 + (salt % 5);
  if (value === '') return '00';
  const digits = [...value.matchAll(/\d/g)];
  if (digits.length === 0) return `${value}x`;
  const { index } = digits[salt % digits.length];
  return value.slice(0, index) + ((Number(value[index]) + 1) % 10) + value.slice(index + 1);
}

test.each(SAMPLE_REQUESTS.map((json, index) => [index, json]))(
  'any change to a hashed member of sample %i is refused',
  (_, json) => {
    expect(readTransaction(json).hash).toBe(json.hash);
    for (const path of leafPaths(json)) {
      const property = fc.property(fc.nat(), (salt) => {
        const { code } = refusalOf(() =>
          readTransaction(withChange(json, path, (value) => another(value, salt))),
        );
        expect(['hash-mismatch', 'malformed', 'unsupported'], path.join('.')).toContain(code);
      });
      fc.assert(property, { seed: 2, numRuns: 8 });
    }
  },
);

test('arguments cannot be reordered, dropped or repeated', () => {
  const [json] = SAMPLE_REQUESTS;
  const { args } = json.session.ModuleBytes;
  const others = fc
    .array(fc.constantFrom(...args), { maxLength: args.length + 1 })
    .filter((list) => JSON.stringify(list) !== JSON.stringify(args));
  const property = fc.property(others, (list) => {
    const changed = withChange(json, ['session', 'ModuleBytes', 'args'], () => list);
    expect(refusalOf(() => readTransaction(changed)).code).toBe('hash-mismatch');
  });
  fc.assert(property, { seed: 3 });
});
