// The samples of one point, and the two forms of a hisWrite request, as both ends see them.
import { dictMerge } from "../dict/merge";
import { zoneOf } from "../value/time/zoned-date-time";
import { type Dict, EMPTY_DICT } from "../dict/dict";
import { HaystackError } from "../error/errors";
import { listed } from "../error/show";
import { type Col, makeCol } from "../grid/col";
import { Block } from "../grid/columns/block";
import { gathered, type PackedColumn } from "../grid/columns/column";
import { columnOf, rowsOfParts } from "../grid/columns/parts";
import { type Grid, gridOf } from "../grid/grid";
import { makeHead } from "../grid/head";
import { realCols } from "../grid/table";
import { joinedHistory } from "../his/join";
import { type FilledCells, filledCellsOf, historyOf } from "../his/series/from-grid";
import { gridOfHistory } from "../his/series/to-grid";
import { isKind } from "../value/kinds";
import type { Ref } from "../value/ref";

/** A grid of `ts` and some columns of values. */
export function gridOfColumns(
  meta: Dict,
  times: PackedColumn,
  cols: readonly Col[],
  values: readonly PackedColumn[],
): Grid {
  const head = makeHead(meta, [makeCol("ts", EMPTY_DICT), ...cols]);
  return gridOf(head, rowsOfParts([new Block(head.colNames, [times, ...values], times.floats.length)]));
}

/** A grid of `ts` and `val`. */
export const samplesGrid = (times: PackedColumn, values: PackedColumn, meta: Dict = EMPTY_DICT): Grid =>
  gridOfColumns(meta, times, [makeCol("val", EMPTY_DICT)], [values]);

/** The answers to some `hisRead`s side by side, as a batch answers: `ts`, then `v0`, `v1` and so on, each with its id. */
export function batchOf(
  answers: readonly Grid[],
  metaOf: (meta: Dict, at: number) => Dict = (meta) => meta,
): Grid {
  const all = joinedHistory(answers.map(historyOf));
  // The first answer's span and zone count, even if it has no rows.
  const [hisStart, hisEnd] = ["hisStart", "hisEnd"].map((tag) => answers[0]?.meta.get(tag));
  const joined = isKind(hisStart, "dateTime")
    ? { ...all, zone: zoneOf(hisStart), meta: dictMerge(all.meta, { hisStart, hisEnd }) }
    : all;
  return gridOfHistory({
    ...joined,
    series: joined.series.map((each, at) => ({ ...each, name: `v${at}`, meta: metaOf(each.meta, at) })),
  });
}

/** A column of values, and the point that it is for. */
export interface Target {
  readonly id: Ref;
  readonly col: string;
}

const noRequest = (why: string): HaystackError =>
  new HaystackError("bad-request", `This is no hisWrite request: ${why}`);

/** The points of a `hisWrite` request. A single one is named in the grid's meta, and those of a batch in the columns'. */
export function targetsOf(request: Grid): Target[] {
  const cols = realCols(request).filter(({ name }) => name !== "ts");
  if (request.size > 0 && !request.col("ts")) throw noRequest("it has no column ts");
  const { id } = request.meta;
  if (id && cols.length > 1)
    throw noRequest(`it names one point, but has the values ${listed(cols.map(({ name }) => name))}`);
  if (cols.length === 0 && (request.size > 0 || !id)) throw noRequest("it has no column of values");
  if (id) return [{ id, col: cols[0]?.name ?? "val" }];
  const nameless = cols.filter(({ meta }) => !isKind(meta.get("id"), "ref")).map(({ name }) => name);
  if (nameless.length > 0)
    throw noRequest(
      `no point's id, as a Ref, is in the meta of the grid or of the column ${listed(nameless, 3)}`,
    );
  return cols.map(({ name, meta }) => ({ id: meta.id!, col: name }));
}

/** The cells of a column that have a value, with the `ts` of their rows. */
export interface TargetSamples extends Target, FilledCells {
  readonly times: PackedColumn;
}

/** The samples for each point of a `hisWrite` request. */
export function samplesIn(request: Grid): TargetSamples[] {
  const targets = targetsOf(request);
  const times = columnOf(request, "ts");
  return filledCellsOf(
    request,
    targets.map(({ col }) => col),
  ).map((cells, at) => ({
    ...targets[at]!,
    ...cells,
    times: cells.rows ? gathered(times, cells.rows) : times,
  }));
}
