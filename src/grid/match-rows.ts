import { dictFindAll } from "../dict/change";
import type { Dict } from "../dict/dict";
import { compare } from "../value/compare";
import { hashKey } from "../value/hash-key";
import { isKind } from "../value/kinds";
import { ascendingTimes, indexesAmong } from "./columns/by-time";
import { areAlike } from "./columns/column";
import type { Grid } from "./grid";

/** For each row of either side, the index of its match on the other. */
export interface Matches {
  readonly ofA: Int32Array;
  readonly ofB: Int32Array;
}

/** Matches the rows of two grids by a key, by what they hold, or else by their position. */
export function matchRows(
  a: Grid,
  b: Grid,
  key: readonly string[],
  ignoreRowOrder: boolean,
  ignored: ReadonlySet<string>,
  tolerance: number,
): Matches {
  if (key.length === 0 && !ignoreRowOrder) {
    const byPosition = (own: Grid, other: Grid): Int32Array =>
      new Int32Array(own.size).map((_, at) => (at < other.size ? at : UNMATCHED));
    return { ofA: byPosition(a, b), ofB: byPosition(b, a) };
  }
  const [x, y] = [a, b].map((grid) =>
    key.length === 1 && isKind(grid.at(0)?.get(key[0]!), "dateTime")
      ? ascendingTimes(grid, key[0]!)
      : undefined,
  );
  if (x && y && areAlike(x, y))
    return { ofA: indexesAmong(x.floats, y.floats), ofB: indexesAmong(y.floats, x.floats) };
  return matchByText(a.rows, b.rows, passesOf(key, ignoreRowOrder, ignored, tolerance));
}

/** One round of matching: the rows that are left, and have the same text, are paired in order. */
interface Pass {
  readonly textOf: (row: Dict) => string;
  /** Orders them first, so that numbers that are close meet. */
  readonly order?: (a: Dict, b: Dict) => number;
}

function passesOf(
  key: readonly string[],
  ignoreRowOrder: boolean,
  ignored: ReadonlySet<string>,
  tolerance: number,
): Pass[] {
  const byKey = (row: Dict): string => key.map((name) => hashKey(row.get(name))).join();
  if (!ignoreRowOrder) return [{ textOf: byKey }];
  const counted = (row: Dict): Dict => dictFindAll(row, (_, name) => !ignored.has(name));
  const exact: Pass = { textOf: (row) => byKey(row) + hashKey(counted(row)) };
  const near: Pass = {
    textOf: (row) => byKey(row) + hashKey(dictFindAll(counted(row), (val) => !isKind(val, "number"))),
    order: (x, y) => compare(counted(x), counted(y)),
  };
  return [tolerance > 0 ? near : exact, { textOf: byKey }];
}

export const UNMATCHED = -1;

function matchByText(a: readonly Dict[], b: readonly Dict[], passes: readonly Pass[]): Matches {
  const [ofA, ofB] = [new Int32Array(a.length).fill(UNMATCHED), new Int32Array(b.length).fill(UNMATCHED)];
  for (const { textOf, order } of passes) {
    const unmatched = (rows: readonly Dict[], matches: Int32Array): Int32Array => {
      const left = matches.map((_, index) => index).filter((index) => matches[index] === UNMATCHED);
      return order ? left.sort((x, y) => order(rows[x]!, rows[y]!) || x - y) : left;
    };
    // The rows of `a` with one text wait in a chain: the first of them, and the next for each.
    const first = new Map<string, number>();
    const next = new Int32Array(a.length);
    for (const index of unmatched(a, ofA).reverse()) {
      const text = textOf(a[index]!);
      next[index] = first.get(text) ?? UNMATCHED;
      first.set(text, index);
    }
    for (const index of unmatched(b, ofB)) {
      const text = textOf(b[index]!);
      const match = first.get(text) ?? UNMATCHED;
      if (match === UNMATCHED) continue;
      first.set(text, next[match]!);
      ofA[match] = index;
      ofB[index] = match;
    }
  }
  return { ofA, ofB };
}
