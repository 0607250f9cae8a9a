// casper-client and Plainsign's own command, in a folder of their own.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../../package/run.ts';
import { clientProgram } from '../network/tools.ts';

const CLI = fileURLToPath(new URL('../../../lib/cli.js', import.meta.url));

/** `{ a_b: 1, c: [2, 3] }` is `--a-b 1 --c 2 --c 3`. */
const flags = (options) =>
  Object.entries(options).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => [`--${name.replaceAll('_', '-')}`, String(value)]),
  );

export class Terminal {
  #folder = mkdtempSync(join(tmpdir(), 'plainsign-files-'));

  /** What casper-client prints. A failure throws. */
  async client(command, options = {}) {
    const words = [...command.split(' '), ...flags(options)];
    const { status, stdout, stderr } = await run(clientProgram(), words, { cwd: this.#folder });
    if (status !== 0) throw new Error(`casper-client ${words.join(' ')}\n${stdout}${stderr}`);
    return stdout;
  }

  plainsign(...words) {
    return run(process.execPath, [CLI, ...words], { cwd: this.#folder });
  }

  /** Gives the name back. */
  write(name, content) {
    writeFileSync(join(this.#folder, name), content);
    return name;
  }

  read(name) {
    return readFileSync(join(this.#folder, name), 'utf8');
  }

  close() {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
