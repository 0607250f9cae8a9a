import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone, so that any one case can be made again. */
export class Dice {
  #seed;
  #draws = 0;
  #pool = Buffer.alloc(0);

  constructor(seed) {
    this.#seed = seed;
  }

  #bytes(count) {
    if (this.#pool.length < count) {
      const stream = createHash('shake256', { outputLength: count + 1024 });
      this.#pool = stream.update(`${this.#seed} ${this.#draws++}`).digest();
    }
    const taken = this.#pool.subarray(0, count);
    this.#pool = this.#pool.subarray(count);
    return taken;
  }

  hex(size) {
    return this.#bytes(size).toString('hex');
  }

  below(limit) {
    return this.#bytes(4).readUInt32LE() % limit;
  }

  /** One of the options; a function among them is called. */
  of(...options) {
    const option = options[this.below(options.length)];
    return typeof option === 'function' ? option() : option;
  }

  upTo(most, make) {
    return Array.from({ length: this.below(most + 1) }, make);
  }
}
