import { displayText } from "../../dict/display-name";
import { makeDict } from "../../dict/make-dict";
import { invalidValue } from "../../error/errors";
import { MAX_COLS, overLimit, TOO_WIDE } from "../../error/limits";
import { printable } from "../../error/show";
import { compare, equals } from "../../value/compare";
import { hashKey } from "../../value/hash-key";
import { isKind, type Val } from "../../value/kinds";
import { makeCol } from "../col";
import { type ColInput, requireCol, type Table, tableOf } from "../table";
import { joinKey } from "./join";

/** The columns of a log that has a row for each time and point. */
export interface PivotOptions {
  /** The time. Default: `ts`. */
  readonly ts?: ColInput;
  /** The point's name or Ref. Default: `point`. */
  readonly point?: ColInput;
  /** The value. Default: `val`. */
  readonly val?: ColInput;
}

export function pivot(table: Table, { ts = "ts", point = "point", val = "val" }: PivotOptions): Table {
  const [tsCol, pointCol, valCol] = [requireCol(table, ts), requireCol(table, point), requireCol(table, val)];
  const points = new Map<string, { name: string; key: Val; units: Set<string | undefined> }>();
  const times = new Map<string | number, Map<string, Val>>();
  table.rows.forEach((row, index) => {
    const [when, key, value] = [tsCol, pointCol, valCol].map((col) => row.get(col.name));
    if (when === undefined || key === undefined)
      throw invalidValue(`Row ${index + 1} has no ${(when === undefined ? tsCol : pointCol).name}`);
    const column = points.get(hashKey(key)) ?? { name: `v${points.size}`, key, units: new Set() };
    if (points.set(hashKey(key), column).size >= MAX_COLS) throw overLimit(TOO_WIDE);
    const cells = times.get(joinKey(when)) ?? new Map([["ts", when]]);
    times.set(joinKey(when), cells);
    if (value === undefined) return;
    if (!equals(cells.get(column.name) ?? value, value)) {
      throw invalidValue(
        printable(`Row ${index + 1} gives ${displayText(key)} a second value at ${displayText(when)}`),
      );
    }
    if (isKind(value, "number") && !Number.isNaN(value.value)) column.units.add(value.unit);
    cells.set(column.name, value);
  });
  const cols = [...points.values()].map(({ name, key, units }) =>
    makeCol(
      name,
      makeDict({
        id: isKind(key, "ref") ? key : null,
        dis: displayText(key),
        unit: units.size === 1 ? [...units][0] : null,
      }),
    ),
  );
  const rows = [...times.values()]
    .sort((a, b) => compare(a.get("ts"), b.get("ts")))
    .map((cells) => makeDict(cells));
  return tableOf(table.meta, [makeCol("ts", tsCol.meta), ...cols], rows);
}
