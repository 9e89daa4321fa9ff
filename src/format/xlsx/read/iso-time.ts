import { DAY_MS } from "../../../value/time/calendar";

// A strict workbook spells its times out, in cells with `t="d"`.

/** A day, a time of day, or both. */
export interface IsoTime {
  readonly day: string | undefined;
  readonly millis: number | undefined;
  /** The offset of a whole timestamp, after a space. */
  readonly offset?: string | undefined;
}

const AMOUNT = String.raw`(\d{1,9}(?:[.,]\d+)?)`;
/** Years and months have no fixed length, so only none of them is a duration. */
const PERIOD = new RegExp(
  `^([-+])?P(?=.*\\d)(?:0+Y)?(?:0+M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);
const CLOCK = /^([-+])?T?(\d{1,9}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?Z?$/;
const SECONDS = [604_800, 86_400, 3600, 60, 1];

/** The milliseconds of a match that has a sign, and amounts that end with seconds. */
function millisOf([, sign, ...amounts]: readonly (string | undefined)[]): number {
  const seconds = amounts.reduce(
    (sum, amount = "0", at) => sum + Number(amount.replace(",", ".")) * SECONDS.at(at - amounts.length)!,
    0,
  );
  return Math.round((sign === "-" ? -seconds : seconds) * 1000);
}

/** The days of `PT1H30M` or of `36:00:00`, which no clock shows. */
export function daysOfDuration(text: string): number | undefined {
  const period = PERIOD.exec(text);
  const match = period ?? CLOCK.exec(text);
  if (!match) return undefined;
  const days = millisOf(match) / DAY_MS;
  return period || days < 0 || days > 1 ? days : undefined;
}

/** A `Z` names no zone, as a spreadsheet has none. */
export function isoTimeOf(text: string): IsoTime | undefined {
  const [, day, rest = ""] = /^(\d{4}-\d\d-\d\d)?([T\d].*)?$/.exec(text.replace(/T?Z?$/, "")) ?? [];
  if (rest === "") return day === undefined ? undefined : { day, millis: undefined };
  const offset = day && /[-+]\d\d:\d\d$/.exec(rest)?.[0];
  const clock = CLOCK.exec(offset ? rest.slice(0, -offset.length) : rest);
  return clock ? { day, millis: millisOf(clock), offset: offset && ` ${offset}` } : undefined;
}

/** The next day, if the calendar has both. */
export function dayAfter(day: string): string | undefined {
  const midnight = Date.parse(day);
  const isDay = midnight < Date.UTC(9999, 11, 31) && new Date(midnight).toISOString().startsWith(day);
  return isDay ? new Date(midnight + DAY_MS).toISOString().slice(0, 10) : undefined;
}
