import browser, { type Windows } from 'webextension-polyfill';

const SIZE = { width: 400, height: 668 };
const MARGIN = 24;

type Place = Pick<Windows.CreateCreateDataType, 'left' | 'top'>;

/** The top right corner of the window that the user is in, if there is one. */
export function placeForWindow(): Promise<Place> {
  return browser.windows.getLastFocused().then(
    ({ left = 0, top = 0, width = 0 }) => ({
      left: left + Math.max(width - SIZE.width - MARGIN, 0),
      top: top + MARGIN,
    }),
    () => ({}),
  );
}

/** Resolves to the window's id. Its page shows the queue only if the queue holds the same token. */
export async function openWindow(token: string, place: Place): Promise<number> {
  const options = { url: browser.runtime.getURL(`approval.html#${token}`), type: 'popup' as const, ...SIZE };
  const placed = browser.windows.create({ ...options, ...place });
  // The browser refuses a position that is mostly off the screen.
  const { id } = await placed.catch(() => browser.windows.create(options));
  if (id === undefined) throw new Error('The browser gave it no id.');
  return id;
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
