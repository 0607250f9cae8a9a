import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Copied as it is: a page with an opaque origin cannot load the module scripts that Vite would give it. */
export function sandboxPage(): Plugin {
  return {
    name: 'plainsign:sandbox-page',
    applyToEnvironment: ({ name }) => name === 'sandbox',
    generateBundle(): void {
      const source = readFileSync(new URL('../src/sandbox/sandbox.html', import.meta.url));
      this.emitFile({ type: 'asset', fileName: 'sandbox.html', source });
    },
  };
}
