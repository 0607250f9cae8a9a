import { expect, test } from 'vitest';
import { drawn } from '../../../src/text/drawn.ts';
import { cl } from '../../support/requests.ts';
import { reviewOf, tokenCall } from './support.ts';

test('curly quotation marks in two strings do not put the items between them in one isolate', () => {
  const items = cl.list('String', ['“\u05D0', '1', '999999', '\u05D1”'].map(cl.string));
  const [row] = reviewOf(tokenCall('go', { items })).arguments;
  expect(drawn(row?.value ?? '')).toBe('["“\u2068\u05D0\u2069", 1, 999999, "\u2068\u05D1\u2069”"]');
});
