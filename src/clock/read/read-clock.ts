import { displayText } from "../../dict/display-name";
import { counted, quote } from "../../error/show";
import { heldWarnings } from "../../sheet/read-again";
import { headerZone } from "../spelling/zone-text";
import type { GapOf } from "../../sheet/cells/words";
import { readColumn } from "../../his/export/read-column";
import { ignoreWarning, type Warn, type Warning } from "../../error/warning";
import type { PackedColumn } from "../../grid/columns/column";
import { columnOf } from "../../grid/columns/parts";
import { isKind } from "../../value/kinds";
import { DAY_MS, MINUTE_MS } from "../../value/time/calendar";
import { fixedZone, instantsAt, UTC, type Zone, zoneOfOffset } from "../../value/time/zone";
import { atWall, wallOf, zoneOf } from "../../value/time/zoned-date-time";
import { HOUR_MS } from "../../his/periods";
import { timesOf } from "../../his/series/from-grid";
import { type FineTimes, noHistory } from "../../his/series/history";
import { othersOf } from "../../his/series/samples";
import { type Clock, stampOf } from "../choose/clocks";
import { epochDigitsOf, epochTimes, holdsSerials } from "../choose/counts";
import { type Field, textAt } from "../../header/field";
import { instantsOf, instantsOfEnds, moveClosingMidnights, wallOfPeriod } from "../resolve/instants";
import { clockOfText, dayAt, dayOf, holdsDays, monthOf, readCells } from "../choose/time-parts";

/** What the reading of one export is told, and where it keeps what it finds. */
export interface ExportContext {
  /** The zone of local times. */
  readonly tz: Zone | undefined;
  readonly warn: Warn;
  readonly fine: FineTimes;
  /** The zones that the times came in, by name. */
  readonly zones: Map<string, Zone>;
  /** The columns whose text has been read again, so that what a reader said of it no longer holds. */
  readonly settled: Set<string>;
  /** What the exports show of their stamps: that they start their periods, or end them. */
  readonly stamps: Set<"start" | "end" | undefined>;
  /** Knows the words of the `na` option too. */
  readonly gapOf: GapOf;
}

/** Reads text as timestamps by the rules of a sheet. If none is one, the reason is the error. */
function reread(field: Field, tz: Zone | undefined, { warn, settled }: ExportContext): PackedColumn {
  const texts = Array.from(field.cells.floats, (_, at) => textAt(field, at));
  const warnings: Warning[] = [];
  const columns = holdsSerials(field, true) ? ({ ts: "serialDate" } as const) : undefined;
  const options = { tz: tz?.name, timestamp: [field.col.dis], columns };
  const grid = readColumn(field.col.dis, texts, options, (warning) => {
    const message = warning.message
      .replace(/^In column ts/, `In column ${field.col.name}`)
      .replace(/, so it and any like it stay text/, "");
    warnings.push({ ...warning, message, col: field.col.name });
  });
  const column = columnOf(grid, "ts");
  if (column.kind !== "dateTime" && !othersOf(column).some((val) => isKind(val, "dateTime")))
    throw noHistory(
      `No row has a usable time. ${warnings[0]?.message ?? "Name its columns with ts (--ts COL or --ts DATE,TIME)"}`,
    );
  warnings.forEach((warning) => warn(warning));
  settled.add(field.col.name);
  return column;
}

function wholeTimes(field: Field, reading: ExportContext): Float64Array {
  const digits = epochDigitsOf(field);
  if (digits !== undefined) {
    reading.settled.add(field.col.name);
    return epochTimes(field, digits, reading.fine);
  }
  const column = field.kind === "dateTime" ? field.cells : reread(field, reading.tz, reading);
  if (column.kind === "dateTime") reading.zones.set(column.zone.name, column.zone);
  for (const val of othersOf(column))
    if (isKind(val, "dateTime") && !reading.zones.has(val.tz)) reading.zones.set(val.tz, zoneOf(val));
  return timesOf(column, reading.fine);
}

/** Timestamps that a header calls ends, read again if the clocks' changes cost some of them. */
function wholeEnds(field: Field, reading: ExportContext): Float64Array {
  const times = wholeTimes(field, reading);
  const { kind, zone } = field.cells;
  if (kind !== "dateTime" || zone.name !== reading.tz?.name) return times;
  const walls = readCells(field, (val) => (isKind(val, "dateTime") ? wallOf(val) : NaN));
  walls.forEach((wall, at) => {
    // A time that the clocks skip is still text. Its day is that of the row before, or of the one after.
    const clock = Number.isNaN(wall)
      ? clockOfText(/\d\d?:\d\d.*/.exec(textAt(field, at))?.[0] ?? "")
      : undefined;
    const near = [walls[at - 1], walls[at + 1]].find(Number.isFinite);
    if (!clock || near === undefined) return;
    const found = near - (near % DAY_MS) + clock.millis;
    if (instantsAt(found, zone).length === 0) walls[at] = found;
  });
  const ends = instantsOfEnds(walls, times, zone, ignoreWarning);
  if (ends) reading.settled.add(field.col.name);
  return ends ?? times;
}

/** The midnight of each row's day, on the wall. */
export function daysOf([first, month, day]: readonly Field[], reading: ExportContext): Float64Array {
  if (!month)
    return readCells(holdsDays(first!) ? first! : { ...first!, cells: reread(first!, UTC, reading) }, dayOf);
  const months = readCells(month, monthOf);
  return first!.cells.floats.map((year, at) =>
    dayAt(year < 100 ? year + 2000 : year, months[at]!, day?.cells.floats[at] ?? 1),
  );
}

/** The zone on whose clocks some columns give their times: the one that a header names, or else the one of the option. */
export function zoneOfFields(fields: readonly Field[], reading: ExportContext): Zone {
  const { zone, offset } = fields.map(({ col }) => headerZone(col.dis)).findLast(Boolean) ?? {};
  const stamped = fields[0]!.kind === "dateTime" ? fields[0]!.cells.zone : undefined;
  const found = offset === undefined ? (zone ?? reading.tz ?? stamped) : fixedZone("", offset);
  if (!found)
    throw noHistory(
      `The times in ${fields.map(({ col }) => quote(col.dis)).join(" and ")} have no time zone. Name the zone with tz (--tz New_York)`,
    );
  const named = offset === undefined ? found : zoneOfOffset(offset);
  reading.zones.set(named.name, named);
  return found;
}

function localWalls(clock: Clock, zone: Zone, reading: ExportContext): Float64Array {
  const days = daysOf(clock.day!, reading);
  if (!clock.time) return days;
  const {
    field,
    reading: { read, step },
  } = clock.time;
  const clocks = readCells(field, read);
  reading.settled.add(field.col.name);
  const [minutes, seconds] = clock.finer!.map((each) =>
    readCells(each, (val) => parseFloat(displayText(val))),
  );
  if (clock.part) {
    const { field: parts, count } = clock.part;
    const first = stampOf(clock) === "end" ? HOUR_MS : 0;
    reading.stamps.add("end");
    return days.map((day, at) => day + clocks[at]! - first + (parts.cells.floats[at]! * HOUR_MS) / count);
  }
  if (!minutes && !step) moveClosingMidnights(days, clocks);
  if (!minutes && clocks.includes(DAY_MS) && !clocks.includes(0)) reading.stamps.add("end");
  if (minutes || !step)
    return days.map(
      (day, at) => day + clocks[at]! + (minutes?.[at] ?? 0) * MINUTE_MS + (seconds?.[at] ?? 0) * 1000,
    );
  const areEnds = stampOf(clock) === "end";
  const ends = new Map<number, number>();
  days.forEach((day, at) =>
    ends.set(day, Math.max(ends.get(day) ?? 0, clocks[at]! + (areEnds ? 0 : step) || 0)),
  );
  return days.map(
    (day, at) => day + clocks[at]! && wallOfPeriod(day, clocks[at]!, ends.get(day)!, zone, areEnds),
  );
}

/** The time of each row, or NaN. Rows that have values and no time get a warning. */
export function readClock(
  clock: Clock,
  hasValue: (row: number) => boolean,
  reading: ExportContext,
): Float64Array {
  const zone = clock.whole ? undefined : zoneOfFields(clock.fields, reading);
  const areEnds = stampOf(clock) === "end";
  reading.stamps.add(stampOf(clock));
  const read = zone
    ? localWalls(clock, zone, reading)
    : (areEnds ? wholeEnds : wholeTimes)(clock.whole!, reading);
  warnOfUntimed(clock.fields, read, hasValue, reading.warn);
  if (!zone) return read;
  if (!clock.time) return midnightsOf(read, zone);
  const walls = read.map((wall, at) => (hasValue(at) ? wall : NaN));
  if (clock.part || (areEnds && clock.time.reading.step !== undefined))
    return instantsOf({ walls, areEnds: true }, zone, reading.warn);
  const { hold, confirm } = heldWarnings(reading.warn);
  const usual = instantsOf({ walls }, zone, hold);
  const ends = reading.stamps.has("end") ? instantsOfEnds(walls, usual, zone, reading.warn) : undefined;
  if (!ends) confirm();
  return ends ?? usual;
}

const midnightsOf = (days: Float64Array, zone: Zone): Float64Array =>
  days.map((day) => (Number.isNaN(day) ? NaN : atWall(day, 0, zone).epochMillis));

export function warnOfUntimed(
  fields: readonly Field[],
  times: Float64Array,
  hasValue: (row: number) => boolean,
  warn: Warn,
): void {
  let [first, count] = [-1, 0];
  for (let at = 0; at < times.length; at++)
    if (Number.isNaN(times[at]) && hasValue(at) && count++ === 0) first = at;
  if (count === 0) return;
  const text = fields
    .map((field) => textAt(field, first))
    .join(" ")
    .trim();
  const which = `row ${first + 1}, which has ${text === "" ? "none" : quote(text)}`;
  if (times.every(Number.isNaN))
    throw noHistory(
      `No row has a usable time, from ${which} on. Name its columns with ts (--ts COL or --ts DATE,TIME)`,
    );
  const message = `${counted(count, "row")} without a usable time ${count === 1 ? "was left out:" : "were left out. The first is"} ${which}`;
  warn({ code: "left-out", message, line: first + 1, col: fields[0]!.col.name });
}
