export type Sdk = typeof import('casper-js-sdk');

/** Loaded on first use, because it takes longer to evaluate than all the rest of the worker. */
export async function loadSdk(): Promise<Sdk> {
  const bundle: Sdk & { default?: Sdk } = await import('casper-js-sdk');
  // It is a UMD bundle, so Node and bundlers put its members under `default`.
  return bundle.default ?? bundle;
}
