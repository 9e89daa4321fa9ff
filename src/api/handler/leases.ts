interface Lease<Value> {
  readonly key: string;
  readonly value: Value;
  readonly owner: string;
  readonly cost: number;
  readonly millis: number;
  readonly expires: number;
}

/** Leases from the oldest on. */
interface Queue<Value> {
  readonly leases: Set<Lease<Value>>;
  cost: number;
}

/**
 * Values that expire when they are not used, in bounded memory. Each owner has room of its own, once for values that
 * have never been used and once for the others. So a flood of new ones pushes out nobody else's, and none in use.
 */
export class Leases<Value> {
  readonly #room: number;
  readonly #clock: () => number;
  readonly #byKey = new Map<string, { lease: Lease<Value>; queue: Queue<Value> }>();
  readonly #unused = new Map<string, Queue<Value>>();
  readonly #used = new Map<string, Queue<Value>>();

  constructor(room: number, clock: () => number) {
    this.#room = room;
    this.#clock = clock;
  }

  /** Keeps a value until it has not been used for `millis`. `cost` is its share of the room. */
  keep(owner: string, key: string, value: Value, millis: number, cost = 1): void {
    this.#enqueue(this.#byKey.has(key) ? this.#used : this.#unused, { key, value, owner, cost, millis });
  }

  /** A value that has not expired, whose time then starts anew. With `owner`, it must be that owner's. */
  use(key: string, owner?: string): Value | undefined {
    const lease = this.#byKey.get(key)?.lease;
    if (!lease || lease.expires <= this.#clock() || (owner ?? lease.owner) !== lease.owner) return undefined;
    this.#enqueue(this.#used, lease);
    return lease.value;
  }

  drop(key: string): void {
    const found = this.#byKey.get(key);
    if (!found) return;
    this.#byKey.delete(key);
    found.queue.leases.delete(found.lease);
    found.queue.cost -= found.lease.cost;
  }

  #enqueue(queues: Map<string, Queue<Value>>, terms: Omit<Lease<Value>, "expires">): void {
    const now = this.#clock();
    const lease = { ...terms, expires: now + terms.millis };
    this.drop(lease.key);
    const queue = queues.get(lease.owner) ?? { leases: new Set(), cost: 0 };
    queues.set(lease.owner, queue);
    for (const oldest of queue.leases) {
      if (oldest.expires > now && queue.cost + lease.cost <= this.#room) break;
      this.drop(oldest.key);
    }
    queue.leases.add(lease);
    queue.cost += lease.cost;
    this.#byKey.set(lease.key, { lease, queue });
  }
}
