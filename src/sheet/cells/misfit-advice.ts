import { quote, shellWord } from "../../error/show";
import type { ColumnPlan } from "../plan/plan";
import { isStrayWord } from "./words";

/** What a number of so many digits is likely to count, where a time is expected. */
const COUNTS: readonly (readonly [RegExp, kind: string, counts: string])[] = [
  [/^\d{9,10}(?:[.,]\d+)?$/, "epochSeconds", "seconds since 1970"],
  [/^\d{12,13}(?:[.,]\d+)?$/, "epochMillis", "milliseconds since 1970"],
  [/^[2-7]\d{4}(?:[.,]\d+)?(?: |$)/, "serialDate", "a spreadsheet's days"],
];

/** What mends a cell that does not fit its column, and leaves the cells that do fit as they are. */
export function misfitAdvice(text: string, plan: ColumnPlan, hasGaps: boolean): string {
  const { name, reading, declared, subject, timeSpelling } = plan;
  const asText = `If the column holds labels, say so with columns (--col ${name}=str)`;
  if ((subject === "id" || subject === "label") && !declared) return asText;
  if (hasGaps && isStrayWord(text)) {
    const flags = [...new Set([text, ...plan.strays])].map((word) => `--na ${shellWord(word)}`);
    return `If ${flags.length > 1 ? "such words stand" : "it stands"} for a missing sample, say so with na (${flags.join(" ")})`;
  }
  if (timeSpelling.by === "pattern")
    return `Correct the cell, or timeFormat (--time-format), which is ${quote(timeSpelling.pattern)}`;
  if (reading === "date" || reading === "dateTime") {
    const [, kind, counts] =
      (timeSpelling.by === "name" && COUNTS.find(([pattern]) => pattern.test(text))) || [];
    if (kind) return `If it counts ${counts}, say so with columns (--col ${name}=${kind})`;
    if (timeSpelling.by === "name")
      return "Correct the cell, or say how the column is written with timeFormat (--time-format)";
  }
  if (declared) return "Correct the cell, or the option that names the column";
  if (reading === "number" && plan.isWhole && /^\w[\w./ -]*$/.test(text)) return asText;
  return hasGaps && text.length <= 60
    ? `Correct the cell, or if it stands for a missing sample, say so with na (--na ${shellWord(text)})`
    : "Correct the cell";
}
