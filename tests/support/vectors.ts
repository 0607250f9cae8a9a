import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../../shared/vectors/', import.meta.url));

/** Other projects' data lies beside the checkout, not in it. Tests that need it skip without it. */
export const hasVectors = existsSync(folder);

if (!hasVectors) console.warn('Skipping the tests that read ../shared/vectors: the folder is absent.');

export const readVector = (path) => readFileSync(folder + path, 'utf8');

export const transactionVectors = () =>
  readVector('transactions.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
