import { checkedText } from "../text/strings";
import { formatMoment } from "../value/pattern/date-pattern";
import { isList } from "../value/kinds";
import { formatNumber } from "../value/pattern/number-pattern";
import { localeOf, type LocaleOptions } from "../value/pattern/parse-by-pattern";
import { displayText } from "./display-name";
import { toVal, type ValInput } from "./make-dict";

/** How amounts of money are written when no pattern is given. */
const CURRENCY_PATTERNS = new Map<string | undefined, string>([
  ["$", "U#,##0.00"],
  ["£", "U#,##0.00"],
  ["€", "#,##0.00U"],
  ["¥", "#,##0"],
  ["₩", "#,##0"],
]);

/**
 * A value for people to read. Numbers, dates, times and timestamps go by one of Fantom's patterns. A Ref or a dict
 * gives its display name, and null the empty text.
 *
 * @example
 * format(num(1234.5, "kW"), "#,##0.00 U"); // "1,234.50 kW"
 * format(date("2024-03-01"), "D. MMMM YYYY", { locale: "de" }); // "1. März 2024"
 */
export function format(value: ValInput, pattern?: string | null, options?: LocaleOptions | string): string {
  const val = toVal(value);
  const given = checkedText(pattern ?? "");
  if (val === null || typeof val !== "object") return val === null ? "" : displayText(val);
  if (isList(val)) return val.map((item) => format(item, pattern, options)).join(", ");
  const locale = localeOf(options);
  switch (val.kind) {
    case "number":
      return formatNumber(val, given || (CURRENCY_PATTERNS.get(val.unit) ?? "#,##0.###"), locale);
    case "date":
      return formatMoment({ date: val }, given || "D-MMM-YYYY", locale);
    case "time":
      return formatMoment({ time: val }, given || "hh:mm:ss", locale);
    case "dateTime":
      return formatMoment(
        { date: val.date, time: val.time, ts: val },
        given || "D-MMM-YYYY WWW hh:mm:ss zzz",
        locale,
      );
    case "dict":
      return val.dis || val.toString();
    case "marker":
      return "✓";
    default:
      return displayText(val);
  }
}
