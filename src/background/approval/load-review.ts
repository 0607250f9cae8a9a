import type { Reviewable } from '../../review/index.ts';

/** A longer request's review is mostly its own work, which must not be done twice. */
const LONGEST_REHEARSED = 16_000;

let isLoaded = false;

/** A woken worker verifies a request and opens the window first, and loads this while the window opens. */
export function loadReview(): Promise<typeof import('../../review/index.ts')> {
  isLoaded = true;
  return import('../../review/index.ts');
}

/** Leaves a woken worker's review compiled. It asks the browser nothing, and drops the result or the fault. */
export function rehearseReview(request: Reviewable, body: string): void {
  if (isLoaded) return;
  loadReview()
    .then(({ review }) => body.length <= LONGEST_REHEARSED && review(request, { now: Date.now() }))
    .catch(() => undefined);
}
