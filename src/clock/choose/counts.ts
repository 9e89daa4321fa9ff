import { displayText } from "../../dict/display-name";
import { epochReader } from "../../sheet/cells/read-time";
import { isKind, type Val } from "../../value/kinds";
import { type FineTimes, timeOf } from "../../his/series/history";
import type { Field } from "../../header/field";
import { DATE, TIME } from "../../header/vocabulary";
import { readCells } from "./time-parts";

// Times that an export gives as one number: a count since 1970, or a spreadsheet's count of days.

/** A count too long for a float is still text. */
const countOf = (val: Val): number =>
  isKind(val, "number")
    ? val.unit?.match(/^(?![mµn]?s)/)
      ? NaN
      : val.value
    : typeof val === "string" && /^\d+(?:\.\d+)?$/.test(val)
      ? Number(val)
      : NaN;

const isWithin = ({ sample }: Field, scale: number, least: number, most: number): boolean =>
  sample.length > 0 && sample.every((val) => countOf(val) * scale >= least && countOf(val) * scale < most);

/** A field's unit as a power of ten nanoseconds, if it counts a time of the years 2001 to 2096 since 1970. */
export const epochDigitsOf = (field: Field): number | undefined =>
  [9, 6, 3, 0].find((digits) => isWithin(field, 10 ** digits, 1e18, 4e18));

/** Whether a field holds a spreadsheet's days of the years 1990 to 2064, under a header that says that it is a time. */
export const holdsSerials = (field: Field, isNamed: boolean): boolean =>
  (isNamed || TIME.test(field.words) || DATE.test(field.words)) && isWithin(field, 1, 32_874, 60_000);

export function epochTimes(field: Field, digits: number, fine: FineTimes): Float64Array {
  if (field.kind === "number" && digits >= 6)
    return field.cells.floats.map((count) => Math.round(count * 10 ** (digits - 6)));
  const reader = epochReader(digits);
  return readCells(field, (val) => {
    const ts = reader.read(isKind(val, "number") ? String(val.value) : displayText(val), 0);
    return isKind(ts, "dateTime") ? timeOf(ts, fine) : NaN;
  });
}
