import { toDateSpan, toSpan } from "../coerce/to-span";
import { HaystackError, invalidOption, reasonOf } from "../error/errors";
import { describe } from "../error/show";
import { parseDateTime } from "../value/pattern/parse-by-pattern";
import { now, type TimeOptions, timeOptionsOf } from "../value/time/clock";
import { date, dateTime } from "../value/time/make-time";
import type { PlainDate } from "../value/time/plain-date";
import type { Span } from "../value/time/span";
import type { ZonedDateTime } from "../value/time/zoned-date-time";

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:T|\s+)(\d\d:\d\d)(:\d\d(?:\.\d+)?)?(.*)$/;
const YEAR_OR_MONTH = /^\d{4}(?:-\d\d)?$/;

/** Whether a range is one timestamp, and so means all that comes after it. */
export const isOpenRange = (text: string): boolean => !text.includes(",") && TIMESTAMP.test(text.trim());

/**
 * The Span of a `hisRead` range: `today`, `yesterday`, a date, two dates of which the second is included, two
 * timestamps, or one timestamp for the time from then until now. Names such as `lastMonth` and `2024-05` work too.
 *
 * @example
 * parseRange("2024-05-01,2024-05-02", { tz: "Chicago" }); // two whole days
 */
export function parseRange(text: string, tzOrOptions?: string | TimeOptions): Span {
  const options = timeOptionsOf(tzOrOptions);
  const present = now(options);
  try {
    if (typeof text !== "string") throw invalidOption("It must be text");
    const parts = text.split(",").map((part) => part.trim());
    if (parts.length === 2 && parts.some((part) => YEAR_OR_MONTH.test(part))) {
      const [first, last] = parts.map((part) => toDateSpan(part, options));
      return toSpan(toDateSpan([first!.start, last!.end]), present.tz);
    }
    if (!parts.some((part) => TIMESTAMP.test(part)))
      return toSpan(toDateSpan(parts.join(), options), present.tz);
    if (parts.length > 2) throw invalidOption("It has more than two ends");
    const [start, end] = parts.map((part) => endOf(part, options.tz, present.tz)) as [
      ZonedDateTime,
      ZonedDateTime?,
    ];
    return toSpan([start, end ?? (present.epochMillis > start.epochMillis ? present : start)], options);
  } catch (error) {
    if (!(error instanceof HaystackError)) throw error;
    const forms =
      "today, yesterday, lastMonth, 2024-05, a date, two dates or two timestamps with a comma between them";
    const why = reasonOf(error).includes("is not a span") ? "" : ` ${reasonOf(error).split("\n")[0]!}.`;
    throw invalidOption(`${describe(text)} is no range.${why} Use ${forms}`);
  }
}

/** A timestamp without an offset is on the zone's clocks. */
function endOf(text: string, named: string | undefined, tz: string): PlainDate | ZonedDateTime {
  const [, day, clock, seconds = ":00", zone] = TIMESTAMP.exec(text) ?? [];
  if (day === undefined) return date(text);
  const local = `${day}T${clock!}${seconds}`;
  return zone ? dateTime(local + zone, named) : parseDateTime(local, "YYYY-MM-DD'T'hh:mm:SS.FFFFFFFFF", tz);
}
