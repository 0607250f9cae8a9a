import { ensureChromium } from '../../../src/demo/browser/find-browser.ts';
import { ensureFirefox } from './firefox.ts';

// Once, before the workers start, so that they do not all try to install them.
export default function globalSetup() {
  process.env.CHROME_PATH = ensureChromium();
  process.env.FIREFOX_PATH = ensureFirefox() ?? '';
}
