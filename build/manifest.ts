import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

export type BrowserName = 'chrome' | 'firefox';

interface Manifest extends Record<string, unknown> {
  version: string;
  background: { service_worker: string };
  content_security_policy: { extension_pages: string };
}

function readJson(path: string): Manifest {
  return JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
}

function forFirefox(manifest: Manifest): object {
  const {
    minimum_chrome_version: _version,
    externally_connectable: _connectable,
    sandbox: _sandbox,
    ...shared
  } = manifest;
  return {
    ...shared,
    // Mozilla forbids remote code even in a sandbox, and a contract's code comes from the node.
    content_security_policy: { extension_pages: manifest.content_security_policy.extension_pages },
    background: { scripts: [manifest.background.service_worker] },
    browser_specific_settings: {
      gecko: {
        id: '{5b0c3f0e-6f0b-4c55-9a55-7d3a1e8c2b94}',
        strict_min_version: '140.0',
        // Mozilla counts whatever leaves the browser, to anyone: a look-up names accounts and contracts to a node.
        data_collection_permissions: { required: ['financialAndPaymentInfo'] },
      },
      // No `gecko_android`: that would list it for Android, which has no windows to approve in.
    },
  };
}

/** Writes the one manifest in the form that the browser takes. */
export function manifest(browser: BrowserName): Plugin {
  return {
    name: 'plainsign:manifest',
    applyToEnvironment: (environment) => environment.name === 'client',
    buildStart() {
      this.addWatchFile(new URL('../manifest.json', import.meta.url).pathname);
    },
    generateBundle() {
      const source = readJson('../manifest.json');
      if (source.version !== readJson('../package.json').version) {
        this.error('manifest.json and package.json give different versions.');
      }
      const built = browser === 'firefox' ? forFirefox(source) : source;
      this.emitFile({
        type: 'asset',
        fileName: 'manifest.json',
        source: `${JSON.stringify(built, null, 2)}\n`,
      });
    },
  };
}
