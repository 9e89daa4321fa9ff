import type { Dict } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { invalidValue } from "../../error/errors";
import { printable } from "../../error/show";
import { hashKey } from "../../value/hash-key";
import { isKind, type Val } from "../../value/kinds";
import { literal } from "../../value/literal";
import { makeCol } from "../col";
import { type ColInput, requireCol, type Table, tableOf } from "../table";

/** Like `hashKey`, but one instant is one key in any zone, so that the histories of two sites line up. */
export function joinKey(val: Val): string {
  return isKind(val, "dateTime") ? `${val.epochMillis} ${val.extraNanos}` : hashKey(val);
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

  const joined = new Map<string | object, { key: Val | undefined; lastTable: number; parts: Dict[] }>();
  tables.forEach((table, at) => {
    for (const row of table.rows) {
      const key = row.get(name);
      const hash = key === undefined ? {} : joinKey(key);
      const entry = joined.get(hash) ?? { key, lastTable: -1, parts: [] };
      if (entry.lastTable === at)
        throw invalidValue(
          `A join needs each ${name} once in a grid, but ${printable(literal(key!))} is repeated`,
        );
      entry.lastTable = at;
      entry.parts.push(row);
      joined.set(hash, entry);
    }
  });
  // The key is spelled as the first grid has it.
  const rows = [...joined.values()].map(({ key, parts }) =>
    mergeAll(parts.length > 1 ? [...parts, makeDict({ [name]: key })] : parts),
  );
  return { ...head, rows };
}
