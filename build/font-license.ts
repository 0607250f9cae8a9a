import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

/** Vite lists the licences of bundled code. The font is not code, and its licence must travel with it too. */
export function fontLicense(): Plugin {
  return {
    name: 'plainsign:font-license',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle(): void {
      const source = readFileSync(
        createRequire(import.meta.url).resolve('@fontsource-variable/inter/LICENSE'),
      );
      this.emitFile({ type: 'asset', fileName: 'licenses/font.txt', source });
    },
  };
}
