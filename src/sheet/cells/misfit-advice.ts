import { askFor, columnAs, option, type Phrase, phrase } from "../../error/phrase";
import { printable, quote } from "../../error/show";
import type { ColumnPlan } from "../plan/plan";
import { isState, isStrayWord } from "./words";

const MOST_ADVISED = 6;

/** What a number of so many digits is likely to count, where a time is expected. */
const COUNTS: readonly (readonly [RegExp, kind: string, counts: string])[] = [
  [/^\d{9,10}(?:[.,]\d+)?$/, "epochSeconds", "seconds since 1970"],
  [/^\d{12,13}(?:[.,]\d+)?$/, "epochMillis", "milliseconds since 1970"],
  [/^[2-7]\d{4}(?:[.,]\d+)?(?: |$)/, "serialDate", "a spreadsheet's days"],
];

/** Whether a text could stand for a missing sample, and advice can show it as it is. */
const mayBeGap = (text: string): boolean => text.length <= 60 && printable(text) === text && !isState(text);

/** What mends a cell that does not fit its column, and leaves the cells that do fit as they are. */
export function misfitAdvice(text: string, plan: ColumnPlan, hasGaps: boolean): Phrase {
  const { name, reading, declared, subject, timeSpelling } = plan;
  const asText = phrase`If the column holds labels, say so with ${columnAs(name, "str")}`;
  if ((subject === "id" || subject === "label") && !declared) return asText;
  if (isState(text))
    return phrase`If the column holds states as well as numbers, read it as a history, or keep it as text with ${columnAs(name, "str")}`;
  if (hasGaps && isStrayWord(text)) return strayAdvice([text, ...plan.strays]);
  if (timeSpelling.by === "pattern")
    return phrase`Correct the cell, or ${option("timeFormat")}, which is ${quote(timeSpelling.pattern)}`;
  if ((reading === "date" || reading === "dateTime") && timeSpelling.by === "name") {
    const [, kind, counts] = COUNTS.find(([pattern]) => pattern.test(text)) ?? [];
    return kind
      ? phrase`If it counts ${counts!}, say so with ${columnAs(name, kind)}`
      : phrase`Correct the cell, or say how the column is written with ${askFor("timeFormat")}`;
  }
  if (declared) return "Correct the cell, or the option that names the column";
  if (reading === "number" && plan.isWhole && /^\w[\w./ -]*$/.test(text)) return asText;
  return hasGaps && mayBeGap(text)
    ? phrase`Correct the cell, or if it stands for a missing sample, say so with ${option("na", [text])}`
    : "Correct the cell";
}

/** What mends words among samples. */
export function strayAdvice(strays: readonly string[]): Phrase {
  const words = [...new Set(strays)].filter(mayBeGap).slice(0, MOST_ADVISED);
  if (words.length === 0) return "Correct the cell";
  return phrase`If ${words.length > 1 ? "such words stand" : "it stands"} for a missing sample, say so with ${option("na", words)}`;
}
