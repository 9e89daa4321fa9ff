import { HaystackError, invalidOption } from "../../error/errors";
import { describe, quote } from "../../error/show";
import { type Fields, formatMoment } from "../../value/pattern/date-pattern";
import { patternReader } from "../../value/pattern/parse-by-pattern";
import { isRealDate } from "../../value/time/calendar";
import { UTC } from "../../value/time/zone";
import { inZone } from "../../value/time/zoned-date-time";
import { fixedDate, LEAP_YEAR } from "./date-text";
import { plainSpaces, secondsOf, type TimeCell, type TimeCells } from "./time-cell";
import { zoneText } from "./zone-text";

const LOCALE = "en-US";

/** The parts of a time that a pattern has. */
function fieldsOfPattern(pattern: string): Fields {
  const ts = inZone(0, 0, UTC)!;
  return (
    patternReader(pattern, LOCALE)(formatMoment({ ts, date: ts.date, time: ts.time }, pattern, LOCALE)) ?? {}
  );
}

/** Whether a pattern has both a date and a time of day. */
export const isTimestampPattern = (pattern: string): boolean =>
  cellOf(fieldsOfPattern(pattern))?.kind === "dateTime";

/** Refuses a `timeFormat` that is no pattern, or could only be misread. */
export function checkTimeFormat(pattern: unknown): string {
  if (typeof pattern !== "string")
    throw invalidOption(`timeFormat must be a pattern, not ${describe(pattern)}`);
  let fields: Fields;
  try {
    fields = fieldsOfPattern(pattern);
  } catch (error) {
    throw error instanceof HaystackError ? invalidOption(`timeFormat: ${error.message}`) : error;
  }
  const { year, month, day, hour, clockHour, minute, isPm } = fields;
  const hasHour = (hour ?? clockHour) !== undefined;
  const lack = [
    (year ?? month) === undefined && !hasHour && "neither a date nor a time",
    day !== undefined && month === undefined && "a day but no month (MM; mm is the minute)",
    minute !== undefined && !hasHour && "a minute (mm; MM is the month) but no hour (hh)",
    clockHour !== undefined && isPm === undefined && "a 12-hour clock (k) but no AM or PM (AA)",
  ].find(Boolean);
  if (lack) throw invalidOption(`timeFormat ${quote(pattern)} has ${lack}`);
  return pattern;
}

/** Reads cells by the pattern of `timeFormat`. */
export function patternCells(pattern: string): TimeCells {
  const fieldsOf = patternReader(plainSpaces(pattern), LOCALE);
  return {
    read(text) {
      const fields = fieldsOf(text);
      return fields && cellOf(fields);
    },
  };
}

function cellOf(fields: Fields): TimeCell | undefined {
  const { year = LEAP_YEAR, month = 1, day = 1, minute = 0, second = 0, fraction = "", isPm } = fields;
  const hour = fields.hour ?? fields.clockHour;
  const nanos = Number(fraction.padEnd(9, "0"));
  const seconds = secondsOf(
    hour ?? 0,
    minute,
    second,
    nanos,
    isPm === undefined ? undefined : isPm ? "p" : "a",
  );
  const zone = zoneText(`${fields.offset ?? ""} ${fields.zone ?? fields.abbreviation ?? ""}`.trim());
  if (!zone || Number.isNaN(seconds) || !isRealDate(year, month, day)) return undefined;
  const date =
    (fields.year ?? fields.month) === undefined
      ? undefined
      : fixedDate({ year, month, day }, fields.year === undefined);
  const kind = !date ? "time" : hour === undefined ? "date" : "dateTime";
  return { kind, date, seconds, nanos, zone, end: undefined };
}
