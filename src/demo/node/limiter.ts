/** As casper-sidecar limits requests: each method has its own allowance, which all clients share and time refills. */
export class Limiter {
  readonly #perSecond: number;
  readonly #allowances = new Map<string, { left: number; at: number }>();

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  admits(method: string): boolean {
    const now = performance.now();
    const last = this.#allowances.get(method) ?? { left: this.#perSecond, at: now };
    const left = Math.min(this.#perSecond, last.left + ((now - last.at) / 1000) * this.#perSecond);
    this.#allowances.set(method, { left: left >= 1 ? left - 1 : left, at: now });
    return left >= 1;
  }
}
