import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import { MODULES } from '../src/demo/contracts/modules.ts';

const SOURCE = fileURLToPath(new URL('../src/demo/contracts/modules.ts', import.meta.url));

/** Replaces the file that assembles the demo's contracts with the bytes that it gives. */
export function sampleModules(): Plugin {
  return {
    name: 'plainsign:sample-modules',
    enforce: 'pre',
    load(id): string | undefined {
      if (id !== normalizePath(SOURCE)) return undefined;
      const members = Object.entries(MODULES).map(([name, code]) => `${name}: new Uint8Array([${code}])`);
      return `export const MODULES = { ${members.join(', ')} };`;
    },
  };
}
