import { remembered } from "../../cache/remembered";
import { Dict } from "../../dict/dict";
import { attempt, invalidValue } from "../../error/errors";
import { listed, quote } from "../../error/show";
import { Block } from "../../grid/columns/block";
import { gathered } from "../../grid/columns/column";
import { headingsOf } from "../../header/column-names";
import { toTagName } from "../../text/tag-name";
import type { Kind, Val } from "../../value/kinds";
import { CHECKED } from "../../value/value";
import { disOf, type History, rowTimes, type Series } from "../series/history";
import { tsColumn } from "../series/to-grid";

// The rows of a history as a caller's function or filter sees them.

/** Until when each sample of a series stands for it. Without this, a sample is only in its own row. */
export type Ends = (at: number) => number;

/** For each row, the index of the sample that a series has there or still holds, or -1. */
export function heldIndexes(rows: Float64Array, { times }: Series, endOf: Ends | undefined): Int32Array {
  const indexes = new Int32Array(rows.length);
  for (let row = 0, at = -1; row < rows.length; row++) {
    while (at + 1 < times.length && times[at + 1]! <= rows[row]!) at++;
    indexes[row] = at >= 0 && (times[at] === rows[row] || (endOf && rows[row]! < endOf(at))) ? at : -1;
  }
  return indexes;
}

/** `ahu1Sat` for `AHU-1.SAT`. A name without Latin letters has none. */
const tagNamesOf = (dis: string): string[] =>
  /[a-z]/i.test(dis) ? [headingsOf([dis])[0]!.name, toTagName(dis)] : [];

export type SeriesFinder = (name: string) => Series | undefined;

/** Finds a series by its column's name, its `dis` or the tag name of that. `isDisFirst` settles `v1` beside a series `V1`. */
export function seriesFinder({ series }: History, isDisFirst: boolean): SeriesFinder {
  const namesOf = remembered((each: Series) => [disOf(each), ...tagNamesOf(disOf(each))]);
  return remembered((name: string) => {
    const own = series.find((each) => each.name === name);
    const [found = own, ...others] =
      own && !isDisFirst ? [] : series.filter((each) => namesOf(each).includes(name));
    if (others.length === 0) return found;
    throw invalidValue(
      `${quote(name)} is the name of several series. Use one of ${listed([found!, ...others].map((each) => each.name))}`,
    );
  });
}

/** A name by which a filter finds each series. */
export const filterNames = ({ series }: History, find: SeriesFinder): string[] =>
  series.map(
    (each) => tagNamesOf(disOf(each)).find((name) => attempt(() => find(name)) === each) ?? each.name,
  );

/** The rows of a history with some series, each under a name and at some indexes. */
export function blockOf(
  history: History,
  columns: readonly (readonly [name: string, series: Series, indexes: Int32Array])[],
): Block {
  const times = rowTimes(history);
  return new Block(
    ["ts", ...columns.map(([name]) => name)],
    [tsColumn(history, times), ...columns.map(([, { values }, indexes]) => gathered(values, indexes))],
    times.length,
  );
}

/** Is told of each series that is asked of a row, and of its value. */
export type OnRead = (series: Series, val: Val | undefined) => void;

/** A row that also gives its series by their other names. */
export class SeriesRow extends Dict {
  readonly #find: SeriesFinder;
  readonly #onRead: OnRead;

  constructor(row: Dict, find: SeriesFinder, onRead: OnRead) {
    super(CHECKED, row.names, row.vals as Val[]);
    this.#find = find;
    this.#onRead = onRead;
  }

  override get(name: string, kind?: Kind): never {
    const series = name === "ts" ? undefined : this.#find(name);
    if (series) this.#onRead(series, super.get(series.name));
    return super.get(series?.name ?? name, kind!) as never;
  }

  override has(name: string): boolean {
    return super.has(name === "ts" ? name : (this.#find(name)?.name ?? name));
  }

  override *[Symbol.iterator](): IterableIterator<[string, Val]> {
    for (const name of this.names) yield [name, this.get(name)];
  }
}
