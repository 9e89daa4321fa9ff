import { bestOf, chooseClocks, type Clock, endClockOf } from "../../clock/choose/clocks";
import { isDayCount } from "../../clock/choose/counts";
import { type DayColumns, dayColumnsOf } from "../../clock/choose/day-columns";
import { holdsDays } from "../../clock/choose/time-parts";
import { ORIGINS } from "../../clock/origin";
import { type ClockContext, DayRows, readClock, readEnds } from "../../clock/read/read-clock";
import { dictRemoveAll } from "../../dict/change";
import { makeDict } from "../../dict/make-dict";
import { noHistory } from "../../error/errors";
import { askFor, phrase } from "../../error/phrase";
import { listed } from "../../error/show";
import { isFilled } from "../../grid/columns/column";
import type { Grid } from "../../grid/grid";
import { type ColInput, nameOf } from "../../grid/table";
import { type Field, fieldOf } from "../../header/field";
import { keysIn, requiredColumn } from "../../header/find-column";
import { headerUnit } from "../../value/unit/unit-spellings";
import { warnOfLeftOut } from "./doubts";
import type { Feed } from "./pieces";
import { type Points, pointsNamedBy, pointsOf } from "./point-columns";
import { clocksBeside, holdsSamples, holdsUnits, unitsOf, valueFields } from "./roles";
import { isNameless, namesOf } from "./series-names";

/** The columns of an export that a caller names, by tag name or header. */
export interface ColumnOptions {
  /** The time: a column of timestamps, or one of dates and one of times. */
  readonly ts?: ColInput | readonly ColInput[];
  /** The column with the points' names in a long log, or several that make the name together. */
  readonly point?: ColInput | readonly ColInput[];
  /** The columns of values. The others are then left out without a warning. */
  readonly val?: ColInput | readonly ColInput[];
}

/** An export's columns, and those that options name. */
interface Sheet {
  readonly grid: Grid;
  readonly fields: readonly Field[];
  readonly clocks: readonly Clock[];
  /** The columns that are no part of a clock. */
  readonly rest: readonly Field[];
  readonly point: readonly Field[] | undefined;
  readonly val: readonly Field[] | undefined;
}

interface Found {
  readonly feeds: readonly Feed[];
  readonly used: readonly (Field | undefined)[];
  /** The columns that give the ends of the intervals. */
  readonly ends?: readonly Field[] | undefined;
}

function without(fields: readonly Field[], others: readonly (Field | undefined)[] = []): Field[] {
  const taken = new Set(others);
  return fields.filter((field) => !taken.has(field));
}

const headersOf = (fields: readonly Field[]): string => listed(fields.map(({ col }) => col.dis));

/** Finds the shape of an export, and warns of the columns that it has no place for. */
export function feedsOf(grid: Grid, options: ColumnOptions, context: ClockContext): readonly Feed[] {
  const fields = grid.cols.map((col, index) => fieldOf(grid, col, index));
  const [ts, point, val] = (["ts", "point", "val"] as const).map((option) => {
    const cols = [options[option] ?? []]
      .flat()
      .map(nameOf)
      .flatMap((key) => (typeof key === "string" ? keysIn(grid.cols, key) : key))
      .map((key) => requiredColumn(grid.cols, option, key));
    return cols.length > 0 ? cols.map((col) => fields[grid.cols.indexOf(col)]!) : undefined;
  });
  const named = [...(point ?? []), ...(val ?? [])];
  const { clocks, rest } = chooseClocks(without(fields, named), ts);
  if (clocks.length === 0)
    throw noHistory(
      phrase`No column holds times, so this is no history. Name them with ${askFor("ts")}. The columns are ${headersOf(fields)}`,
    );
  const sheet = {
    grid,
    fields,
    clocks,
    rest: without(fields, without(fields, [...rest, ...named])),
    point,
    val,
  };

  const [{ time, whole }] = clocks as [Clock];
  const mayBeDays = !time && (!whole || holdsDays(whole) || whole.kind === "str" || isDayCount(whole));
  const sets = mayBeDays ? dayColumnsOf(val ?? sheet.rest) : [];
  const {
    used,
    feeds,
    ends = [],
  } = sets.length > 0 ? rowForEachDay(sheet, sets, context) : rowForEachTime(sheet, context);
  const [left, ofEnds] = [without(fields, [...used, ...ends]), without(ends, used)];
  if (ofEnds.length > 0 && !val) {
    const message = `The intervals are stamped with their starts. The ends in ${headersOf(ofEnds)} only count where amounts are shared out, integrated or written to a point`;
    context.warn({ code: "left-out", message, line: 1, col: ofEnds[0]!.col.name, isHint: true });
  }
  if (left.length > 0 && !val) {
    const mayName = left.some((field) => field.kind === "str" && new Set(field.sample).size > 1);
    const names =
      mayName && !point ? phrase`. If one tells points apart, name it with ${askFor("point")}` : "";
    const message = phrase`Left out the column${left.length > 1 ? "s" : ""} ${headersOf(left)}. To choose the columns of values, name each with ${askFor("val")}${names}`;
    context.warn({
      code: "left-out",
      message,
      count: left.length,
      line: 1,
      col: left[0]!.col.name,
      example: headersOf(left),
    });
  }
  warnOfLeftOut(left, feeds, context);
  return feeds;
}

function pointsIn(
  sheet: Sheet,
  among: readonly Field[],
  times: () => Float64Array,
  isBesideDays: boolean,
): Points | undefined {
  if (sheet.point) return pointsNamedBy(sheet.point, sheet.rest);
  const values = sheet.val ?? valueFields(among);
  const others = without(among, values).filter((field) => !holdsUnits(field));
  const isUnitAlone = ({ col }: Field): boolean => col.meta.has("unit") && headerUnit(col.dis) !== undefined;
  const lacksNames = isBesideDays || values.some(isNameless) || among.some(isUnitAlone);
  const points = pointsOf(others, times(), lacksNames, isBesideDays);
  // Names need a column of values beside them.
  const hasValues = isBesideDays || values.length > 0 || without(others, points?.fields).some(holdsSamples);
  return hasValues ? points : undefined;
}

function rowForEachDay(sheet: Sheet, sets: readonly DayColumns[], context: ClockContext): Found {
  const clock = bestOf(sheet.clocks);
  const timed = sets.flatMap(({ fields }) => fields);
  const others = without(sheet.rest, timed);
  const rows = new DayRows(clock, sets, context);
  const points = pointsIn({ ...sheet, val: undefined }, others, () => rows.days, true);
  const units = sets.length === 1 ? others.find(holdsUnits) : undefined;

  const feeds = sets.map((set) => {
    const [{ col }] = set.fields as [Field];
    return {
      ...rows.samplesOf(set),
      leavesMisfits: ORIGINS.get(col)?.leavesMisfits,
      perRow: set.fields.length,
      col: col.name,
      name: set.label || "Value",
      suffix: sets.length > 1 ? set.label : "",
      meta: makeDict({ unit: col.meta.get("unit") ?? headerUnit(set.label) }),
      points,
      units,
    };
  });

  return {
    feeds,
    used: [...clock.fields, ...timed, ...(points?.fields ?? []), points?.ids, units],
  };
}

/** Wide, long and paired exports. */
function rowForEachTime(sheet: Sheet, context: ClockContext): Found {
  const { grid, rest, clocks } = sheet;
  const headed = new Set(valueFields(rest));
  const possible =
    sheet.val ?? without(rest, sheet.point).filter((field) => holdsSamples(field) || headed.has(field));
  const best = new Map<readonly Clock[], Clock>();
  const clockBeside = new Map<Field, Clock>();
  const timed = new Map<Clock, Field[]>();
  for (const [field, beside] of clocksBeside(possible, clocks)) {
    const clock = best.get(beside) ?? best.set(beside, bestOf(beside)).get(beside)!;
    clockBeside.set(field, clock);
    if (!timed.get(clock)?.push(field)) timed.set(clock, [field]);
  }
  const read = new Map<Clock, Float64Array>();
  const timesOf = (clock: Clock): Float64Array => {
    const own = timed.get(clock) ?? possible;
    const hasValue = (row: number): boolean => own.some(({ cells }) => isFilled(cells, row));
    return read.get(clock) ?? read.set(clock, readClock(clock, hasValue, context)).get(clock)!;
  };
  const first = clockBeside.get(possible[0]!) ?? bestOf(clocks);
  const isPaired = valueFields(possible).length > 1 && timed.size > 1;
  const points = isPaired && !sheet.point ? undefined : pointsIn(sheet, rest, () => timesOf(first), false);

  const unnamed = without(possible, points?.fields);
  const values = points && !sheet.val && valueFields(unnamed).length === 1 ? valueFields(unnamed) : unnamed;
  if (values.length === 0)
    throw noHistory(
      phrase`No column holds numbers or states, so this is no history. Name the values with ${askFor("val")}. The columns are ${listed(grid.cols.map(({ dis }) => dis))}`,
    );
  const clockOf = (field: Field): Clock => (points ? first : clockBeside.get(field)!);
  const hasSeveral = values.some((field) => clockOf(field) !== first);
  const names = namesOf(values, grid.meta, (field) =>
    hasSeveral ? clockOf(field).fields.at(-1)!.col.dis : undefined,
  );
  const units = unitsOf(values, without(rest, [...values, ...(points?.fields ?? [])]).filter(holdsUnits));
  const endClock = hasSeveral
    ? undefined
    : endClockOf(first, without(sheet.fields, [...first.fields, ...values]));
  const edges = endClock && readEnds(endClock, timesOf(first), context);
  const feeds = values.map((field, at) => ({
    edges,
    times: timesOf(clockOf(field)),
    values: field.cells,
    leavesMisfits: ORIGINS.get(field.col)?.leavesMisfits,
    col: field.col.name,
    name: names[at]!,
    suffix: values.length > 1 ? names[at]! : "",
    meta: dictRemoveAll(field.col.meta, ["dis", "group"]),
    points,
    units: units[at],
  }));
  const used = [
    ...values.flatMap((field) => clockOf(field).fields),
    ...values,
    ...feeds.map((feed) => feed.units),
    ...(points?.fields ?? []),
    points?.ids,
  ];
  return { feeds, used, ends: edges && endClock.fields };
}
