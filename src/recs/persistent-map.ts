import { mix } from "../cache/slice-cache";

/** The entries whose keys have one hash. */
type Leaf<Value> = { readonly hash: number; readonly entries: readonly (readonly [string, Value])[] };
/** A branch has a child for each value of four bits of the hash. */
type Node<Value> = Leaf<Value> | readonly Node<Value>[] | undefined;

const BITS = 4;
const WIDTH = 1 << BITS;

const isBranch = Array.isArray as <Value>(node: Node<Value>) => node is readonly Node<Value>[];
const slotOf = (hash: number, shift: number): number => (hash >>> shift) & (WIDTH - 1);

function hashOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = mix(hash, key.charCodeAt(at));
  return hash;
}

/** A node as a branch at some depth. */
function childrenOf<Value>(node: Node<Value>, shift: number): readonly Node<Value>[] {
  if (isBranch(node)) return node;
  const children = new Array<Node<Value>>(WIDTH).fill(undefined);
  if (node) children[slotOf(node.hash, shift)] = node;
  return children;
}

function changed<Value>(
  node: Node<Value>,
  shift: number,
  hash: number,
  key: string,
  value: Value | undefined,
): Node<Value> {
  if (!isBranch(node) && (!node || node.hash === hash)) {
    const entries = node?.entries.filter(([each]) => each !== key) ?? [];
    if (value !== undefined) entries.push([key, value]);
    return entries.length > 0 ? { hash, entries } : undefined;
  }
  const [children, slot] = [childrenOf(node, shift), slotOf(hash, shift)];
  const after = children.with(slot, changed(children[slot], shift + BITS, hash, key, value));
  return after.some(Boolean) ? after : undefined;
}

function addKeysOfUnshared<Value>(a: Node<Value>, b: Node<Value>, shift: number, keys: Set<string>): void {
  if (a === b) return;
  if (!isBranch(a) && !isBranch(b)) {
    for (const [key] of [...(a?.entries ?? []), ...(b?.entries ?? [])]) keys.add(key);
    return;
  }
  const others = childrenOf(b, shift);
  childrenOf(a, shift).forEach((child, slot) => addKeysOfUnshared(child, others[slot], shift + BITS, keys));
}

/** An immutable map. A changed one shares all but a few nodes with the one that it was made from. */
export class PersistentMap<Value> {
  readonly #root: Node<Value>;

  constructor(root?: Node<Value>) {
    this.#root = root;
  }

  get isEmpty(): boolean {
    return this.#root === undefined;
  }

  get(key: string): Value | undefined {
    if (this.isEmpty) return undefined;
    const hash = hashOf(key);
    let node = this.#root;
    for (let shift = 0; isBranch(node); shift += BITS) node = node[slotOf(hash, shift)];
    return node?.entries.find(([each]) => each === key)?.[1];
  }

  /** With a key set, or without it for `undefined`. */
  with(key: string, value: Value | undefined): PersistentMap<Value> {
    return new PersistentMap(changed(this.#root, 0, hashOf(key), key, value));
  }

  /** In no order. */
  values(): Value[] {
    const all: Value[] = [];
    const add = (node: Node<Value>): void =>
      isBranch(node) ? node.forEach(add) : node?.entries.forEach(([, value]) => all.push(value));
    add(this.#root);
    return all;
  }

  /** The keys at which another map may differ. What the two share costs nothing. */
  keysUnlike(other: PersistentMap<Value>): Set<string> {
    const keys = new Set<string>();
    addKeysOfUnshared(this.#root, other.#root, 0, keys);
    return keys;
  }
}
