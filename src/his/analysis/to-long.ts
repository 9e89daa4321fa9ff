import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { distinctNames } from "../../format/flat/names";
import { makeCol } from "../../grid/col";
import { Block } from "../../grid/columns/block";
import { cellOf, type PackedColumn } from "../../grid/columns/column";
import { rowsOfParts } from "../../grid/columns/parts";
import { type Grid, gridOf } from "../../grid/grid";
import { makeHead } from "../../grid/head";
import { isKind, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { UTC } from "../../value/time/zone";
import { withIdOnColumn } from "../join";
import { historyOf } from "../series/from-grid";
import { countBefore, disOf, type History, rowTimes } from "../series/history";
import { numbersOf, unitOfSeries } from "../series/numbers";
import { tsColumn } from "../series/to-grid";

/**
 * A row for each sample, by time and then by series: `ts`, `name`, `val` and `unit`, and `id` and `text` if any sample has
 * one. Numbers are bare, a Bool is 0 or 1, and any other value is in `text`.
 *
 * @example
 * writeCsv(hisToLong(his), { plain: true });
 */
export function hisToLong(his: Grid): Grid {
  return longOf(historyOf(his));
}

/** The place of each sample of each series among all of them. */
function placesOf(history: History): { places: Int32Array[]; size: number } {
  const rows = rowTimes(history);
  const next = new Int32Array(rows.length + 1);
  const ofRows = history.series.map(({ times }) =>
    new Int32Array(times.length).map((_, at) =>
      times.length === rows.length ? at : countBefore(rows, times[at]!),
    ),
  );
  for (const own of ofRows) for (const row of own) next[row + 1]!++;
  for (let row = 0; row < rows.length; row++) next[row + 1]! += next[row]!;
  return { size: next[rows.length]!, places: ofRows.map((own) => own.map((row) => next[row]!++)) };
}

export function longOf(given: History): Grid {
  const history = withIdOnColumn(given);
  const { places, size } = placesOf(history);
  const [times, floats, nothing] = [0, 1, 2].map(() => new Float64Array(size).fill(NaN)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const cells = new Map<string, (Val | undefined)[]>();
  const cellsOf = (name: string): (Val | undefined)[] =>
    cells.get(name) ?? cells.set(name, new Array<Val | undefined>(size)).get(name)!;

  const seriesNames = history.series.map(disOf);
  // Two series of one name would be one, unless their ids or their units tell them apart.
  const keys = history.series.map(
    (series, col) => `${seriesNames[col]!} ${series.meta.id?.id} ${unitOfSeries(series)}`,
  );
  const dises = new Set(keys).size === keys.length ? seriesNames : distinctNames(seriesNames);
  history.series.forEach((series, col) => {
    const numbers = numbersOf(series);
    const own = places[col]!;
    for (const [name, val] of Object.entries({
      name: dises[col],
      unit: numbers.unit,
      id: series.meta.id,
    })) {
      const all = val === undefined ? undefined : cellsOf(name);
      if (all) for (const place of own) all[place] = val;
    }
    own.forEach((place, at) => {
      const float = numbers.floats[at]!;
      times[place] = series.times[at]!;
      if (Number.isFinite(float)) return void (floats[place] = float);
      const val = cellOf(series.values, at)!;
      if (isKind(val, "na")) cellsOf("val")[place] = val;
      else if (isKind(val, "number")) cellsOf("val")[place] = num(val.value);
      else cellsOf("text")[place] = displayText(val);
    });
  });

  const names = ["ts", "name", "val", "unit", ...["id", "text"].filter((name) => cells.has(name))];
  const columnOf = (name: string): PackedColumn => {
    const isVal = name === "val" && floats.some((float) => !Number.isNaN(float));
    return {
      kind: isVal ? "number" : undefined,
      unit: undefined,
      zone: UTC,
      floats: isVal ? floats : nothing,
      others: cells.get(name),
    };
  };
  const metaOf = (name: string): Dict => (name === "ts" ? history.tsMeta : EMPTY_DICT);
  const head = makeHead(
    history.meta,
    names.map((name) => makeCol(name, metaOf(name))),
  );
  const block = new Block(head.colNames, [tsColumn(history, times), ...names.slice(1).map(columnOf)], size);
  return gridOf(head, rowsOfParts([block]));
}
