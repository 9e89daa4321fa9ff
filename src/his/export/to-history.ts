import type { FineTimes } from "../../clock/fine-times";
import { ORIGINS } from "../../clock/origin";
import { type ClockContext, readClock } from "../../clock/read/read-clock";
import { dictRemoveAll } from "../../dict/change";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { noHistory } from "../../error/errors";
import { askFor, phrase } from "../../error/phrase";
import { listed } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import { settingsOf } from "../../format/options";
import type { Col } from "../../grid/col";
import type { Grid } from "../../grid/grid";
import { checkedGrids } from "../../grid/make-grid";
import { fieldOf } from "../../header/field";
import type { SheetReadOptions, SheetSettings } from "../../sheet/settings";
import { UTC, type Zone } from "../../value/time/zone";
import { sharedTags } from "../join";
import { exclusiveEnds } from "../mode/intervals";
import { type HisModeOptions, withModes } from "../mode/modes";
import { Findings, type HisWarningOptions } from "../series/findings";
import { filledCellsOf } from "../series/from-grid";
import { disOf, type History, type Series } from "../series/history";
import { recall } from "../series/knowledge";
import { timesAt } from "../series/samples";
import { gridOfHistory } from "../series/to-grid";
import { findFarTimes, warnOfOverlap } from "./doubts";
import { merged, type Piece, renamedLike } from "./merge";
import { type Feed, piecesOf } from "./pieces";
import { type ColumnOptions, feedsOf } from "./shapes";

/** How {@link toHistory} reads an export. What no option names is found in it. */
export interface ToHistoryOptions extends ColumnOptions, HisModeOptions, HisWarningOptions {
  /** The history's zone, and that of dates and times that have none. Default: the one that the grid was read with. */
  readonly tz?: string;
}

/**
 * Makes a history of trend or meter exports: a column `ts`, ascending, without repeats and in one zone, and a column
 * `v0`, `v1`, … for each series. An export may be wide or long, or have a time column for each point or a row for each
 * day. Series of one name in several grids are one. The `line` of a warning is a row of its grid.
 *
 * @example
 * toHistory(readCsv(text, { tz: "Chicago" }));
 */
export function toHistory(grids: Grid | readonly Grid[], options?: ToHistoryOptions): Grid {
  const given = optionsOf(options);
  const maker = new HistoryMaker(given);
  const warn = warnerOf(given);
  for (const grid of checkedGrids([grids].flat())) maker.add(grid, warn);
  return gridOfHistory(maker.finish(warn));
}

/** Gathers the samples of exports, one after the other. */
export class HistoryMaker {
  readonly #options: ToHistoryOptions;
  readonly #settings: SheetSettings;
  readonly #metas: Dict[] = [];
  readonly #pieces: (readonly Piece[])[] = [];
  readonly #fine: FineTimes = new Map();
  readonly #zones = new Map<string, Zone>();
  #zone: Zone | undefined;

  /** `told` has the options that the exports are read with, for the text that is typed here. */
  constructor(options: ToHistoryOptions, told: SheetReadOptions = {}) {
    this.#options = options;
    this.#settings = settingsOf({ ...told, tz: options.tz });
    this.#zone = this.#settings.tz;
  }

  /** `options` name the columns of this export, where its reader has renamed some. */
  add(grid: Grid, warn: Warn, options: ColumnOptions = this.#options): void {
    const told = grid.cols.map((col) => ORIGINS.get(col)?.tz).find(Boolean);
    const tz = this.#options.tz === undefined ? (told ?? this.#zone) : this.#zone;
    this.#zone ??= told;
    const { ts, point, val } = options;
    const stamps: ClockContext["stamps"] = new Set();
    const context = {
      ...this.#settings,
      tz,
      isNamed: ts !== undefined,
      warn,
      fine: this.#fine,
      zones: this.#zones,
      stamps,
    };
    const isReady = (ts ?? "ts") === "ts" && !point && !val && isOfAServer(grid);
    const feeds = isReady
      ? feedsOfServer(grid, context)
      : grid.size > 0
        ? feedsOf(grid, options, context)
        : [];
    if (feeds.length === 0) warn({ code: "left-out", message: "There are no rows", line: 1 });
    this.#metas.push(isReady && feeds.length === 1 ? dictMerge(grid.meta, { id: null }) : grid.meta);
    const shownStamp = (["end", "start"] as const).find((side) => stamps.has(side));
    const pieces = feeds.flatMap((feed) =>
      piecesOf({ known: { shownStamp }, ...feed }, this.#settings.gapOf, warn),
    );
    this.#pieces.push(renamedLike(pieces, this.#pieces[0] ?? []));
  }

  /** `getsZone` says that the history will be put into another zone, so that its own does not matter. */
  finish(warn: Warn, getsZone = false): History {
    const [first = UTC, second] = this.#zones.values();
    if (!this.#zone && second && !getsZone) {
      const message = phrase`The times are in ${listed([...this.#zones.keys()])}, and the history is in the first of these. Name its zone with ${askFor("tz")}`;
      warn({ code: "tz", message, line: 1 });
    }
    const base = { zone: this.#zone ?? first, fine: this.#fine };
    warnOfOverlap(this.#pieces, warn);
    const conflicts = new Findings(base);
    const series = withExclusiveEnds(merged(this.#pieces.flat(), conflicts, warn), base.zone);
    if (series.length === 0) throw noHistory("There are no samples, so this is no history");
    const advice = phrase`. If these are different points, name the columns that tell them apart with ${askFor("point")}`;
    conflicts.report(warn, "conflict", [
      "The later row wins",
      this.#options.point === undefined ? advice : "",
    ]);
    const farTimes = new Findings(base);
    findFarTimes(series, farTimes);
    farTimes.report(warn, "far-time", "It was kept. If its year is mistyped, correct it");
    return withModes(
      { ...base, meta: sharedTags(this.#metas), tsMeta: EMPTY_DICT, series },
      this.#options.mode,
    );
  }
}

/** Whether a grid has the columns of a `hisRead`, which are series whatever they hold. */
function isOfAServer({ cols, meta }: Grid): boolean {
  const others = cols.filter(({ name }) => name !== "ts");
  const isSeries = ({ name, meta: own }: Col, at: number): boolean =>
    own.id !== undefined ||
    (name === "val" && others.length === 1 && meta.id !== undefined) ||
    (name === `v${at}` && own.get("dis") !== "#" && own.get("dis") !== String(at));
  return others.length > 0 && others.length < cols.length && others.every(isSeries);
}

/** The columns of a wide export share their ends, which are then worked out once. */
function withExclusiveEnds(all: readonly Series[], zone: Zone): Series[] {
  const known = new Map<Float64Array, Float64Array>();
  return all.map((series) => {
    const { times, edges, shownStamp } = series;
    if (!edges || shownStamp !== "start") return series;
    if (!known.has(edges)) known.set(edges, exclusiveEnds(times, edges, zone));
    return { ...series, edges: known.get(edges) };
  });
}

/** Walks the rows once, since such a grid may be mostly empty. */
function feedsOfServer(grid: Grid, context: ClockContext): Feed[] {
  const ts = fieldOf(grid, grid.col("ts")!, 0);
  const times =
    grid.size > 0
      ? readClock({ fields: [ts], whole: ts }, (row) => grid.at(row)!.size > 0, context)
      : new Float64Array(0);
  const cols = grid.cols.filter((col) => col !== ts.col);
  return filledCellsOf(
    grid,
    cols.map(({ name }) => name),
  ).map(({ rows, values }, at) => {
    const meta = dictMerge(cols.length === 1 ? { id: grid.meta.id } : null, cols[at]!.meta);
    const { name } = cols[at]!;
    const own = rows ? timesAt(times, rows) : times;
    const { edges, ...known } = recall(cols[at]!, own);
    return {
      times: own,
      edges,
      known,
      values,
      col: name,
      name: disOf({ name, meta }),
      meta: dictRemoveAll(meta, ["dis"]),
      isTyped: true,
    };
  });
}
