import type { DateOrder } from "../clock/spelling/date-text";
import { says, type Sense } from "./vocabulary";
import { namingWords } from "./words";

/**
 * What a header says that its column holds. An `id` is never a quantity. A `label` mostly is none, but `Room` may
 * also head a room's temperatures.
 */
export type Subject = "time" | "id" | "label" | "quantity";

/** Tried in turn on a header's last word. */
const SUBJECTS: readonly (readonly [Subject, ...Sense[]])[] = [
  ["time", "time", "timeOrLength", "date", "event"],
  ["id", "id"],
  ["label", "label"],
  ["quantity", "quantity"],
];

/** What a header is about: its last word, or the one before `of`, as in `Date of reading`. */
export function subjectOf(header: string): Subject | undefined {
  const phrase = namingWords(header);
  const words = phrase.split(" ");
  if (says(phrase, "place")) return "label";
  // `NO` is a gas.
  if (header === "NO" || / per | to date$/.test(phrase)) return "quantity";
  if (/^(?:date|datum) /.test(phrase)) return "time";
  const of = words.findIndex((word, at) => at > 0 && /^(?:of|de|du|der|des)$/.test(word));
  const word = words[(of > 0 ? of : words.length) - 1] ?? "";
  if (says(word, "noTime")) return undefined;
  if (of > 0 && /^(?:no|number)$/.test(word)) return "quantity";
  return SUBJECTS.find(([, ...senses]) => says(word, ...senses))?.[0];
}

/** The order that a header spells out: `Date (DD/MM/YY)`. */
export function spelledOrder(text: string): DateOrder | undefined {
  const [, first = ""] =
    /(?<![a-z])(dd?[-/.]mm?|mm?[-/.]dd?|(?:yy)+[-/.]mm?)[-/.](?:yy|jj|aa|dd?(?![a-z]))/i.exec(text) ?? [];
  return ({ d: "dmy", m: "mdy", y: "ymd" } as const)[first.charAt(0).toLowerCase()];
}
