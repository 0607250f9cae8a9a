import * as bundle from 'casper-js-sdk';

type Sdk = typeof bundle;

/** The SDK is a UMD bundle: plain Node finds its members only under `default`. */
export const sdk: Sdk = (bundle as Sdk & { default?: Sdk }).default ?? bundle;
