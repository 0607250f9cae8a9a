import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'plainsign', 'chain');

export function cargo(words, environment = {}, output = 2) {
  const { status, error } = spawnSync('cargo', words, {
    stdio: ['ignore', output, 2],
    env: { ...process.env, ...environment },
  });
  if (error) throw new Error(`The local network needs Rust's cargo on PATH: ${error.message}`);
  if (status !== 0) throw new Error(`cargo ${words.join(' ')} failed.`);
}

/** The folder in which cargo has unpacked a published crate. Asking about one downloads it. */
export function publishedCrate(name, version) {
  cargo(['info', '--quiet', `${name}@${version}`], {}, 'ignore');
  const registries = join(process.env.CARGO_HOME || join(homedir(), '.cargo'), 'registry', 'src');
  const folders = readdirSync(registries).map((registry) => join(registries, registry, `${name}-${version}`));
  const folder = folders.find((path) => existsSync(path));
  if (!folder) throw new Error(`cargo did not unpack ${name} ${version} under ${registries}.`);
  return folder;
}
