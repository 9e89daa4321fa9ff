import type { Dict } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { indexOfName } from "../../dict/names";
import { invalidValue } from "../../error/errors";
import { printable } from "../../error/show";
import { hashKey } from "../../value/hash-key";
import { isKind, type Val } from "../../value/kinds";
import { literal } from "../../value/literal/literal";
import { makeCol } from "../col";
import { joinedByTime } from "../columns/by-time";
import { rowsOfParts } from "../columns/parts";
import { RowBuilder } from "../row-builder";
import { type ColInput, requireCol, type Table, tableOf, withRows } from "../table";

/** Like `hashKey`, but one instant is one key in any zone, so that the histories of two sites line up. */
export function joinKey(val: Val): string | number {
  if (!isKind(val, "dateTime")) return hashKey(val);
  return val.extraNanos === 0 ? val.epochMillis : `${val.epochMillis} ${val.extraNanos}ns`;
}

/** Later tags win. */
export const mergeAll = (dicts: readonly Dict[]): Dict =>
  dicts.length === 1 ? dicts[0]! : makeDict(new Map(dicts.flatMap((dict) => [...dict])));

/** The outer join of some tables, in one pass over each. A row without a key joins no other. */
export function joinTables(tables: readonly [Table, ...Table[]], col: ColInput): Table {
  const keyCols = tables.map((table) => requireCol(table, col));
  const { name } = keyCols[0]!;
  const keyCol = makeCol(name, mergeAll(keyCols.map((each) => each.meta)));
  const cols = tables.flatMap((table, at) =>
    table.cols.flatMap((each) => (each.name !== name ? [each] : at === 0 ? [keyCol] : [])),
  );
  const head = tableOf(mergeAll(tables.map((table) => table.meta)), cols, []);

  const packed = joinedByTime(tables, name, head.colNames);
  if (packed) return withRows(head, rowsOfParts([packed]));

  const builder = new RowBuilder(head.colNames);
  const rows = groupByKey(tables, name).map((parts) => {
    if (parts.length === 1) return parts[0]!;
    for (const [at, { names, vals }] of parts.entries()) {
      for (let index = 0; index < names.length; index++) {
        // The key is spelled as the first grid has it. No other tag is there twice.
        if (at === 0 || names[index] !== name)
          builder.set(indexOfName(head.colNames, names[index]!), vals[index]!);
      }
    }
    return builder.finish();
  });
  return { ...head, rows };
}

/** The rows for each key, in the order in which the keys first come. */
function groupByKey(tables: readonly Table[], name: string): Dict[][] {
  const groups: Dict[][] = [];
  const places = new Map<string | number, number>();
  /** For each group, the last table that has added to it. */
  const lastTables: number[] = [];
  tables.forEach((table, at) => {
    for (const row of table.rows) {
      const key = row.get(name);
      const hash = key === undefined ? undefined : joinKey(key);
      const place = hash === undefined ? undefined : places.get(hash);
      if (place === undefined) {
        if (hash !== undefined) places.set(hash, groups.length);
        groups.push([row]);
        lastTables.push(at);
      } else if (lastTables[place] === at) {
        throw invalidValue(
          `A join needs each ${name} once in a grid, but ${printable(literal(key!))} is repeated`,
        );
      } else {
        groups[place]!.push(row);
        lastTables[place] = at;
      }
    }
  });
  return groups;
}
