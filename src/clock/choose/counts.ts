import type { Field } from "../../header/field";
import { isKind, type Val } from "../../value/kinds";

// Times that an export gives as one number: a count since 1970, or a spreadsheet's count of days.

/** A count too long for a float is still text. */
function countOf(val: Val): number {
  if (isKind(val, "number")) return val.unit?.match(/^(?![mµn]?s)/) ? NaN : val.value;
  return typeof val === "string" && /^\d+(?:[.,]\d+)?$/.test(val) ? Number(val.replace(",", ".")) : NaN;
}

const isWithin = ({ sample }: Field, scale: number, least: number, most: number): boolean =>
  sample.length > 0 && sample.every((val) => countOf(val) * scale >= least && countOf(val) * scale < most);

/** A field's unit as a power of ten nanoseconds, if it counts a time of the years 2001 to 2096 since 1970. */
export const epochDigitsOf = (field: Field): number | undefined =>
  [9, 6, 3, 0].find((digits) => isWithin(field, 10 ** digits, 1e18, 4e18));

/** Whether a field's numbers are whole days: a spreadsheet's, or digits such as 20240513. */
export const isDayCount = (field: Field): boolean =>
  isWithin(field, 1, 0, 1e8) && field.sample.every((val) => Number.isInteger(countOf(val)));

/** Whether a number may be a spreadsheet's day of the years 1990 to 2064. */
export const isSerial = (count: number): boolean => count >= 32_874 && count < 60_000;

export const holdsSerials = ({ sample }: Field): boolean =>
  sample.length > 0 && sample.map(countOf).every(isSerial);
