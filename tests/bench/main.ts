// `npm run bench`, or `npm run bench -- answer`, `-- window`, `-- library` or `-- dry-run` for one part.
import { cpus, loadavg } from 'node:os';
import { firstPaintBytes, pageScriptBytes } from '../support/built-sizes.ts';
import { benchAnswer } from './answer.ts';
import { benchDryRun } from './dry-run.ts';
import { benchLibrary } from './library.ts';
import { printRow } from './report.ts';
import { benchWindow } from './window.ts';

const PARTS = ['answer', 'window', 'library', 'dry-run'];
const [only] = process.argv.slice(2);
if (only && !PARTS.includes(only)) throw new Error(`The parts are ${PARTS.join(', ')}.`);

console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Measure | Plainsign | Baseline | Result | Reach |\n|---|---|---|---|---|');
const wants = (part) => !only || only === part;
const profiles = wants('answer') ? [await benchAnswer()] : [];
if (wants('window')) profiles.push(await benchWindow());
if (wants('library')) await benchLibrary();
if (wants('dry-run')) profiles.push(await benchDryRun());
for (const [measure, bytes, limit] of [
  ['Scripts loaded into every web page', pageScriptBytes(), 12],
  ["JavaScript before the approval window's first paint", firstPaintBytes(), 300],
]) {
  printRow(measure, `${(bytes / 1000).toFixed(1)} KB`, '', '', `at most ${limit} KB`, bytes <= limit * 1000);
}
console.log(`\n${profiles.join('\n\n')}\n\nLoad average: ${loadavg()[0].toFixed(1)}`);
