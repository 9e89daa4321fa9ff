import type { Dict } from "../../dict/dict";
import { indexOfName } from "../../dict/names";
import type { Table } from "../table";
import { Block } from "./block";
import { areAlike, type PackedColumn, ColumnBuilder, gathered } from "./column";
import { columnOf, isMostlyPacked, partsOf, sizeOf } from "./parts";

// The fast paths of `join` and `diffGrids` for histories. Ascending timestamps are matched by walking them side by
// side, which needs no hash table and makes no row.

/** A joined cell in a row takes about as much memory as this many in a column. */
const CELLS_FOR_ONE = 8;

/** A column, if it holds only timestamps of one zone, each later than the one before. */
export function ascendingTimes(table: Table, name: string): PackedColumn | undefined {
  const column = columnOf(table, name);
  const isAscending = column.floats.every((time, at, times) => time > (at > 0 ? times[at - 1]! : -Infinity));
  return column.kind === "dateTime" && isAscending ? column : undefined;
}

/** For each of some ascending times, its index among other ascending times, or -1. */
export function indexesAmong(times: Float64Array, others: Float64Array): Int32Array {
  const indexes = new Int32Array(times.length);
  for (let at = 0, other = 0; at < times.length; at++) {
    while (other < others.length && others[other]! < times[at]!) other++;
    indexes[at] = other < others.length && others[other] === times[at] ? other : -1;
  }
  return indexes;
}

/** Whether each row has its tags in the order of the columns. */
function isInOrder(table: Table): boolean {
  const lists = new Set(
    partsOf(table)
      .flatMap((part): readonly Pick<Dict, "names">[] => (part instanceof Block ? [part] : part))
      .map(({ names }) => names),
  );
  const placeOf = (name: string): number => indexOfName(table.colNames, name);
  return [...lists].every((names) =>
    names.every((name, at) => at === 0 || placeOf(name) > placeOf(names[at - 1]!)),
  );
}

/** The outer join of packed histories on their first column, unless they are none or share few of their times. */
export function joinedByTime(
  tables: readonly Table[],
  key: string,
  names: readonly string[],
): Block | undefined {
  const keys = tables.map((table) =>
    table.colNames[0] === key && isMostlyPacked(table) && isInOrder(table)
      ? ascendingTimes(table, key)
      : undefined,
  );
  if (!keys.every((each) => each !== undefined)) return undefined;
  const cells = tables.reduce((sum, table) => sum + sizeOf(table) * table.cols.length, 0);

  // Each table adds the rows whose times no table before it has.
  let known = new Float64Array(0);
  const added: PackedColumn[] = [];
  for (const times of keys) {
    const among = indexesAmong(times.floats, known);
    const own = gathered(
      times,
      among.map((_, at) => at).filter((at) => among[at]! < 0),
    );
    if (own.floats.length === 0) continue;
    added.push(own);
    const all = new Float64Array(known.length + own.floats.length);
    if (all.length * names.length > cells * CELLS_FOR_ONE) return undefined;
    all.set(known);
    all.set(own.floats, known.length);
    known = added.length > 1 ? all.sort() : all;
  }

  const builder = new ColumnBuilder(known.length);
  const ranks = new Int32Array(known.length);
  let start = 0;
  for (const own of added) {
    builder.setAll(start, own);
    ranks.set(indexesAmong(own.floats, known), start);
    start += own.floats.length;
  }
  const columns = tables.flatMap((table, at) => {
    const byRank = indexesAmong(known, keys[at]!.floats);
    const indexes = ranks.map((rank) => byRank[rank]!);
    return table.colNames.slice(1).map((name) => gathered(columnOf(table, name), indexes));
  });
  return new Block(names, [builder.finish(), ...columns], known.length);
}

/** For two packed grids, gives a test that is true only for rows that are equal in the named columns. */
export function samenessOf(
  a: Table,
  b: Table,
  names: readonly string[],
): (ofA: number, ofB: number) => boolean {
  const pairs = names
    .map((name) => [columnOf(a, name), columnOf(b, name)] as const)
    .map(([x, y]) => ({ x, y, isAlike: areAlike(x, y) }));
  return (ofA, ofB) =>
    pairs.every(({ x, y, isAlike }) =>
      Number.isNaN(x.floats[ofA])
        ? Number.isNaN(y.floats[ofB]) && x.others?.[ofA] === y.others?.[ofB]
        : isAlike && x.floats[ofA] === y.floats[ofB],
    );
}
