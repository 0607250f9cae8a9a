// Zips the built extensions for the stores. The order and the dates are fixed, so one commit gives the same bytes.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';

const FOLDERS = { chrome: 'dist', firefox: 'dist-firefox' };
// A zip holds local time, so this is the same in every zone.
const FIXED_DATE = new Date(2000, 0, 1);

function zipOf(folder: string): Uint8Array {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
    .map((path) => [path, readFileSync(join(folder, path))]);
  return zipSync(
    { ...Object.fromEntries(files), LICENSE: readFileSync('LICENSE') },
    { level: 9, mtime: FIXED_DATE },
  );
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
mkdirSync('release', { recursive: true });
for (const [browser, folder] of Object.entries(FOLDERS)) {
  const path = `release/plainsign-${version}-${browser}.zip`;
  const zip = zipOf(folder);
  writeFileSync(path, zip);
  console.log(`${createHash('sha256').update(zip).digest('hex')}  ${path}`);
}
