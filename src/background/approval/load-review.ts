/** A woken worker verifies a request and opens the window first, and loads this while the window opens. */
export function loadReview(): Promise<typeof import('../../review/index.ts')> {
  return import('../../review/index.ts');
}
