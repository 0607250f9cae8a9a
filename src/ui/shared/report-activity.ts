import { insist } from './worker.ts';

const AT_MOST_EVERY_MS = 5000;

/** Puts off auto-lock when the user presses or scrolls. Focus does not count: a site can move it. */
export function reportActivity(): void {
  let reportedAt = Number.NEGATIVE_INFINITY;
  function report({ isTrusted, timeStamp }: Event): void {
    if (!isTrusted || timeStamp - reportedAt < AT_MOST_EVERY_MS) return;
    reportedAt = timeStamp;
    insist('user.acted', {}).catch(() => undefined);
  }
  // Assistive software clicks without a pointer or a key.
  for (const type of ['pointerdown', 'click', 'keydown', 'wheel'])
    addEventListener(type, report, { capture: true, passive: true });
}
