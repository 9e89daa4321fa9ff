import { headerUnit } from "../value/unit/unit-spellings";

// `Gas (100 Cu Ft)` counts hundreds of cubic feet, and `Temp x10 (°C)` may count tens or tenths of a degree.

const POWER_OF_TEN = String.raw`(?:1(?:[,.' ]?000)+|10+|0?[.,]0*1|1e[+-]?\d+)(?!\d)`;
const AMOUNT = "(?:hundred|thousand|million|tenth|hundredth|thousandth)";

/** What scales a header's numbers, wherever it stands. The capital in `Pump X10` is part of a name. */
const ANYWHERE = [
  new RegExp(
    String.raw`(?:(?<![a-zA-Z])(?:x|X(?= |100))|[×*÷]) ?${POWER_OF_TEN}|(?<![\w.])${POWER_OF_TEN} ?[x×](?![a-z])`,
  ),
  new RegExp(
    String.raw`10 ?\^ ?-?\d|10[²³⁶]|00'?s\b|\b${AMOUNT}s\b|[([] ?(?:${AMOUNT}|'?000) ?[)\]]|\b(?:tsd|mio)\b`,
    "i",
  ),
];

/** A number or its word before a unit: in the same brackets, or before cubic feet at the end of a header. */
const BEFORE_UNIT = new RegExp(
  String.raw`[([] ?(\d[\d.,'/ ]*|${AMOUNT} |k )([^\d()[\]][^()[\]]*)[)\]]| (${POWER_OF_TEN}|${AMOUNT}|k) (cu\.? (?:ft|m)\.?)$`,
  "i",
);

/** The spelling of a header's unit, given the one that was found for it. With a multiplier it is another, or none. */
export function scaledUnit(written: string, found: string | undefined): string | undefined {
  if (found === undefined) return undefined;
  const header = written.replaceAll("_", " ");
  if (ANYWHERE.some((pattern) => pattern.test(header))) return undefined;
  const [count, spelling = ""] = BEFORE_UNIT.exec(header)?.slice(1).filter(Boolean) ?? [];
  // In `Power (15 min) (kW)` and `Chiller (500 kW) (kW)`, the number is about something else.
  const standsAlone = [`(${found})`, `[${found}]`].some((unit) => header.includes(unit));
  const scales = spelling.trim().endsWith(found) || headerUnit(spelling.trim()) === (headerUnit(found) ?? "");
  if (count === undefined || standsAlone || !scales) return found;
  // Gas is sold by the hundred cubic feet. With another unit, the number may be a rating.
  return headerUnit(spelling.trim()) === "ft³" && /^(?:100|hundred) ?$/i.test(count) ? "Ccf" : undefined;
}
