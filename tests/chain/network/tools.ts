// Builds the node, its client and the bridge once, into the user's cache.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const NODE_VERSION = '2.0.3';
const CLIENT_VERSION = '5.0.1';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'plainsign', 'chain');
const BRIDGE = fileURLToPath(new URL('../bridge', import.meta.url));

/** The node's wasmer wants a symbol that Rust 1.89 dropped. Only its second virtual machine, which is off, calls it. */
const RUSTFLAGS = '-C link-arg=-Wl,--defsym=__rust_probestack=0';

function cargo(words, environment) {
  const { status, error } = spawnSync('cargo', words, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, ...environment },
  });
  if (error) throw new Error(`The local network needs Rust's cargo on PATH: ${error.message}`);
  if (status !== 0) throw new Error(`cargo ${words.join(' ')} failed.`);
}

/** `profile` trades the program's speed for that of its build. */
function install(name, version, profile) {
  const program = join(CACHE, 'bin', name);
  const record = join(CACHE, '.crates.toml');
  if (
    existsSync(program) &&
    existsSync(record) &&
    readFileSync(record, 'utf8').includes(`"${name} ${version} `)
  ) {
    return program;
  }
  console.error(`Building ${name} ${version} into ${CACHE}. This takes some minutes, once.`);
  const settings = ['lto=false', ...profile].flatMap((line) => ['--config', `profile.release.${line}`]);
  cargo(['install', name, '--version', version, '--locked', '--force', '--root', CACHE, ...settings], {
    CARGO_TARGET_DIR: join(CACHE, 'target'),
    RUSTFLAGS,
  });
  return program;
}

export const nodeProgram = () =>
  install('casper-node', NODE_VERSION, ['opt-level=1', 'package.casper-node.opt-level=0']);

export const clientProgram = () => install('casper-client', CLIENT_VERSION, ['opt-level=0']);

/** Named after its source, so that checkouts can share the cache. */
export function bridgeProgram() {
  const source = createHash('sha256');
  const files = readdirSync(join(BRIDGE, 'src')).map((file) => join('src', file));
  for (const file of ['Cargo.toml', ...files.sort()]) source.update(readFileSync(join(BRIDGE, file)));
  const program = join(CACHE, 'bin', `bridge-${source.digest('hex').slice(0, 12)}`);
  if (existsSync(program)) return program;
  const target = join(CACHE, 'bridge-target');
  cargo(['build', '--manifest-path', join(BRIDGE, 'Cargo.toml')], { CARGO_TARGET_DIR: target });
  mkdirSync(join(CACHE, 'bin'), { recursive: true });
  copyFileSync(join(target, 'debug', 'plainsign-bridge'), `${program}.${process.pid}`);
  renameSync(`${program}.${process.pid}`, program);
  return program;
}
