import { chacha20 } from '@noble/ciphers/chacha.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { blake2b256 } from '../../casper/hash.ts';

const SESSION_PHASE = '02';

/** New addresses, as the chain draws them: 32 bytes at a time from a ChaCha20 stream keyed by the transaction. */
export class Addresses {
  readonly #transactionHash: string;
  #key?: Uint8Array;
  #drawn = 0;

  constructor(transactionHash: string) {
    this.#transactionHash = transactionHash;
  }

  bytes(): Uint8Array {
    this.#key ??= blake2b256(hexToBytes(this.#transactionHash + SESSION_PHASE));
    const block = chacha20(this.#key, new Uint8Array(12), new Uint8Array(64), undefined, this.#drawn >> 1);
    const start = (this.#drawn++ % 2) * 32;
    return block.subarray(start, start + 32);
  }

  address(): string {
    return bytesToHex(this.bytes());
  }

  /** For a package, a contract or its code. */
  hash(): string {
    return bytesToHex(blake2b256(this.bytes()));
  }
}
