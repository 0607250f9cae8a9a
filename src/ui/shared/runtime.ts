import type { Runtime } from 'webextension-polyfill';

// The approval window goes without the polyfill, which would delay its first paint. Both browsers have this much as `chrome`.
declare const chrome: { runtime: Runtime.Static };

export const { runtime } = chrome;
