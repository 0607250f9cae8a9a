import { startNetwork } from './start.ts';
import { clientProgram } from './tools.ts';

/** One network for a whole run, of Vitest or of Playwright, unless PLAINSIGN_CHAIN names one that is up. */
export default async function setUp() {
  if (process.env.PLAINSIGN_CHAIN) return;
  clientProgram();
  const { url, stop } = await startNetwork();
  process.env.PLAINSIGN_CHAIN = url;
  return stop;
}
