// Builds the node, its client and the bridge once, into the user's cache.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE, cargo } from './cargo.ts';
import { editedSources, NODE_VERSION, patchedWith, SOURCES_ID } from './sources.ts';

const CLIENT_VERSION = '5.0.1';
const BRIDGE = fileURLToPath(new URL('../bridge', import.meta.url));

const SHARED_BUILD = {
  CARGO_TARGET_DIR: join(CACHE, 'target'),
  // The node's wasmer wants a symbol that Rust 1.89 dropped. Only its second virtual machine, which is off, calls it.
  RUSTFLAGS: '-C link-arg=-Wl,--defsym=__rust_probestack=0',
};

/** These trade a program's speed for that of its build. */
const profile = (...lines) =>
  ['lto=false', ...lines].flatMap((line) => ['--config', `profile.release.${line}`]);
const NODE_PROFILE = profile('opt-level=1', 'package.casper-node.opt-level=0');

const announce = (what) => console.error(`Building ${what} into ${CACHE}. This takes some minutes, once.`);

function install(name, version, settings) {
  const program = join(CACHE, 'bin', name);
  const record = join(CACHE, '.crates.toml');
  if (
    existsSync(program) &&
    existsSync(record) &&
    readFileSync(record, 'utf8').includes(`"${name} ${version} `)
  ) {
    return program;
  }
  announce(`${name} ${version}`);
  cargo(
    ['install', name, '--version', version, '--locked', '--force', '--root', CACHE, ...settings],
    SHARED_BUILD,
  );
  return program;
}

/** `build` gives the path of what it has built. */
function builtOnce(name, build) {
  const program = join(CACHE, 'bin', name);
  if (existsSync(program)) return program;
  announce(name);
  const built = build();
  mkdirSync(join(CACHE, 'bin'), { recursive: true });
  copyFileSync(built, `${program}.${process.pid}`);
  renameSync(`${program}.${process.pid}`, program);
  return program;
}

/** The node's own lock file holds every other crate to the version that it was released with. */
function buildOverNewLibraries() {
  const manifest = join(editedSources(), 'casper-node', 'Cargo.toml');
  cargo(['build', '--release', '--manifest-path', manifest, ...NODE_PROFILE, ...patchedWith()], SHARED_BUILD);
  return join(SHARED_BUILD.CARGO_TARGET_DIR, 'release', 'casper-node');
}

const NODES = {
  '2.2.0': () => builtOnce(`casper-node-2.2.0-${SOURCES_ID}`, buildOverNewLibraries),
  '2.0.3': () => install('casper-node', NODE_VERSION, NODE_PROFILE),
};

/** The protocol of every network that is started here. */
export const PROTOCOL = process.env.PLAINSIGN_PROTOCOL || '2.2.0';

export function nodeProgram() {
  if (Object.hasOwn(NODES, PROTOCOL)) return NODES[PROTOCOL]();
  throw new Error(`PLAINSIGN_PROTOCOL is “${PROTOCOL}”, and must be ${Object.keys(NODES).join(' or ')}.`);
}

export const clientProgram = () => install('casper-client', CLIENT_VERSION, profile('opt-level=0'));

/** Named after its source, so that checkouts can share the cache. It has 2.2.0's types, which read either node. */
export function bridgeProgram() {
  const source = createHash('sha256').update(SOURCES_ID);
  const files = readdirSync(join(BRIDGE, 'src')).map((file) => join('src', file));
  for (const file of ['Cargo.toml', ...files.sort()]) source.update(readFileSync(join(BRIDGE, file)));
  return builtOnce(`bridge-${source.digest('hex').slice(0, 12)}`, () => {
    const target = join(CACHE, 'bridge-target');
    cargo(['build', '--manifest-path', join(BRIDGE, 'Cargo.toml'), ...patchedWith(['casper-types'])], {
      CARGO_TARGET_DIR: target,
    });
    return join(target, 'debug', 'plainsign-bridge');
  });
}
