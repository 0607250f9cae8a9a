import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runDemo } from '../demo/run-demo.ts';

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export async function demo(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: { headless: { type: 'boolean' }, screenshot: { type: 'string' } },
  });
  // Relative to this file's built form, which lies in lib/.
  const built = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
  await runDemo({
    extensionPath: built('../dist'),
    dappScriptPath: built('./dapp.js'),
    screenshotPath:
      values.headless || !hasDisplay() ? (values.screenshot ?? 'screenshots/demo.png') : undefined,
  });
  return 0;
}
