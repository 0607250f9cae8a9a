import { ensureChromium } from '../../../src/demo/browser/find-browser.ts';

// Once, before the workers start, so that they do not all try to install it.
export default function globalSetup() {
  process.env.CHROME_PATH = ensureChromium();
}
