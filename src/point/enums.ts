import { BoundedCache } from "../cache/bounded-cache";
import { dictSet } from "../dict/change";
import type { Dict } from "../dict/dict";
import { makeDict, type Tags } from "../dict/make-dict";
import { invalidValue } from "../error/errors";
import { quote } from "../error/show";
import { readZinc } from "../format/zinc/read";
import type { Grid } from "../grid/grid";
import { isRecSet, type RecSource } from "../grid/id-index";
import { makeListsGrid } from "../grid/make-grid";
import { split, splitLines } from "../text/strings";
import { isKind, type Val } from "../value/kinds";
import { literal } from "../value/literal/literal";

/** Where enums are defined: a record whose tags are grids of `name` and `code`, or a model that has one marked `enumMeta`. */
export type EnumSource = Dict | Tags | RecSource;

/** A model is searched once for its definitions. */
const definitions = new WeakMap<object, Dict>();

function definitionsIn(source: EnumSource): Dict {
  if (!isRecSet(source) && !isKind(source, "grid")) return makeDict(source);
  if (!definitions.has(source))
    definitions.set(source, makeDict([...source].find((rec) => rec.has("enumMeta"))));
  return definitions.get(source)!;
}

const isGridLike = (val: Val | undefined): val is Grid | string =>
  isKind(val, "grid") || (typeof val === "string" && val.startsWith("ver:"));

function asGrid(val: Val | undefined): Grid | undefined {
  if (!isGridLike(val)) return undefined;
  return typeof val === "string" ? readZinc(val) : val;
}

/** A row's code is its index, unless it has one. */
function withCodes(grid: Grid): Grid {
  return grid.map((row, index) => dictSet(row, "code", row.get("code", "number") ?? index));
}

/** The `name` and `code` of each value of an enum, if it is defined: `enumDef("speed", model)`. */
export function enumDef(id: string, source: EnumSource): Grid | undefined {
  const grid = asGrid(definitionsIn(source).get(id));
  return grid && withCodes(grid);
}

/** The `id` and `size` of each enum that is defined: `enumDefs(model)`. */
export function enumDefs(source: EnumSource): Grid {
  const rows = [...definitionsIn(source)].map(([id, val]) => [id, asGrid(val)?.size]);
  return makeListsGrid(null, ["id", "size"], null, rows).filter("size").sort("id");
}

/** An enum, ready to be looked up. Of two entries with one name or one code, the first counts. */
export interface EnumCodes {
  readonly byName: ReadonlyMap<string, number>;
  readonly byCode: ReadonlyMap<number, string>;
  /** The first name whose code is not 0. */
  readonly trueName: string | undefined;
}

type Entry = readonly [name: string, code: number | undefined];

/** A history is converted value by value, so each definition is read once. */
const codesOfTexts = new BoundedCache<string, EnumCodes>(1_000_000);
const codesOfValues = new WeakMap<object, EnumCodes>();

function codesOf(definition: Val): EnumCodes {
  if (typeof definition === "string")
    return (
      codesOfTexts.get(definition) ??
      codesOfTexts.keep(definition, indexed(entriesOf(definition)), definition.length + 20)
    );
  const key = Object(definition) as object;
  if (!codesOfValues.has(key)) codesOfValues.set(key, indexed(entriesOf(definition)));
  return codesOfValues.get(key)!;
}

function indexed(entries: readonly Entry[]): EnumCodes {
  const coded = entries.map(([name, code], index) => [name, code ?? index] as const);
  return {
    byName: new Map(coded.toReversed()),
    byCode: new Map(coded.toReversed().map(([name, code]) => [code, name])),
    trueName: coded.find(([, code]) => code !== 0)?.[0],
  };
}

function entriesOf(definition: Val): Entry[] {
  const codeOf = (meta: Val): number | undefined =>
    isKind(meta, "dict") ? meta.get("code", "number")?.value : undefined;
  const grid = asGrid(definition);
  if (grid) return grid.rows.map((row) => [row.require("name", "str"), codeOf(row)]);
  if (isKind(definition, "dict")) return [...definition].map(([name, meta]) => [name, codeOf(meta)]);
  if (typeof definition === "string") return namesIn(definition).map((name) => [name, undefined]);
  throw invalidValue(
    `The enum ${quote(literal(definition))} lists no names. Give the point its names, or use the enums option`,
  );
}

/** The names in a markdown list of `- name: description`, on lines of their own, or parted by commas. */
function namesIn(text: string): string[] {
  const lines = splitLines(text).filter((line) => line.trim() !== "");
  const bullet = /^\s*[-*] /.exec(lines[0] ?? "")?.[0];
  if (bullet === undefined) return lines.length > 1 ? lines.map((line) => line.trim()) : split(text, ",");
  // A description may go on over further lines, and hold a list of its own.
  const isItem = (line: string): boolean => line.startsWith(bullet) || line.startsWith(bullet.trimStart());
  return lines.filter(isItem).map((line) => line.trim().slice(2).split(":", 1)[0]!.trim());
}

/** The enum in a point's own `enum` tag: names, a dict of dicts by name, or a grid. */
export function ownCodes(point: Dict): EnumCodes {
  return codesOf(point.require("enum"));
}

/** The enum that a source defines under an id, if it does. */
export function namedCodes(id: string, source: EnumSource): EnumCodes | undefined {
  const definition = definitionsIn(source).get(id);
  return isGridLike(definition) ? codesOf(definition) : undefined;
}
