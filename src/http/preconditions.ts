// Conditional requests, as sections 5.6.7 and 13 of RFC 9110 have them.

import { isRealDate, isRealTime } from "../value/time/calendar";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const CLOCK = "(?<clock>\\d\\d:\\d\\d:\\d\\d)";

/** The preferred form of a date, and the two obsolete ones. All are in GMT. */
const DATE_FORMS = [
  `[A-Z][a-z]{2}, (?<day>\\d\\d) (?<month>\\w{3}) (?<year>\\d{4}) ${CLOCK} GMT`,
  `[A-Z][a-z]{2,5}day, (?<day>\\d\\d)-(?<month>\\w{3})-(?<year>\\d\\d) ${CLOCK} GMT`,
  `[A-Z][a-z]{2} (?<month>\\w{3}) (?<day>[ \\d]\\d) ${CLOCK} (?<year>\\d{4})`,
].map((form) => new RegExp(`^${form}$`));

/** The instant of an HTTP date. NaN for anything else, which makes every comparison false. */
function instantOf(text: string | null): number {
  const found = DATE_FORMS.map((form) => form.exec(text ?? "")?.groups).find(Boolean);
  if (!found) return NaN;
  const [hour = 0, minute = 0, second = 0] = found.clock!.split(":").map(Number);
  // A short year is the latest that lies at most 50 years ahead.
  const latest = new Date().getUTCFullYear() + 50;
  const year = found.year!.length === 4 ? Number(found.year) : latest - ((latest - Number(found.year)) % 100);
  const [month, day] = [MONTHS.indexOf(found.month!) + 1, Number(found.day)];
  const isReal = isRealDate(year, month, day) && isRealTime(hour, minute, second === 60 ? 59 : second);
  return isReal ? Date.UTC(year, month - 1, day, hour, minute, second) : NaN;
}

/** The status with which a GET or a HEAD for something with a weak `etag` stops short, if it does. */
export function preconditionStatus(
  headers: Headers,
  etag: string,
  lastModified: string,
): 304 | 412 | undefined {
  const modified = instantOf(lastModified);
  const ifMatch = headers.get("if-match");
  // If-Match compares strongly, so no weak tag matches.
  if (ifMatch === null ? modified > instantOf(headers.get("if-unmodified-since")) : ifMatch !== "*")
    return 412;
  const ifNoneMatch = headers.get("if-none-match");
  if (ifNoneMatch === null) return modified <= instantOf(headers.get("if-modified-since")) ? 304 : undefined;
  return ifNoneMatch === "*" || ifNoneMatch.match(/"[^"]*"/g)?.some((tag) => "W/" + tag === etag)
    ? 304
    : undefined;
}
