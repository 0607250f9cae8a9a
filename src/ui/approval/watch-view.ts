import type { ShownRequest } from '../../model/approval.ts';
import { insist, onWorkerChange } from '../shared/worker.ts';

const LONGEST_TIMER = 2 ** 31 - 1;
const AFTER_FIRST_PAINT_MS = 100;

let show: (request: ShownRequest) => void = () => undefined;
let reading: Promise<void> | undefined;
let isStale = false;
let recheck: ReturnType<typeof setTimeout> | undefined;

async function readUntilFresh(): Promise<void> {
  while (isStale) {
    isStale = false;
    const view = await insist('approval.view', { windowToken: location.hash.slice(1) });
    if (!view) return window.close();
    show(view);
    clearTimeout(recheck);
    const recheckAt = view.screen.kind === 'sign' ? view.screen.review.recheckAt : undefined;
    if (recheckAt !== undefined)
      recheck = setTimeout(refreshView, Math.min(recheckAt - Date.now() + 50, LONGEST_TIMER));
  }
}

/** Reads the view again. Reads never overlap, so an older view cannot replace a newer one. */
export function refreshView(): Promise<void> {
  isStale = true;
  reading ??= readUntilFresh().finally(() => {
    reading = undefined;
  });
  return reading;
}

/** Calls back with the request to show, now and whenever it changes. Closes the window when none is left. */
export function watchView(callback: (request: ShownRequest) => void): void {
  show = callback;
  onWorkerChange(refreshView);
  // Timers stand still while a computer sleeps, and a request may have expired meanwhile.
  window.addEventListener('focus', () => recheck && refreshView());
  reading = Promise.resolve(globalThis.firstView).then((view) => {
    reading = undefined;
    if (view) show(view);
    // The queue may have changed before anything listened. A second drawing at once would delay the paint.
    setTimeout(refreshView, view ? AFTER_FIRST_PAINT_MS : 0);
  });
}
