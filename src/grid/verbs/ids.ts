import { dictMap } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import { isTags, tagEntries } from "../../dict/make-dict";
import { HaystackError, invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { isKind, isList, type Val } from "../../value/kinds";
import type { InterfaceObject } from "../../value/plain-data";
import { type Ref, ref } from "../../value/ref";
import { makeCol } from "../col";
import type { Grid } from "../grid";
import { type Table, tableOf } from "../table";

/** Old ids and the Refs that replace them: in an object or a Map, or a grid with the columns `from` and `to`. */
export type IdMapping =
  | Readonly<Record<string, Ref | string>>
  | ReadonlyMap<string | Ref, Ref | string>
  | InterfaceObject
  | Dict
  | Grid;

/** Makes a Grid of a table, for the grids that are nested in cells. */
type Wrap = (table: Table) => Grid;

/** A Ref with a new, random id of 64 bits, in Haxall's form: `refGen()`. */
export function refGen(): Ref {
  return ref(
    Array.from(crypto.getRandomValues(new Uint32Array(2)), (half) => half.toString(16).padStart(8, "0")).join(
      "-",
    ),
  );
}

function replaceRefs(table: Table, ids: ReadonlyMap<string, Ref>, wrap: Wrap): Table {
  const inDict = (dict: Dict): Dict => dictMap(dict, inVal);
  const inVal = (val: Val | null): Val | null => {
    if (isList(val)) return val.map(inVal);
    if (isKind(val, "dict")) return inDict(val);
    if (isKind(val, "grid")) return wrap(replaceRefs(val, ids, wrap));
    if (!isKind(val, "ref")) return val;
    const next = ids.get(val.id);
    return next ? ref(next.id, next.dis ?? val.dis) : val;
  };
  return tableOf(
    inDict(table.meta),
    table.cols.map((col) => makeCol(col.name, inDict(col.meta))),
    table.rows.map(inDict),
  );
}

export function swizzleRefs(table: Table, newId: () => Ref, wrap: Wrap): Table {
  return replaceRefs(table, new Map(table.rows.map((row) => [row.require("id", "ref").id, newId()])), wrap);
}

export function renameIds(table: Table, mapping: IdMapping, wrap: Wrap): Table {
  if (!isKind(mapping, "grid") && !isKind(mapping, "dict") && !isTags(mapping))
    throw invalidValue(`Expected a mapping of ids, not ${describe(mapping)}`);
  const pairs = isKind(mapping, "grid")
    ? mapping.rows.map((row) => [row.require("from"), row.require("to")])
    : [...tagEntries(mapping)];
  const toRef = (given: unknown): Ref => (isKind(given, "ref") ? given : ref(given as string));
  const ids = new Map(pairs.map(([from, to]) => [toRef(from).id, toRef(to)]));
  const owners = new Map<string, string>();
  for (const { id } of table.rows.flatMap((row) => row.id ?? [])) {
    const next = ids.get(id)?.id ?? id;
    if ((owners.get(next) ?? id) !== id)
      throw new HaystackError(
        "repeated-id",
        `Both @${owners.get(next)!} and @${id} would have the id @${next}`,
      );
    owners.set(next, id);
  }
  return replaceRefs(table, ids, wrap);
}
