import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const PLATFORM = /^(react|react-dom|webextension-polyfill|idb-keyval)(\/|$)|^node:/;
const IMPORT = /(?:\bfrom |^import |\bimport\()'([^']+)'/gm;

const ARCHITECTURE = readFileSync('docs/architecture.md', 'utf8');
const floors = Array.from(ARCHITECTURE.matchAll(/^\| `([a-z]+)\/` \|/gm), ([, name]) => name);
const layers = new Map(
  [...ARCHITECTURE.matchAll(/^\| `([a-z-]+)` \|[^|]+\|([^|]+)\|([^|]+)\|$/gm)].map(
    ([, name, imports, portable]) => [
      name,
      { imports: imports.match(/[a-z-]+/g) ?? [], isPortable: portable.trim() === 'yes' },
    ],
  ),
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

const files = readdirSync('src', { recursive: true })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.tsx?$/.test(path));

const importsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(IMPORT), ([, path]) => path)
    .filter((path) => path.startsWith('.'))
    .map((path) => posix.join(file, '..', path));
const graph = new Map(files.map((file) => [file, importsOf(file)]));

function findCircle(imports) {
  const cleared = new Set();
  function search(next, path) {
    for (const file of next) {
      if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
      const circle = !cleared.has(file) && search(imports.get(file) ?? [], [...path, file]);
      if (circle) return circle;
      cleared.add(file);
    }
  }
  return search(imports.keys(), []);
}

/** The files at the root of `review` stand above every floor. */
function floorOf(file) {
  const [, folder] = /^src\/review\/([a-z]+)\//.exec(file) ?? [];
  return folder ? floors.indexOf(folder) : floors.length;
}

test('no files of src import each other in a circle, types included', () => {
  expect(findCircle(graph)).toBeUndefined();
  const small = new Map(Object.entries({ a: ['b', 'd'], b: ['c'], c: ['d', 'b'] }));
  expect(findCircle(small)).toEqual(['b', 'c', 'b']);
});

test('each floor of the review imports only those before it', () => {
  const inReview = (file) => file.startsWith('src/review/');
  const faults = files.filter(inReview).flatMap((file) =>
    graph
      .get(file)
      .filter((target) => inReview(target) && (floorOf(target) > floorOf(file) || floorOf(file) < 0))
      .map((target) => `${file} imports ${target}`),
  );
  expect(floors).toContain('scene');
  expect(faults).toEqual([]);
});

test('every import in src keeps to the table in docs/architecture.md', () => {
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
