import { displayText } from "../../dict/display-name";
import { timeCellsOf } from "../spelling/spellings";
import type { Val } from "../../value/kinds";
import { type Field, isMostly, textAt, wholeNumbersOf } from "../../header/field";
import { epochDigitsOf, holdsSerials } from "./counts";
import { DAY, END, HOUR, MINUTE, MONTH, PERIOD, SECOND, START, TIME, YEAR } from "../../header/vocabulary";
import { type ClockReading, clockReadingOf, holdsDays, isNoClock } from "./time-parts";

/** The columns that together give each row a time. */
export interface Clock {
  readonly fields: readonly Field[];
  /** A column that needs no other: timestamps, their text, or counts since 1970. */
  readonly whole?: Field;
  /** A column of days, or the columns of a year, a month and perhaps a day. */
  readonly day?: readonly Field[];
  readonly time?: { readonly field: Field; readonly reading: ClockReading } | undefined;
  /** The columns of minutes and of seconds after one of hours. */
  readonly finer?: readonly Field[];
  /** The column that numbers the parts of an hour from 1, and how many those are. */
  readonly part?: { readonly field: Field; readonly count: number } | undefined;
}

const timeCells = timeCellsOf({ by: "name", isClock: false });
const kindOfText = (val: Val): string | undefined => {
  const cell = typeof val === "string" && /\d\D+\d/.test(val) ? timeCells.read(val) : undefined;
  return cell?.date && (!cell.date.lacksYear || cell.kind === "dateTime") ? cell.kind : undefined;
};

/** Dates that the reader has left as text count too, so that the error can say what they lack. */
const isDay = (field: Field): boolean =>
  holdsDays(field) ||
  (field.kind === "str" &&
    isMostly(field, (val) => kindOfText(val) === "date" || isMidnightText(val)) &&
    !field.sample.some((val) => kindOfText(val) === "dateTime" && !isMidnightText(val)));

const isMidnightText = (val: Val): boolean =>
  kindOfText(val) === "dateTime" && timeCells.read(displayText(val))?.seconds === 0;

const isWhole = (field: Field, isNamed: boolean): boolean =>
  field.kind === "dateTime" ||
  (field.kind === "str" && isMostly(field, (val) => kindOfText(val) === "dateTime")) ||
  ((isNamed || TIME.test(field.words)) && epochDigitsOf(field) !== undefined);

/** Whether some of the first rows have the day of the row before. */
const repeats = (day: readonly Field[]): boolean =>
  day[0]!.cells.floats
    .subarray(0, 5000)
    .some((_, row) => row > 0 && day.every((field) => textAt(field, row) === textAt(field, row - 1)));

function withTime(day: readonly Field[], others: readonly Field[], isNamed: boolean): Clock {
  const [first, last] = [
    Math.min(...day.map(({ index }) => index)),
    Math.max(...day.map(({ index }) => index)),
  ];
  // The time is after its date, or else before it. A weekday may stand between them.
  const near = isNamed
    ? others
    : [last + 1, first - 1, last + 2, last + 3].flatMap((at) => others.filter(({ index }) => index === at));
  const [time] = near.flatMap((field) => {
    // Beside a row for each day, `Hours` is how long something ran.
    const isAmount = !isNamed && /^(?:hours|hrs?|h)$/.test(field.words) && !repeats(day);
    const reading = isAmount ? undefined : clockReadingOf(field, isNamed);
    return reading ? [{ field, reading }] : [];
  });
  const after = (count: number, header: RegExp): Field[] =>
    others.filter(({ index, words }) => index === time!.field.index + count && header.test(words));
  const isHour = time && HOUR.test(time.field.words);
  const isMinimum = ({ words }: Field): boolean =>
    words === "min" && others.some((each) => each.words === "max");
  const minutes = isHour
    ? after(1, MINUTE).filter((field) => wholeNumbersOf(field) && !isMinimum(field))
    : [];
  const finer = minutes.length > 0 ? [...minutes, ...after(2, SECOND)] : [];
  const [part] = (isHour ? after(1, PERIOD) : []).flatMap((field) => {
    const numbers = wholeNumbersOf(field) ?? [];
    const count = Math.max(...numbers);
    return [2, 4, 6, 12].includes(count) && !numbers.includes(0) ? [{ field, count }] : [];
  });
  const fields = [...day, ...(time ? [time.field] : []), ...finer, ...(part ? [part.field] : [])];
  return { fields, day, time, finer, part };
}

function calendarOf(fields: readonly Field[]): Field[] {
  const year = fields.find(({ words, kind }) => YEAR.test(words) && kind === "number");
  const [month, day] = [MONTH, DAY].map((header) =>
    fields.find(({ words, kind }) => header.test(words) && (kind === "number" || header === MONTH)),
  );
  return year && month ? [year, month, ...(day ? [day] : [])] : [];
}

/** Every clock of an export, in the order of the columns. Days do not count beside times of day, nor ends beside starts. */
export function clocksOf(fields: readonly Field[], isNamed = false): Clock[] {
  let free = fields;
  const clocks: Clock[] = [];
  const take = (clock: Clock): void => {
    clocks.push(clock);
    free = free.filter((field) => !clock.fields.includes(field));
  };
  for (const field of fields) {
    const dated =
      free.includes(field) && isDay(field)
        ? withTime(
            [field],
            free.filter((each) => each !== field),
            isNamed,
          )
        : undefined;
    if (dated && (dated.time || field.kind !== "dateTime")) take(dated);
    else if (isWhole(field, isNamed)) take({ fields: [field], whole: field });
  }
  const calendar = calendarOf(free);
  if (calendar.length > 0 && !clocks.some(hasTimeOfDay)) {
    const clock = withTime(
      calendar,
      free.filter((field) => !calendar.includes(field)),
      isNamed,
    );
    if (clock.time || clocks.length === 0) take(clock);
  }
  const serials = clocks.length === 0 && fields.find((field) => holdsSerials(field, isNamed));
  if (serials) take({ fields: [serials], whole: serials });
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

/** Those that pass a test, unless none does. */
const preferring = (clocks: Clock[], passes: (clock: Clock) => boolean): Clock[] =>
  clocks.some(passes) ? clocks.filter(passes) : clocks;

/** A start or a stop that is the same in every row is that of the export. */
const isBoundOfQuery = (clock: Clock): boolean =>
  (says(clock, START) || says(clock, END)) &&
  clock.fields.every(({ sample }) => sample.length > 1 && new Set(sample.map(displayText)).size === 1);

const hasTimeOfDay = ({ whole, time }: Clock): boolean =>
  time !== undefined || (whole !== undefined && !holdsDays(whole));

/** Midnights that never repeat are the times of daily samples, and not the dates of other times. */
const isDaily = ({ whole }: Clock): boolean =>
  whole !== undefined && new Set(whole.sample.map(displayText)).size === whole.sample.length;

const says = ({ fields }: Clock, header: RegExp): boolean => fields.some(({ words }) => header.test(words));

/** Whether a clock's times are known to start the periods that its rows cover, or to end them. */
export function stampOf(clock: Clock): "start" | "end" | undefined {
  return clock.time?.reading.stamp ?? (says(clock, START) ? "start" : says(clock, END) ? "end" : undefined);
}

/** Of clocks that time the same values, the one to go by: times of day before days, and timestamps before text. */
export function bestOf(clocks: readonly Clock[]): Clock {
  const doubtOf = (clock: Clock): number =>
    Number(clock.fields.some(({ kind }) => kind === "str")) + 2 * Number(!hasTimeOfDay(clock));
  return clocks.toSorted((a, b) => doubtOf(a) - doubtOf(b))[0]!;
}
