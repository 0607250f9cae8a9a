/** Keeps what was used last, up to a total weight. */
export class Recent<Value> {
  readonly #entries = new Map<string, { value: Value; weight: number }>();
  #room: number;

  constructor(capacity: number) {
    this.#room = capacity;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.set(key, entry.value, entry.weight);
    return entry?.value;
  }

  set(key: string, value: Value, weight = 1): void {
    this.#room += (this.#entries.get(key)?.weight ?? 0) - weight;
    this.#entries.delete(key);
    this.#entries.set(key, { value, weight });
    for (const [oldest, entry] of this.#entries) {
      if (this.#room >= 0) return;
      this.#entries.delete(oldest);
      this.#room += entry.weight;
    }
  }
}
