import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type EnvironmentOptions, mergeConfig } from 'vite';
import { fontLicense } from './build/font-license.ts';
import { manifest } from './build/manifest.ts';
import { sampleModules } from './build/sample-modules.ts';
import { sandboxPage } from './build/sandbox-page.ts';
import { schemas } from './build/schemas.ts';
import { workerChunks } from './build/worker-chunks.ts';

const fromTop = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** One self-contained classic script. */
function script(entry: string, outDir: string, fileName: string): EnvironmentOptions {
  return {
    consumer: 'client',
    // Only Vite's preloading helper reads it, and there is nothing to preload.
    define: { 'import.meta': '{}' },
    build: {
      outDir,
      copyPublicDir: false,
      assetsInlineLimit: Number.POSITIVE_INFINITY,
      license: { fileName: `licenses/${fileName}.md` },
      rolldownOptions: { input: fromTop(entry), output: { format: 'iife', entryFileNames: fileName } },
    },
  };
}

function splitWorker(outDir: string): EnvironmentOptions {
  const worker = script('src/background/main.ts', outDir, 'background.js');
  const output = { format: 'cjs', chunkFileNames: 'worker-[name].js' } as const;
  return mergeConfig(worker, { build: { modulePreload: false, rolldownOptions: { output } } });
}

function extension(outDir: string): Record<string, EnvironmentOptions> {
  const pages = ['src/ui/approval.html', 'src/ui/wallet.html', 'src/ui/profile/document.html'].map(fromTop);
  return {
    client: {
      build: { outDir, license: { fileName: 'licenses/pages.md' }, rolldownOptions: { input: pages } },
    },
    background: script('src/background/main.ts', outDir, 'background.js'),
    content: script('src/content/main.ts', outDir, 'content.js'),
    inpage: script('src/inpage/main.ts', outDir, 'inpage.js'),
    firstView: script('src/ui/approval/first-view.ts', outDir, 'first-view.js'),
    always: script('src/inpage/choice-always.ts', outDir, 'choice-always.js'),
    never: script('src/inpage/choice-never.ts', outDir, 'choice-never.js'),
  };
}

function libraryAndCli(outDir: string): Record<string, EnvironmentOptions> {
  const input = {
    index: fromTop('src/library/index.ts'),
    api: fromTop('src/library/api.ts'),
    cli: fromTop('src/cli/main.ts'),
    'dry-run-worker': fromTop('src/library/dry-run-worker.ts'),
  };
  // Chunks lie beside the entries, so that each finds dist/ and the sample dApp by the same path.
  const output = { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' };
  return {
    node: {
      consumer: 'server',
      build: {
        outDir,
        copyPublicDir: false,
        rolldownOptions: { input, output, preserveEntrySignatures: 'allow-extension' },
      },
    },
    dapp: script('src/demo/dapp/main.tsx', outDir, 'dapp.js'),
  };
}

// `vite build` makes dist/ and lib/; `vite build --mode firefox` makes dist-firefox/.
export default defineConfig(({ mode }) => {
  const browser = mode === 'firefox' ? 'firefox' : 'chrome';
  const environments =
    browser === 'firefox'
      ? extension(fromTop('dist-firefox'))
      : {
          ...extension(fromTop('dist')),
          background: splitWorker(fromTop('dist')),
          sandbox: script('src/sandbox/main.ts', fromTop('dist'), 'sandbox.js'),
          ...libraryAndCli(fromTop('lib')),
        };
  return {
    root: fromTop('src/ui'),
    publicDir: fromTop('public'),
    logLevel: 'warn',
    plugins: [
      manifest(browser),
      schemas(),
      sampleModules(),
      fontLicense(),
      sandboxPage(),
      browser === 'chrome' && workerChunks(),
    ],
    build: {
      target: 'es2023',
      emptyOutDir: false,
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 2000,
    },
    environments,
    builder: {
      async buildApp(builder) {
        const targets = Object.values(builder.environments).filter(({ name }) => name in environments);
        for (const target of targets) rmSync(target.config.build.outDir, { recursive: true, force: true });
        for (const target of targets) await builder.build(target);
      },
    },
  };
});
