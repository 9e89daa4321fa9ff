import { displayText } from "../../dict/display-name";
import { attempt, noHistory } from "../../error/errors";
import { askFor, option, type Phrase, phrase } from "../../error/phrase";
import { counted, quote } from "../../error/show";
import { ignoreWarning, type Warn } from "../../error/warning";
import { cellOf, ColumnBuilder, isFilled, type PackedColumn } from "../../grid/columns/column";
import { type Field, textAt } from "../../header/field";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import { instantsAt, UTC, type Zone } from "../../value/time/zone";
import { atWall, inZone } from "../../value/time/zoned-date-time";
import { type Clock, stampOf } from "../choose/clocks";
import type { DayColumns } from "../choose/day-columns";
import { dayAt, dayOf, holdsDays, monthOf, readCells } from "../choose/time-parts";
import { type FineTimes, timeOf } from "../fine-times";
import { ORIGINS, WALL } from "../origin";
import { instantsOf, moveClosingMidnights, wallAt, wallOfPeriod, type Walls } from "../resolve/instants";
import { RowWalls, type ToldOfTimes, writtenOf } from "./row-walls";

/** What the reading of a table's times is told, and where it keeps what it finds. */
export interface ClockContext extends ToldOfTimes {
  /** The zone of local times. */
  readonly tz: Zone | undefined;
  /** Whether the caller has named the columns of the time. */
  readonly isNamed: boolean;
  readonly warn: Warn;
  readonly fine: FineTimes;
  /** The zones that the times came in, by name. */
  readonly zones: Map<string, Zone>;
  /** What the tables show of their stamps: that they start their periods, or end them. */
  readonly stamps: Set<"start" | "end" | undefined>;
}

type HasValue = (row: number) => boolean;

/** The instant of each row, or NaN. Rows that have values and no time get a warning. */
export function readClock(clock: Clock, hasValue: HasValue, context: ClockContext): Float64Array {
  const { whole, time, part } = clock;
  const stamp = stampOf(clock);
  const isEnd = stamp === "end";
  context.stamps.add(stamp);
  const rows = whole ? new RowWalls(clock.fields, context, context.zones) : readDays(clock, context);
  rows.readsEnds = clock.readsEnds === true;
  if (whole) rows.readColumn(whole);
  else if (time) addTimes(clock, rows, context);
  // A reader that had the zone has warned of the skipped and the repeated hour, so here their rows are only counted.
  const origin = whole && ORIGINS.get(whole.col);
  const isResolved = whole?.kind === "dateTime" && origin?.tz !== undefined && !origin.hasWalls;
  const isLater = isResolved || rows.bareDates.length > 0;
  if (!isLater) warnOfUntimed(clock.fields, rows, hasValue, context);
  if (origin?.isJoined && context.tz) moveJoinedMidnights(rows, context.tz);
  const { walls, zone, zones } = rows;
  if (!whole && !time)
    return walls.map((day) => (Number.isNaN(day) ? NaN : atWall(day, 0, zone).epochMillis));

  const mayBeEnds = whole ? isEnd : context.stamps.has("end");
  const areEnds: Walls["areEnds"] = part || (isEnd && time?.step) ? "sure" : mayBeEnds ? "maybe" : undefined;
  // An empty row in the skipped hour must not take the instant of one that has a value.
  const isVoid = (wall: number, row: number): boolean =>
    !hasValue(row) &&
    !Number.isNaN(wall) &&
    instantsAt(wall - 1, zone).length * instantsAt(wall, zone).length === 0;
  const filled = whole ? walls : walls.map((wall, row) => (isVoid(wall, row) ? NaN : wall));
  const warn = isResolved ? ignoreWarning : context.warn;
  const instants = instantsOf({ walls: filled, zone, zones, areEnds }, context.tz, hasValue, warn);
  if (rows.bareDates.length > 0) checkBareDates(whole!, rows.bareDates, instants, context.warn);
  if (isLater) warnOfUntimed(clock.fields, { walls: instants, lack: rows.lack }, hasValue, context);
  for (const [row, nanos] of rows.nanos) {
    const ts = Number.isNaN(instants[row]) ? undefined : inZone(instants[row]!, nanos, UTC);
    if (ts) instants[row] = timeOf(ts, context.fine);
  }
  return instants;
}

/** The end of each row's interval, or NaN. Rows keep their samples without one, so its faults get no warning. */
export function readEnds(
  clock: Clock,
  starts: Float64Array,
  context: ClockContext,
): Float64Array | undefined {
  const zones = new Map<string, Zone>();
  const quiet: ClockContext = { ...context, warn: ignoreWarning, zones, stamps: new Set() };
  const written = attempt(() => readClock(clock, () => true, quiet));
  const [zone = UTC] = zones.values();
  return written?.map((given, row) => {
    // A time of day that is before its start is on the next day, which need not be 24 hours later.
    const end =
      clock.time && given < starts[row]! ? atWall(wallAt(given, zone) + DAY_MS, 0, zone).epochMillis : given;
    return end >= starts[row]! ? end : NaN;
  });
}

/** A spreadsheet saves a midnight as a date alone. One that is out of order is more likely the total of its day. */
function checkBareDates(field: Field, rows: readonly number[], instants: Float64Array, warn: Warn): void {
  for (const row of rows) {
    let [before, after] = [row - 1, row + 1];
    while (instants[before] === instants[row]) before--;
    while (instants[after] === instants[row]) after++;
    const rises = (instants[row]! - instants[before]!) * (instants[after]! - instants[row]!);
    const edge = (instants[before]! - instants[before - 1]!) * (instants[row]! - instants[before]!);
    if (rises < 0 ? !(edge > 0) : edge < 0 && Number.isNaN(rises)) instants[row] = NaN;
  }
  const [first, ...rest] = rows.filter((row) => !Number.isNaN(instants[row]));
  if (first === undefined) return;
  const message = `In column ${field.col.name}, ${quote(textAt(field, first))} has no time of day, so it and any like it were taken as midnights`;
  warn({
    code: "midnight",
    message,
    count: rest.length + 1,
    line: first + 1,
    col: field.col.name,
    isHint: true,
  });
}

/** The midnight of each row's day. Days that are timestamps lend their zone if nothing else names one. */
function readDays({ fields, day = fields, time }: Clock, context: ClockContext): RowWalls {
  const [first, month, dayOfMonth] = day as [Field, Field?, Field?];
  const { kind, zone } = first.cells;
  const tz = context.tz ?? (kind === "dateTime" && zone.name !== WALL.name ? zone : undefined);
  const rows = new RowWalls(fields, { ...context, tz }, context.zones);
  if (month) {
    const months = readCells(month, monthOf);
    rows.walls = first.cells.floats.map((year, at) =>
      dayAt(year < 100 ? year + 2000 : year, months[at]!, dayOfMonth?.cells.floats[at] ?? 1),
    );
  } else if (holdsDays(first)) rows.walls = readCells(first, dayOf);
  else {
    rows.readColumn(first, true);
    rows.walls = rows.walls.map((wall) => (wall % DAY_MS === 0 ? wall : NaN));
  }
  const some = rows.walls.find(Number.isFinite);
  if (some !== undefined && !time?.zoneOf) rows.zone = rows.localZone(some);
  return rows;
}

/** Adds each row's time of day to its midnight. */
function addTimes(clock: Clock, rows: RowWalls, { stamps }: ClockContext): void {
  const { field, read, zoneOf, step } = clock.time!;
  const days = rows.walls;
  const clocks = readCells(field, read);
  const [minutes, seconds] = clock.finer!.map((each) =>
    readCells(each, (val) => parseFloat(displayText(val))),
  );
  const areEnds = stampOf(clock) === "end";
  if (!minutes && !step) moveClosingMidnights(days, clocks);
  if (clock.part || (!minutes && clocks.includes(DAY_MS) && !clocks.includes(0))) stamps.add("end");

  if (clock.part) {
    const { field: parts, count } = clock.part;
    const first = areEnds ? HOUR_MS : 0;
    rows.walls = days.map(
      (day, at) => day + clocks[at]! - first + (parts.cells.floats[at]! * HOUR_MS) / count,
    );
  } else if (step && !minutes) {
    const ends = new Map<number, number>();
    days.forEach((day, at) =>
      ends.set(day, Math.max(ends.get(day) ?? 0, clocks[at]! + (areEnds ? 0 : step) || 0)),
    );
    rows.walls = days.map(
      (day, at) => day + clocks[at]! && wallOfPeriod(day, clocks[at]!, ends.get(day)!, rows.zone, areEnds),
    );
  } else {
    days.forEach((day, at) => {
      const millis = clocks[at]! + (minutes?.[at] ?? 0) * MINUTE_MS + (seconds?.[at] ?? 0) * 1000;
      rows.set(at, day + Math.floor(millis), Math.round((millis % 1) * 1e6));
      if (zoneOf && !Number.isNaN(day + millis))
        rows.place(at, textAt(field, at), zoneOf(cellOf(field.cells, at)!) ?? {});
    });
  }
}

/** A date and a time that a reader has joined close their days as they would have apart. */
function moveJoinedMidnights(rows: RowWalls, tz: Zone): void {
  const isResolved = rows.zone === UTC;
  const walls = rows.walls.map((time) => (isResolved && !Number.isNaN(time) ? wallAt(time, tz) : time));
  const days = walls.map((wall) => Math.floor(wall / DAY_MS) * DAY_MS);
  const clocks = walls.map((wall, row) => wall - days[row]!);
  moveClosingMidnights(days, clocks);
  rows.walls = rows.walls.map((time, row) => {
    if (clocks[row] !== DAY_MS) return time;
    return isResolved ? atWall(days[row]! + DAY_MS, 0, tz).epochMillis : time + DAY_MS;
  });
}

/** The rows of a table that has a row for each day. */
export class DayRows {
  readonly #rows: RowWalls;
  readonly #context: ClockContext;

  constructor(clock: Clock, sets: readonly DayColumns[], context: ClockContext) {
    this.#rows = readDays(clock, context);
    this.#context = context;
    const hasValue: HasValue = (row) =>
      sets.some(({ fields }) => fields.some(({ cells }) => isFilled(cells, row)));
    warnOfUntimed(clock.fields, this.#rows, hasValue, context);
    context.stamps.add(sets[0]!.stamp);
  }

  /** The midnight of each row, on the wall. */
  get days(): Float64Array {
    return this.#rows.walls;
  }

  /** An instant and a value for each cell of some columns, row after row. */
  samplesOf({ fields, clocks, step, stamp }: DayColumns): { times: Float64Array; values: PackedColumn } {
    const { zone } = this.#rows;
    const walls = new Float64Array(this.days.length * fields.length).fill(NaN);
    const values = new ColumnBuilder(walls.length);
    const areEnds = stamp === "end";
    this.days.forEach((midnight, row) => {
      const last = fields.findLastIndex(({ cells }) => isFilled(cells, row));
      for (let at = 0; at <= last && !Number.isNaN(midnight); at++) {
        const val = cellOf(fields[at]!.cells, row);
        if (val === undefined) continue;
        values.set(row * fields.length + at, val);
        walls[row * fields.length + at] = step
          ? wallOfPeriod(midnight, clocks[at]!, (last + 1) * step, zone, areEnds)
          : midnight + clocks[at]!;
      }
    });
    const given: Walls = { walls, zone, areEnds: areEnds ? "sure" : undefined, perRow: fields.length };
    return {
      times: instantsOf(given, this.#context.tz, () => true, this.#context.warn),
      values: values.finish(),
    };
  }
}

function warnOfUntimed(
  fields: readonly Field[],
  { walls, lack }: Pick<RowWalls, "walls" | "lack">,
  hasValue: HasValue,
  context: ClockContext,
): void {
  let [first, count] = [-1, 0];
  for (let at = 0; at < walls.length; at++)
    if (Number.isNaN(walls[at]) && hasValue(at) && count++ === 0) first = at;
  if (count === 0) return;
  const text = fields
    .map(({ cells }) => writtenOf(cellOf(cells, first) ?? ""))
    .join(" ")
    .trim();
  const which = `row ${first + 1}, which has ${text === "" ? "none" : quote(text)}`;
  const col = fields[0]!.col.name;
  const why: Phrase = lack
    ? phrase`. In column ${col}, ${quote(lack.text)} ${lack.why}. ${lack.advice()}`
    : "";
  if (walls.every(Number.isNaN)) {
    const advice = context.timeFormat
      ? phrase`Correct the cells, or ${option("timeFormat")}`
      : context.dateOrder
        ? phrase`Check ${option("dateOrder")}, or say how it is written with ${askFor("timeFormat")}`
        : context.isNamed
          ? phrase`Say how it is written with ${askFor("timeFormat")}`
          : phrase`Name its columns with ${askFor("ts")}`;
    throw noHistory(phrase`No row has a usable time${why || phrase`, from ${which} on. ${advice}`}`);
  }
  const message = phrase`${counted(count, "row")} without a usable time ${count === 1 ? "was left out:" : "were left out. The first is"} ${which}${why}`;
  context.warn({ code: "left-out", message, count, line: first + 1, col });
}
