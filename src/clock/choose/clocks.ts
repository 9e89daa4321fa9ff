import { displayText } from "../../dict/display-name";
import { noHistory } from "../../error/errors";
import { askFor, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { type Field, isHeaded, textAt, wholeNumbersOf } from "../../header/field";
import type { Sense } from "../../header/vocabulary";
import type { Val } from "../../value/kinds";
import { ORIGINS, WALL } from "../origin";
import { timeCellsOf } from "../spelling/spellings";
import type { TimeCell } from "../spelling/time-cell";
import { epochDigitsOf, holdsSerials } from "./counts";
import { holdsDays, isNoClock, type TimeOfDay, timeOfDayOf } from "./time-parts";

/** The columns that together give each row a time. */
export interface Clock {
  readonly fields: readonly Field[];
  /** Whether it takes the ends of the intervals that its column holds. */
  readonly readsEnds?: boolean;
  /** A column that needs no other: timestamps, intervals, counts since 1970 or a spreadsheet's days. */
  readonly whole?: Field;
  /** A column of days, or the columns of a year, a month and perhaps a day. */
  readonly day?: readonly Field[];
  readonly time?: (TimeOfDay & { readonly field: Field }) | undefined;
  /** The columns of minutes and of seconds after one of hours. */
  readonly finer?: readonly Field[];
  /** The column that numbers the parts of an hour from 1, and how many those are. */
  readonly part?: { readonly field: Field; readonly count: number } | undefined;
}

const namedCells = timeCellsOf({ by: "name", isClock: false });

/** What a column's text shows. Dates that the reader has left as text count too, so that the error can say what they lack. */
function datedCells({ kind, sample, col }: Field): (TimeCell | undefined)[] {
  const spelling = ORIGINS.get(col)?.timeSpelling;
  const cells = spelling?.by === "pattern" ? timeCellsOf(spelling) : namedCells;
  const dated = (val: Val): TimeCell | undefined => {
    const cell = typeof val === "string" && /\d\D+\d/.test(val) ? cells.read(val) : undefined;
    return cell?.date && (!cell.date.lacksYear || cell.kind === "dateTime") ? cell : undefined;
  };
  return kind === "str" ? sample.map(dated) : [];
}

const areMost = <T>(all: readonly T[], passes: (each: T) => unknown): boolean =>
  all.filter(passes).length * 2 > all.length;

const isDay = (field: Field, cells: readonly (TimeCell | undefined)[]): boolean =>
  holdsDays(field) || (areMost(cells, Boolean) && cells.every((cell) => !cell || cell.seconds === 0));

const isWhole = (field: Field, cells: readonly (TimeCell | undefined)[], isNamed: boolean): boolean =>
  field.kind === "dateTime" ||
  areMost(cells, (cell) => cell?.kind === "dateTime") ||
  ((isNamed || isHeaded(field, "time")) && epochDigitsOf(field) !== undefined);

/** Whether some of the first rows have the day of the row before. */
const repeats = (day: readonly Field[]): boolean =>
  day[0]!.cells.floats
    .subarray(0, 5000)
    .some((_, row) => row > 0 && day.every((field) => textAt(field, row) === textAt(field, row - 1)));

/** Columns of days, with those among `free` that give the time of day. */
function withTime(day: readonly Field[], free: ReadonlyMap<number, Field>, isNamed: boolean): Clock {
  const indexes = day.map(({ index }) => index);
  const [first, last] = [Math.min(...indexes), Math.max(...indexes)];
  const isSerial = holdsSerials(day[0]!) || ORIGINS.get(day[0]!.col)?.timeSpelling.by === "serial";
  // The time is after its date, or else before it. A weekday may stand between them.
  const near = isNamed
    ? [...free.values()]
    : [last + 1, first - 1, last + 2, last + 3].flatMap((at) => free.get(at) ?? []);
  let time: Clock["time"];
  for (const field of near) {
    if (day.includes(field) || (!isNamed && isHeaded(field, "hours") && !repeats(day))) continue;
    const found = timeOfDayOf(field, isNamed, isSerial);
    if ((time = found && { ...found, field })) break;
  }
  const after = (count: number, sense: Sense): Field[] => {
    const field = time && isHeaded(time.field, "hour") ? free.get(time.field.index + count) : undefined;
    return field && !day.includes(field) && isHeaded(field, sense) ? [field] : [];
  };
  const isMinimum = ({ words }: Field): boolean =>
    words === "min" && [...free.values()].some((each) => each.words === "max");
  const minutes = after(1, "minute").filter((field) => wholeNumbersOf(field) && !isMinimum(field));
  const finer = minutes.length > 0 ? [...minutes, ...after(2, "second")] : [];
  const [part] = after(1, "period").flatMap((field) => {
    const numbers = wholeNumbersOf(field) ?? [];
    const count = Math.max(...numbers);
    return [2, 4, 6, 12].includes(count) && !numbers.includes(0) ? [{ field, count }] : [];
  });
  const fields = [...day, ...(time ? [time.field] : []), ...finer, ...(part ? [part.field] : [])];
  return { fields, day, time, finer, part };
}

function calendarOf(fields: readonly Field[]): Field[] {
  const [year, month, day] = (["year", "month", "day"] as const).map((sense) =>
    fields.find((field) => isHeaded(field, sense) && (field.kind === "number" || sense === "month")),
  );
  return year && month ? [year, month, ...(day ? [day] : [])] : [];
}

/** Every clock among some columns, in their order. With `isNamed`, the caller's word stands in for a header's. */
function clocksAmong(fields: readonly Field[], isNamed: boolean): Clock[] {
  const free = new Map(fields.map((field) => [field.index, field]));
  const clocks: Clock[] = [];
  const take = (clock: Clock): void => {
    clocks.push(clock);
    for (const { index } of clock.fields) free.delete(index);
  };
  for (const field of fields) {
    if (!free.has(field.index)) continue;
    const cells = datedCells(field);
    const dated = isDay(field, cells) ? withTime([field], free, isNamed) : undefined;
    if (dated && (dated.time || field.kind !== "dateTime")) take(dated);
    else if (isWhole(field, cells, isNamed)) take({ fields: [field], whole: field });
  }
  const calendar = calendarOf([...free.values()]);
  if (calendar.length > 0 && !clocks.some(hasTimeOfDay)) {
    const clock = withTime(calendar, free, isNamed);
    if (clock.time || clocks.length === 0) take(clock);
  }
  // Bare numbers are the last resort. A column that is named is read whatever it holds, and the error says what it lacks.
  const isCount = (field: Field): boolean =>
    isHeaded(field, "time", "timeOrLength", "date") &&
    !isHeaded(field, "noTime") &&
    (holdsSerials(field) || epochDigitsOf(field) !== undefined);
  const last = clocks.length > 0 ? undefined : isNamed ? fields[0] : fields.find(isCount);
  if (!last) return clocks;
  const hasFractions = holdsSerials(last) && last.sample.some((val) => /[.,]0*[1-9]/.test(displayText(val)));
  const dated =
    hasFractions || epochDigitsOf(last) !== undefined ? undefined : withTime([last], free, isNamed);
  take(dated?.time ? dated : { fields: [last], whole: last });
  return clocks;
}

/** To leave out a column that is named would put its rows at the wrong time. */
function namedClocks(named: readonly Field[]): Clock[] {
  const clocks = clocksAmong(named, true);
  const used = new Set(clocks.flatMap((clock) => clock.fields));
  const unused = named.find((field) => !used.has(field) && field.sample.length > 0);
  if (!unused) return clocks;
  const example = quote(displayText(unused.sample[0]!));
  const advice =
    named.length === 2
      ? phrase`Say how the two are written together with ${askFor("timeFormat")}`
      : "Leave it out, or join it to its column";
  throw noHistory(
    phrase`In column ${unused.col.name}, ${example} is no part of a time that is known. ${advice}`,
  );
}

/** The clocks that time the rows. Days do not count beside times of day, nor ends beside starts. */
function timingOf(clocks: Clock[]): Clock[] {
  const timing = preferring(
    preferring(clocks, (clock) => !clock.fields.some(isNoClock)),
    (clock) => !isBoundOfQuery(clock),
  );
  const best = timing.some(hasTimeOfDay)
    ? timing.filter((clock) => hasTimeOfDay(clock) || isDaily(clock))
    : timing;
  const hasStart = best.some((clock) => stampOf(clock) === "start");
  return best.filter((clock) => !hasStart || stampOf(clock) !== "end");
}

/**
 * Chooses the clocks of a table, and gives the columns that are no part of one. `named` only says which columns: a
 * clock that would have been found is taken as it was found.
 */
export function chooseClocks(
  fields: readonly Field[],
  named: readonly Field[] | undefined,
): { clocks: Clock[]; rest: Field[] } {
  const found = timingOf(clocksAmong(fields, false));
  const same = found.filter((clock) => clock.fields.every((field) => named?.includes(field) ?? true));
  // Of two named columns that each look like days, such as `13.05.24` and `10.05.10`, one may be the time.
  const isSure = same.length === 1 || same.every(hasTimeOfDay);
  const isFound = !named || (isSure && same.flatMap((clock) => clock.fields).length === named.length);
  const clocks = isFound ? same : timingOf(namedClocks(named));
  const taken = new Set([...(named ?? []), ...(isFound ? found : clocks).flatMap((clock) => clock.fields)]);
  return { clocks, rest: fields.filter((field) => !taken.has(field)) };
}

/** The clock of the ends of the intervals that another clock starts, if the table has one among its other columns. */
export function endClockOf(start: Clock, others: readonly Field[]): Clock | undefined {
  const [first] = start.fields as [Field];
  if (start.fields.length === 1 && areMost(datedCells(first), (cell) => cell?.until))
    return { fields: [first], whole: first, readsEnds: true };
  if (stampOf(start) !== "start") return undefined;
  const ends = others.filter((field) => isHeaded(field, "end"));
  const [own] = clocksAmong(ends, false).filter((clock) => !isBoundOfQuery(clock));
  const time = !own && start.time && ends[0] && timeOfDayOf(ends[0], false, false);
  if (!time || time.step) return own;
  return { fields: [...start.day!, ends[0]!], day: start.day, time: { ...time, field: ends[0]! }, finer: [] };
}

/** Those that pass a test, unless none does. */
const preferring = (clocks: Clock[], passes: (clock: Clock) => boolean): Clock[] =>
  clocks.some(passes) ? clocks.filter(passes) : clocks;

/** A start or a stop that is the same in every row is that of the export. */
const isBoundOfQuery = (clock: Clock): boolean =>
  isClockHeaded(clock, "start", "end") &&
  clock.fields.every(({ sample }) => sample.length > 1 && new Set(sample.map(displayText)).size === 1);

const hasTimeOfDay = ({ whole, time }: Clock): boolean =>
  time !== undefined || (whole !== undefined && !holdsDays(whole));

/** Midnights that never repeat are the times of daily samples, and not the dates of other times. */
const isDaily = ({ whole }: Clock): boolean =>
  whole !== undefined && new Set(whole.sample.map(displayText)).size === whole.sample.length;

const isClockHeaded = ({ fields }: Clock, ...senses: Sense[]): boolean =>
  fields.some((field) => isHeaded(field, ...senses));

/** Whether a clock's times are known to start the periods that its rows cover, or to end them. */
export function stampOf(clock: Clock): "start" | "end" | undefined {
  const holdsIntervals =
    clock.fields.length === 1 && areMost(datedCells(clock.fields[0]!), (cell) => cell?.isInterval);
  return (
    (holdsIntervals ? "start" : clock.time?.stamp) ??
    (["start", "end"] as const).find((side) => isClockHeaded(clock, side))
  );
}

/** Of clocks that time the same values, the one to go by: times of day before days, and timestamps before text. */
export function bestOf(clocks: readonly Clock[]): Clock {
  const lacksZone = ({ col, cells }: Field): boolean => {
    const origin = ORIGINS.get(col);
    return cells.zone.name === WALL.name && origin?.hasWalls === true && !origin.tz && !origin.zone;
  };
  const doubtOf = (clock: Clock): number =>
    Number(clock.fields.some((field) => field.kind === "str" || lacksZone(field))) +
    2 * Number(!hasTimeOfDay(clock));
  return clocks.toSorted((a, b) => doubtOf(a) - doubtOf(b))[0]!;
}
