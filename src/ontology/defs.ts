import type { Dict } from "../dict/dict";
import { parseZinc } from "../format/zinc/read";
import { checkedText } from "../text/strings";
import { isKind, isList, type Kind, KINDS } from "../value/kinds";
import { DEF_TABLE } from "./def-table";

/** One def of the standard. */
export interface Def {
  readonly name: string;
  readonly dict: Dict;
  /** The tags that a record must have to be one: several for a conjunct such as `hot-water`. */
  readonly parts: readonly string[];
  /** Its own name, and those of all its supertypes. */
  readonly ancestors: ReadonlySet<string>;
}

let byName: ReadonlyMap<string, Def> | undefined;

/** The names in a tag that holds a symbol or a list of them. */
export function symbolsIn(dict: Dict, tag: string): string[] {
  const val = dict.get(tag);
  return (isList(val) ? val : [val]).flatMap((each) => (isKind(each, "symbol") ? [each.value] : []));
}

/** Every def by its name. The table is read on the first call. */
export function defsByName(): ReadonlyMap<string, Def> {
  if (byName) return byName;
  const dicts = new Map(
    DEF_TABLE.split("\n").map((line) => [line.split(" ", 1)[0]!, parseZinc(`{def:^${line}}`) as Dict]),
  );
  const ancestorsOf = (name: string): string[] => [
    name,
    ...symbolsIn(dicts.get(name)!, "is").flatMap(ancestorsOf),
  ];
  return (byName = new Map(
    Array.from(dicts, ([name, dict]) => [
      name,
      { name, dict, parts: name.split("-"), ancestors: new Set(ancestorsOf(name)) },
    ]),
  ));
}

/** A def and its subtypes. */
export function subtypesOf(name: string): Def[] {
  return [...defsByName().values()].filter(({ ancestors }) => ancestors.has(name));
}

/** The kind of a standard tag's values, if the standard fixes one. */
export function kindOfTag(name: string): Kind | undefined {
  const ancestors = defsByName().get(name)?.ancestors;
  // The defs that name the kinds themselves are no tags.
  if (!ancestors || KINDS.includes(name as Kind)) return undefined;
  return KINDS.find((kind) => ancestors.has(kind));
}

/**
 * A def of Project Haystack 4.0.0, if there is one of that name. It has `def`, `lib` and `is`, and where they apply
 * `of`, `tagOn`, `quantityOf`, `prefUnit`, `mandatory`, `enum`, `children` and `childrenFlatten`. It has no `doc`.
 *
 * @example
 * tagDef("rtu")?.get("is"); // [^ahu]
 */
export function tagDef(name: string): Dict | undefined {
  return defsByName().get(checkedText(name).replace(/^\^/, ""))?.dict;
}
