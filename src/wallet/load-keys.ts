/** Curves and word lists are slow to set up, and a woken worker needs none of them to show a request. */
export function loadKeys(): Promise<typeof import('./keys/index.ts')> {
  return import('./keys/index.ts');
}
