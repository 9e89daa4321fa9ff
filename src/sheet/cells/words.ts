import { NA, type Na } from "../../value/singletons";
import { numberCell } from "./number-cell";

/** How Haystack writes a Marker in CSV. */
export const TICK = "✓";

const NA_WORDS = new Set("na|n/a|n.a.|n/e|#n/a|#nv|no data|data loss|not available".split("|"));

/** What a word for a missing sample stands for, NA or null. `undefined` for any other text. */
export type GapOf = (text: string) => Na | null | undefined;

const wordOf = (text: string): string => text.toLowerCase().replaceAll("\u00a0", " ");

/** Knows the usual words. */
export const gapOf: GapOf = (text) => {
  if (text.length > 40) return undefined;
  const word = wordOf(text);
  if (NA_WORDS.has(word)) return NA;
  return word === "null" || /^[-–—]+$/.test(word) ? null : undefined;
};

/** Knows the words of the `na` option too, in any case. `-999` also stands for `-999.0`, `-999,00` and `-999 kW`. */
export function gapsWith(words: readonly string[]): GapOf {
  if (words.length === 0) return gapOf;
  const keyOf = (text: string): string | number => {
    const number = numberCell(text);
    if (!number || number.letter || number.isCode) return wordOf(text);
    return /,0+$/.test(text) ? (number.withComma ?? number.withDot!) : (number.withDot ?? number.withComma!);
  };
  const keys = new Set(words.map((word) => keyOf(word.trim())));
  const longest = Math.max(...words.map((word) => word.length)) + 20;
  return (text) => (text.length <= longest && keys.has(keyOf(text)) ? NA : gapOf(text));
}

/** Two words that make a column Bool, in lower case. */
export interface BoolPair {
  readonly no: string;
  readonly yes: string;
  /** Whether the words are worth keeping as the column's `enum`. */
  readonly isEnum?: true;
}

export const TRUE_FALSE: BoolPair = { no: "false", yes: "true" };

export const BOOL_PAIRS: readonly BoolPair[] = [
  TRUE_FALSE,
  { no: "no", yes: "yes", isEnum: true },
  { no: "off", yes: "on", isEnum: true },
  { no: "n", yes: "y" },
  { no: "f", yes: "t" },
];

/** What a word says in one of the given pairs, in any case. */
export function boolOf(text: string, pairs: readonly BoolPair[]): boolean | undefined {
  if (text.length > 5) return undefined;
  const word = text.toLowerCase();
  for (const { no, yes } of pairs) if (word === yes || word === no) return word === yes;
  return undefined;
}

const STATES = new Set(
  `active inactive open closed running stopped start stop enabled disabled auto manual hand occupied unoccupied heat cool
   heating cooling high low normal alarm ein aus`.split(/\s+/),
);

/** Whether a word is a state, and so a sample of its own. */
export const isState = (text: string): boolean =>
  STATES.has(text.toLowerCase()) || (text.length > 1 && boolOf(text, BOOL_PAIRS) !== undefined);

/** Whether a cell is one of the marks that people put in a column of markers. */
export function isMark(text: string): boolean {
  return text === "x" || text === "X" || text === "M";
}

/** Whether a cell among values reads like a word for a missing sample, such as `Comm Fail`, and not like a faulty value. */
export function isStrayWord(text: string): boolean {
  return text.length <= 60 && !/\d/.test(text);
}
