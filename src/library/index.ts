import { createBLAKE2b } from 'hash-wasm';
import { hashWith } from '../casper/hash.ts';

export * from './api.ts';

// Hashing is most of the time that a large module takes, and WebAssembly does it several times faster. Where it is not
// allowed, as in the extension, or cannot be awaited, as under `require`, the JavaScript hash gives the same results.
const hasher = await createBLAKE2b(256).catch(() => undefined);
if (hasher) hashWith((bytes) => hasher.init().update(bytes).digest('binary'));
