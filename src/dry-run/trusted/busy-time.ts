/** Code can use up a run's time with many quick replies in a row, so only slower ones count against the node. */
const SLOW_REPLY_MS = 600;

/** How long at least one slow reply has been awaited. */
export class BusyTime {
  /** In the order in which they began. */
  readonly #waits: { start: number; end?: number }[] = [];

  async during<Result>(work: Promise<Result>): Promise<Result> {
    const wait = { start: performance.now() };
    this.#waits.push(wait);
    try {
      return await work;
    } finally {
      Object.assign(wait, { end: performance.now() });
    }
  }

  /** In ms. */
  total(): number {
    let [total, countedTo] = [0, 0];
    for (const { start, end = performance.now() } of this.#waits) {
      if (end - start < SLOW_REPLY_MS || end <= countedTo) continue;
      total += end - Math.max(start, countedTo);
      countedTo = end;
    }
    return total;
  }
}
