import { UTC, type Zone } from "../../value/time/zone";
import { atEpochNanos, type ZonedDateTime } from "../../value/time/zoned-date-time";

/** Reads a count since 1970, whose unit is `10 ** digits` nanoseconds. Its fraction is kept digit for digit. */
export function epochTime(text: string, digits: number, zone: Zone = UTC): ZonedDateTime | undefined {
  const [, sign, whole, fraction = ""] = /^(-?)(\d{1,19})(?:[.,](\d+))?$/.exec(text) ?? [];
  if (whole === undefined || /[1-9]/.test(fraction.slice(digits))) return undefined;
  return atEpochNanos(BigInt(`${sign!}${whole}${fraction.slice(0, digits).padEnd(digits, "0")}`), zone);
}
