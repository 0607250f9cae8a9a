import browser, { type Windows } from 'webextension-polyfill';
import type { Turn } from './queue-state.ts';

const SIZE = { width: 400, height: 668 };
const MARGIN = 24;

/** The top right corner of the window that the user is in. */
async function position(): Promise<Pick<Windows.CreateCreateDataType, 'left' | 'top'>> {
  const { left = 0, top = 0, width = 0 } = await browser.windows.getLastFocused();
  return { left: left + Math.max(width - SIZE.width - MARGIN, 0), top: top + MARGIN };
}

export async function openWindow(turn: Turn): Promise<void> {
  const token = crypto.randomUUID();
  const options = { url: browser.runtime.getURL(`approval.html#${token}`), type: 'popup' as const, ...SIZE };
  const [place] = await Promise.all([position().catch(() => ({})), turn.save({ window: { token } })]);
  // The browser refuses a position that is mostly off the screen.
  const { id } = await browser.windows
    .create({ ...options, ...place })
    .catch(() => browser.windows.create(options));
  await turn.save({ window: { token, id } });
}

export function windowExists(id: number): Promise<boolean> {
  return browser.windows.get(id).then(
    () => true,
    () => false,
  );
}

// The user may close the window at any moment, so these two have nothing to report.

export function focusWindow(id: number): void {
  browser.windows.update(id, { focused: true }).catch(() => undefined);
}

export function closeWindow(id: number): void {
  browser.windows.remove(id).catch(() => undefined);
}
