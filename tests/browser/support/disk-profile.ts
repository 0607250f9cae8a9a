import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { launchWithExtension } from '../../../src/demo/browser/launch.ts';
import { Extension } from './extension.ts';

/** A browser profile that outlives its browser, with an extension that can be replaced, as an update does. */
export class DiskProfile {
  constructor(folder) {
    this.profilePath = join(folder, 'profile');
    this.extensionPath = join(folder, 'extension');
  }

  /** An extension that does nothing but own the storage, in the place of an earlier release. */
  installEmpty(version) {
    mkdirSync(this.extensionPath, { recursive: true });
    const manifest = {
      manifest_version: 3,
      name: 'Plainsign',
      version,
      permissions: ['storage'],
      background: { service_worker: 'empty.js' },
    };
    const files = { 'manifest.json': JSON.stringify(manifest), 'empty.js': '', 'wallet.html': '' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.extensionPath, name), text);
  }

  install(built = new URL('../../../dist', import.meta.url)) {
    rmSync(this.extensionPath, { recursive: true, force: true });
    // An update drops the old worker. For an extension on the command line, the browser would go on running it.
    rmSync(join(this.profilePath, 'Default', 'Service Worker'), { recursive: true, force: true });
    cpSync(built, this.extensionPath, { recursive: true });
  }

  /** Closes the browser if it is running, and starts it on the wallet's page. */
  async start() {
    await this.stop();
    const { context, extensionUrl } = await launchWithExtension({ ...this, headless: true });
    const tab = await context.newPage();
    await tab.goto(`${extensionUrl}wallet.html`);
    this.extension = Object.assign(new Extension(), { context, url: extensionUrl, tab });
    return this.extension;
  }

  async stop() {
    await this.extension?.context.close();
    this.extension = undefined;
  }

  filesHolding(items) {
    return filesHolding(this.profilePath, items);
  }
}

/**
 * The files that hold any part of these sealed items. Pieces are looked for, since a file may split a value or
 * compress it, and compression leaves random text as it is.
 */
export function filesHolding(folder, items) {
  const pieces = items.flatMap(({ nonce, ciphertext }) => [nonce, ...ciphertext.match(/.{20}/g).slice(0, 4)]);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => {
      const content = contentOf(path);
      return pieces.some((piece) => content.includes(piece));
    })
    .map((path) => relative(folder, path));
}

/** A running browser may delete a file after it was listed. */
function contentOf(path) {
  try {
    return readFileSync(path);
  } catch (error) {
    if (error.code === 'ENOENT') return Buffer.alloc(0);
    throw error;
  }
}
