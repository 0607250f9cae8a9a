// No casper-node above 2.0.3 is published, but release 2.2.0's libraries are. This copies the crates into the cache,
// and edits the copies so that the one builds over the others.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'smol-toml';
import { CACHE, publishedCrate } from './cargo.ts';

export const NODE_VERSION = '2.0.3';

/** Each takes the version that the node asks for, since cargo lets a patch replace no other. */
const LIBRARIES = {
  'casper-execution-engine': { published: '9.0.0', asked: '8.1.1' },
  'casper-storage': { published: '5.0.0', asked: '2.1.1' },
  'casper-types': { published: '7.0.0', asked: '6.0.1' },
};

const AVAILABLE = 'available: post_payment_balance_result.available_balance().copied().unwrap_or_default(),';

/** The node's calls whose signatures have changed. Each pattern must match once. */
const NODE_EDITS = {
  'src/components/contract_runtime/operations.rs': [
    [/HandleRefundMode::Burn \{/g, `$& ${AVAILABLE}`],
    [/HandleRefundMode::Refund \{/g, `$& ${AVAILABLE}`],
    [/(HandleRefundMode::CalculateAmount \{[^}]*)source,/g, `$1${AVAILABLE}`],
  ],
  'src/components/binary_port.rs': [
    [/SeigniorageRecipientsResult::Success \{/g, '$& rewards_ratio: _,'],
    [/auction::detail::reward\([^;]*&snapshot,/g, '$& 0u64.into(),'],
  ],
};

/** Changes whenever the sources would, so that checkouts can share the cache. */
export const SOURCES_ID = createHash('sha256')
  .update(JSON.stringify([NODE_VERSION, LIBRARIES]) + Object.entries(NODE_EDITS).join())
  .digest('hex')
  .slice(0, 12);

const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path, 'utf8')));

function withAskedVersions(text) {
  const manifest = parse(text);
  manifest.package.version = LIBRARIES[manifest.package.name].asked;
  for (const [name, dependency] of Object.entries(manifest.dependencies))
    dependency.version = LIBRARIES[name]?.asked ?? dependency.version;
  return stringify(manifest);
}

function applyEdit(text, [pattern, replacement]) {
  if (text.match(pattern)?.length !== 1) throw new Error(`${pattern} does not match casper-node once.`);
  return text.replace(pattern, replacement);
}

/** The folder that holds the four edited crates, each under its name. */
export function editedSources() {
  const folder = join(CACHE, `sources-${SOURCES_ID}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${process.pid}`;
  for (const [name, { published }] of Object.entries(LIBRARIES)) {
    cpSync(publishedCrate(name, published), join(draft, name), { recursive: true });
    rewrite(join(draft, name, 'Cargo.toml'), withAskedVersions);
  }
  cpSync(publishedCrate('casper-node', NODE_VERSION), join(draft, 'casper-node'), { recursive: true });
  for (const [file, edits] of Object.entries(NODE_EDITS))
    rewrite(join(draft, 'casper-node', file), (text) => edits.reduce(applyEdit, text));
  renameSync(draft, folder);
  return folder;
}

/** Cargo's options for building over these of the edited libraries. */
export const patchedWith = (names = Object.keys(LIBRARIES)) =>
  names.flatMap((name) => [
    '--config',
    `patch.crates-io.${name}.path=${JSON.stringify(join(editedSources(), name))}`,
  ]);
