import { OUT_OF_GAS, Unknown } from '../stops.ts';

export class Gas {
  readonly limit: number;
  used = 0;
  #stepsLeft: number;
  #peak = 0;

  constructor(limit: number, steps = Number.POSITIVE_INFINITY) {
    this.limit = limit;
    this.#stepsLeft = steps;
  }

  charge(amount: number): void {
    this.used += amount;
    if (this.used > this.limit) {
      this.used = this.limit;
      throw OUT_OF_GAS;
    }
    if (--this.#stepsLeft < 0) throw new Unknown('The code runs for too long.');
  }

  /** A node gives back what some inner calls used, though the limit must cover it meanwhile. */
  refunding<Result>(work: () => Result): Result {
    const before = this.used;
    try {
      return work();
    } finally {
      this.#peak = this.needed;
      this.used = before;
    }
  }

  /** The least limit that would have done. */
  get needed(): number {
    return Math.max(this.#peak, this.used);
  }
}
