import { NA, type Na } from "../../../value/singletons";

/** How Haystack writes a Marker in CSV. */
export const TICK = "✓";

const NA_WORDS = new Set(["na", "n/a", "#n/a", "no data", "not available"]);

/** What a word for a missing sample stands for, NA or null. `undefined` for any other text. */
export function gapOf(text: string): Na | null | undefined {
  if (text.length > 40) return undefined;
  const word = text.toLowerCase().replaceAll("\u00a0", " ");
  if (NA_WORDS.has(word)) return NA;
  return word === "null" || /^[-–—]+$/.test(word) ? null : undefined;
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

/** Whether a cell is one of the marks that people put in a column of markers. */
export function isMark(text: string): boolean {
  return text === "x" || text === "X" || text === "M";
}
