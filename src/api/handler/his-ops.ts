import { toSpan } from "../../coerce/to-span";
import type { Dict } from "../../dict/dict";
import { type DictInput, makeDict } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { HaystackError, invalidValue } from "../../error/errors";
import { listed } from "../../error/show";
import { checkedGrid, joinBatches } from "../../format/io/in-memory";
import type { Batches } from "../../format/io/write-stream";
import { hasNaN } from "../../grid/columns/column";
import { columnOf } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import { makeDictsGrid, makeEmptyGrid } from "../../grid/make-grid";
import { isOpenRange, parseRange } from "../../his/range";
import { packed, valsOf } from "../../his/series/samples";
import { labelOf } from "../../point/links";
import { isKind } from "../../value/kinds";
import { toTimeZone } from "../../value/time/clock";
import { dateTime, zoneNamed } from "../../value/time/make-time";
import type { Span } from "../../value/time/span";
import { batchOf, samplesGrid } from "../samples";
import type { Caller } from "./gate";
import { arg, badRequest, idsIn, onlyRow, optionalArg, pointsMarked, refuseReadOnly } from "./op";
import { checkedWrites, zoneOfPoint } from "./point-checks";
import type { Store } from "./store";

/** A store is asked for samples up to here, if a range has no end. */
const FAR_FUTURE = new Date("9000-01-01T00:00:00Z");

export async function hisWrite(store: Store, grid: Grid, caller: Caller): Promise<Grid> {
  refuseReadOnly(caller);
  const writes = (await checkedWrites(store, grid)).filter(({ samples }) => samples.size > 0);
  if (writes.length > 0) await store.hisWrite!(writes);
  return makeEmptyGrid();
}

export async function hisRead(store: Store, grid: Grid, clock: () => number): Promise<Batches> {
  const isBatch = grid.meta.has("range");
  const args = isBatch ? grid.meta : onlyRow(grid);
  const ids = isBatch ? idsIn(grid) : [arg(args, "id", "ref")];
  if (ids.length === 0) throw badRequest("The request has no id");
  const points = await pointsMarked("his", store, ids);
  const tz = isBatch ? optionalArg(args, "tz", "str") : undefined;
  const span = await spanOf(
    store,
    points,
    rangeIn(args),
    tz === undefined ? sharedZone(points) : zoneNamed(tz).name,
    clock,
  );
  const meta = makeDict({ hisStart: span.start, hisEnd: span.end });
  if (!isBatch) return samplesOf(store, points[0]!, span, dictMerge({ id: points[0]!.id }, meta));

  const all: Grid[] = [];
  for (const point of points)
    all.push(await joinBatches(samplesOf(store, point, span, makeDict({ id: point.id }))));
  return batchOf(all).addMeta(meta);
}

/** In the query of a GET, a range of one date or one timestamp is read as that value. */
function rangeIn(args: Dict): string {
  const range = args.get("range");
  return isKind(range, "date") || isKind(range, "dateTime") ? range.toString() : arg(args, "range", "str");
}

function sharedZone(points: readonly Dict[]): string {
  const zones = [...new Set(points.map((point) => zoneOfPoint(point).name))];
  if (zones.length === 1) return zones[0]!;
  throw new HaystackError(
    "tz",
    `The points are in ${listed(zones)}. Name one zone as tz in the request's meta`,
  );
}

/** A range without an end goes to the present, or past the last sample if that is later, as a forecast's is. */
async function spanOf(
  store: Store,
  points: readonly Dict[],
  range: string,
  tz: string,
  clock: () => number,
): Promise<Span> {
  const span = parseRange(range, { tz, clock });
  if (!isOpenRange(range)) return span;
  const future = toSpan([span.end, dateTime(FAR_FUTURE, tz)]);
  let { end } = span;
  for (const point of points) {
    const last = (await joinBatches(samplesOf(store, point, future))).at(-1)?.require("ts", "dateTime");
    if (last && last.epochMillis >= end.epochMillis) end = last.plus("1sec");
  }
  return toSpan([span.start, end]);
}

/** What a store has of a point, in the span's zone and with one meta. There is at least one batch. */
async function* samplesOf(store: Store, point: Dict, span: Span, meta?: Dict): AsyncGenerator<Grid> {
  const result = await store.hisRead!(point, span);
  const isRows = Array.isArray(result) && !isKind(result[0], "grid");
  const given = isRows ? makeDictsGrid(null, result as DictInput[]) : (result as Batches);
  const zone = zoneNamed(span.tz);
  let isEmpty = true;
  for await (const batch of isKind(given, "grid") ? [given] : given) {
    if (checkedGrid(batch).size === 0) continue;
    if (!batch.col("ts") || !batch.col("val"))
      throw invalidValue(`The store gave no ts and val for ${labelOf(point)}`);
    const times = columnOf(batch, "ts");
    const isPacked = times.kind === "dateTime" && !hasNaN(times.floats);
    isEmpty = false;
    yield samplesGrid(
      isPacked ? { ...times, zone } : packed(valsOf(times).map((ts) => toTimeZone(ts as never, span.tz))),
      columnOf(batch, "val"),
      meta,
    );
  }
  if (isEmpty) yield samplesGrid(packed([]), packed([]), meta);
}
