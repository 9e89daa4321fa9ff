import { BoundedCache } from "../cache/bounded-cache";

/** Up to this many names, a scan is faster than a Map. */
const LONGEST_SCAN = 48;

const interned = new BoundedCache<string, readonly string[]>(1_000_000);
const indexes = new WeakMap<readonly string[], Map<string, number>>();

/** Freezes a list of tag names, or gives the equal list that other dicts already share. */
export function internNames(names: string[]): readonly string[] {
  const key = names.join();
  return interned.get(key) ?? interned.keep(key, Object.freeze(names), key.length + 16);
}

/** Where a name stands in a frozen list of names, or -1. Takes constant time however long the list is. */
export function indexOfName(names: readonly string[], name: string): number {
  if (names.length <= LONGEST_SCAN) return names.indexOf(name);
  let index = indexes.get(names);
  if (!index) indexes.set(names, (index = new Map(names.map((each, at) => [each, at]))));
  return index.get(name) ?? -1;
}

/** The names that some dicts use, in Haxall's order: `id`, `def`, `name`, the rest sorted, `mod` last. */
export function standardNames(dicts: readonly { readonly names: readonly string[] }[]): string[] {
  const names = new Set<string>();
  for (const list of new Set(dicts.map((dict) => dict.names))) for (const name of list) names.add(name);
  const first = ["id", "def", "name"].filter((name) => names.delete(name));
  const last = names.delete("mod") ? ["mod"] : [];
  return [...first, ...[...names].sort(), ...last];
}
