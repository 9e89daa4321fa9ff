/** A cache that starts afresh when it is full, so that no input can make it grow without bound. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #capacity: number;
  #used = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: Key): Value | undefined {
    return this.#entries.get(key);
  }

  /** Keeps a value and returns it. `cost` is its share of the capacity. */
  keep(key: Key, value: Value, cost = 1): Value {
    if (cost > this.#capacity) return value;
    if (this.#used + cost > this.#capacity) {
      this.#entries.clear();
      this.#used = 0;
    }
    this.#used += cost;
    this.#entries.set(key, value);
    return value;
  }
}
