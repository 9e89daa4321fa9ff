import { checkedList } from "../error/checked";
import { checkedTagName } from "../text/tag-name";
import { equals } from "../value/compare";
import type { Val } from "../value/kinds";
import { REMOVE } from "../value/singletons";
import type { Dict } from "./dict";
import { type DictInput, dictOfTags, makeDict, type ValInput } from "./make-dict";

/** A Dict for each of a list: `makeDicts([{ a: 1 }, ["site"]])`. */
export function makeDicts(list: Iterable<DictInput>): readonly Dict[] {
  return Object.freeze(checkedList(list).map((tags) => makeDict(tags)));
}

/** A dict with one tag set, or taken away if `val` is null: `dictSet(rec, "dis", "AHU-1")`. */
export function dictSet(dict: DictInput, name: string, val: ValInput): Dict {
  return makeDict(new Map<string, ValInput>(makeDict(dict)).set(name, val));
}

/** A dict without a tag. If it has none such, the same dict: `dictRemove(rec, "mod")`. */
export function dictRemove(dict: DictInput, name: string): Dict {
  return dictRemoveAll(dict, [name]);
}

/** A dict without any of some tags: `dictRemoveAll(rec, ["id", "mod"])`. */
export function dictRemoveAll(dict: DictInput, names: readonly string[]): Dict {
  const unwanted = new Set(checkedList(names));
  return dictFindAll(dict, (_, name) => !unwanted.has(name));
}

/** A dict in which a tag has another name, and replaces any tag of that name: `dictRename(rec, "name", "dis")`. */
export function dictRename(dict: DictInput, from: string, to: string): Dict {
  const original = makeDict(dict);
  if (checkedTagName(to) === from || original.missing(from)) return original;
  const { names, vals } = dictRemove(original, to);
  return dictOfTags(
    names.map((name) => (name === from ? to : name)),
    vals,
  );
}

/** The tags that pass a test: `dictFindAll(rec, (val) => kindOf(val) === "ref")`. */
export function dictFindAll(dict: DictInput, test: (val: Val, name: string) => unknown): Dict {
  const original = makeDict(dict);
  const names = original.names.filter((name, at) => test(original.vals[at]!, name));
  return names.length === original.size
    ? original
    : dictOfTags(
        names,
        names.map((name) => original.require(name)),
      );
}

/** A dict with each value replaced. Null takes a tag away: `dictMap(rec, (val) => String(val))`. */
export function dictMap(dict: DictInput, change: (val: Val, name: string) => ValInput): Dict {
  return makeDict(new Map([...makeDict(dict)].map(([name, val]) => [name, change(val, name)])));
}

/**
 * The changes that `dictMerge` needs to make `after` of `before`: new and changed values, and `REMOVE`.
 *
 * @example
 * dictDiff({ a: 1, b: 2 }, { a: 1, c: 3 }); // {c:3 b:R}
 */
export function dictDiff(before: DictInput, after: DictInput): Dict {
  const [a, b] = [makeDict(before), makeDict(after)];
  const changed = dictFindAll(b, (val, name) => !equals(val, a.get(name)));
  return makeDict(
    new Map<string, Val>([
      ...changed,
      ...a.names.filter((name) => b.missing(name)).map((name) => [name, REMOVE] as const),
    ]),
  );
}
