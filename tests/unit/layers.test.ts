import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const PLATFORM = /^(react|react-dom|webextension-polyfill|idb-keyval)(\/|$)|^node:/;
const IMPORT = /(?:\bfrom |^import |\bimport\()'([^']+)'/gm;

const layers = new Map(
  [
    ...readFileSync('docs/architecture.md', 'utf8').matchAll(
      /^\| `([a-z-]+)` \|[^|]+\|([^|]+)\|([^|]+)\|$/gm,
    ),
  ].map(([, name, imports, portable]) => [
    name,
    { imports: imports.match(/[a-z-]+/g) ?? [], isPortable: portable.trim() === 'yes' },
  ]),
);

function breaches(file, source) {
  const layer = file.split('/')[1];
  const rules = layers.get(layer);
  if (!rules) return [`${layer} is not in the table`];
  const allowed = [layer, ...rules.imports];
  return [...source.matchAll(IMPORT)]
    .map(([, path]) => path)
    .filter((path) => {
      if (path.endsWith('/package.json')) return false;
      if (!path.startsWith('.')) return rules.isPortable && PLATFORM.test(path);
      return !allowed.includes('any') && !allowed.includes(posix.join(file, '..', path).split('/')[1]);
    })
    .map((path) => `${file} imports ${path}`);
}

test('every import in src keeps to the table in docs/architecture.md', () => {
  const files = readdirSync('src', { recursive: true })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\.tsx?$/.test(path));
  expect(files.length).toBeGreaterThan(100);
  expect(files.flatMap((file) => breaches(file, readFileSync(file, 'utf8')))).toEqual([]);
});

test.each([
  ['src/casper/a.ts', "import type { Review } from '../model/review.ts';"],
  ['src/review/calls/a.ts', "export { rpc } from '../../node/rpc.ts';"],
  ['src/ui/a.tsx', "const keys = await import('../wallet/keys/index.ts');"],
  ['src/wallet/a.ts', "import 'node:fs';"],
  ['src/unlisted/a.ts', ''],
])('%s breaks the table with %s', (file, source) => {
  expect(breaches(file, source)).toHaveLength(1);
});
