import { invalidValue } from "../../error/errors";
import { quote } from "../../error/show";
import { BoundedCache } from "../../cache/bounded-cache";
import { type Num, numberText } from "../num";

const PATTERN = /^([^#0.,]*)([#0,]*)(?:\.([#0]*))?([^#0]*)$/;
const BYTE_UNITS = ["B", "KB", "MB", "GB", "TB", "PB"];

const formats = new BoundedCache<string, Intl.NumberFormat>(64);

function intl(locale: string, least: number, most: number): Intl.NumberFormat {
  const key = `${locale} ${least} ${most}`;
  const options = {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    useGrouping: false,
    numberingSystem: "latn",
  };
  return formats.get(key) ?? formats.keep(key, new Intl.NumberFormat(locale, options));
}

function groupSeparator(locale: string): string {
  const format = formats.get(locale) ?? formats.keep(locale, new Intl.NumberFormat(locale));
  return format.formatToParts(1e7).find((part) => part.type === "group")?.value ?? ",";
}

function digitsOf(size: number, whole: string, decimals: string, locale: string): string {
  const least = Math.min(20, decimals.lastIndexOf("0") + 1);
  // Given as text, 1.005 rounds as it reads, not as its nearest float does.
  const text = intl(locale, least, Math.min(20, decimals.length)).format(String(size) as `${number}`);
  const [, written = "", fraction = ""] = /^(\d*)(.*)$/.exec(text)!;
  const zeros = whole.replaceAll(",", "").replace(/^#*/, "").length;
  const digits = written === "0" && zeros === 0 && fraction !== "" ? "" : written.padStart(zeros, "0");
  const group = whole.length - whole.lastIndexOf(",") - 1;
  const isGrouped = whole.includes(",") && group > 0;
  return (
    (isGrouped
      ? digits.replace(new RegExp(`\\B(?=(?:\\d{${group}})+$)`, "g"), groupSeparator(locale))
      : digits) + fraction
  );
}

function bytesText(count: number, locale: string): string {
  const power = Math.max(
    0,
    BYTE_UNITS.findLastIndex((_, at) => Math.abs(count) >= 1024 ** at),
  );
  const size = Math.abs(count) / 1024 ** power;
  return (
    (count < 0 ? "-" : "") +
    digitsOf(size, "0", power > 0 && size < 10 ? "#" : "", locale) +
    BYTE_UNITS[power]!
  );
}

/** A number by one of Fantom's patterns, such as `#,##0.00`, `U0.0;(U0.0)` or `B`. */
export function formatNumber(number: Num, pattern: string, locale: string): string {
  const { value, unit = "" } = number;
  if (!Number.isFinite(value)) return numberText(value);
  if (pattern === "B") return bytesText(unit ? number.to("byte").value : value, locale);
  const [positive, negative, extra] = pattern.split(";").map((half) => PATTERN.exec(half.trim()));
  const [, before = "", whole = "", decimals = "", after = ""] = positive ?? [];
  if (whole + decimals === "" || negative === null || extra !== undefined) {
    throw invalidValue(`${quote(pattern)} is not a number pattern such as #,##0.00`);
  }
  const digits = digitsOf(Math.abs(value), whole, decimals, locale);
  const isNegative = value < 0 && /[1-9]/.test(digits);
  // Without a U or a second half, the unit follows the number.
  const suffix = negative || pattern.includes("U") ? after : after + "U";
  const [start, end] =
    isNegative && negative ? [negative[1]!, negative[4]!] : [(isNegative ? "-" : "") + before, suffix];
  const withUnit = (text: string): string => text.split("U").join(unit.replace(/^_/, ""));
  return withUnit(start) + digits + withUnit(end);
}
