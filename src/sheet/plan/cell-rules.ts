import type { TimeEvidence } from "../../clock/spelling/time-evidence";
import { spelledUnit } from "../../value/unit/unit-spellings";
import { BOOL_PAIRS, boolOf, type BoolPair, isMark, TRUE_FALSE } from "../cells/words";
import type { ColumnKind } from "../settings";
import { type HeadedColumn, isRefTag } from "./columns";
import type { Evidence } from "./evidence";

/**
 * How a column's cells are read: as a kind, or each by itself (`mixed`). `notRef` is text in a column whose name
 * asks for Refs. `unseen` is a column that was empty in the rows from which a stream had to plan.
 */
export type ReadAs = Exclude<ColumnKind, "serialDate"> | "mixed" | "notRef" | "unseen";

/** What the rules have to go by. */
export interface Facts {
  readonly column: HeadedColumn;
  readonly evidence: Evidence;
  /** The column's times, in the spelling that it has. */
  readonly times: TimeEvidence;
  /** Whether it is a column of a log that has a row for each time. */
  readonly followsTimes: boolean;
  /** Whether the next column holds times of day. */
  readonly isBesideClock: boolean;
  /** Whether an option names the order of dates, and so says that there are some. */
  readonly hasNamedOrder: boolean;
  readonly rows: number;
  /** Whether the evidence is that of the whole file. */
  readonly isComplete: boolean;
}

type Rule = (facts: Facts) => ReadAs | false | undefined;

const STR_TAGS = /^(?:dis|name|navName|disMacro|kind|unit|tz|enum|phone|geo(?!Coord$|Elevation$)[A-Z]\w*)$/;
const MARKER_TAGS = /^(?:site|space|equip|device|point|sensor|his|cur|writable)$/;
const VALUE_TAGS = /^(?:curVal|writeVal|val|value)$/;
const VERSION_TAGS = /(?:^(?:version|firmware|revision)|Version|Firmware|Revision)(?:No|Number)?$/;

const hasOnly = ({ words, cells, gaps }: Evidence, fits: (word: string) => boolean): boolean =>
  cells > gaps && words !== undefined && [...words].every(fits);

export const isMost = (count: number, { cells, gaps }: Evidence): boolean => count * 2 > cells - gaps;

/** The two words that make a column Bool. Only true/false is plain enough with one of them missing. */
export function boolPairOf(evidence: Evidence): BoolPair | undefined {
  return BOOL_PAIRS.find((pair) => {
    const meanings = new Set([...(evidence.words ?? [])].map((word) => boolOf(word, [pair])));
    return !meanings.has(undefined) && meanings.size >= (pair === TRUE_FALSE ? 1 : 2);
  });
}

/** The letter that is a unit in a column: the one that every number has, or the one that its header names. */
export function unitLetterOf({ column, evidence }: Facts): string | undefined {
  const { letter, lettered, numbers } = evidence;
  if (column.unit === "°F" || column.unit === "°C") return column.unit.slice(1);
  if (column.unit?.length === 1) return column.unit;
  const isUnit = letter && lettered === numbers && letter !== "F" && letter !== "C" && spelledUnit(letter);
  return isUnit ? letter : undefined;
}

function timeKindOf({ evidence, times }: Facts): ReadAs | false {
  // 1.2.10 among 1.2.3 and 2.0.1 is a version like them.
  const areVersions = times === evidence.times && looksLikeVersions(evidence);
  return isMost(times.count, evidence) && !areVersions && !times.hasIntervals && times.kind;
}

const looksLikeVersions = ({ versions, cells }: Evidence): boolean => versions > 0 && versions * 5 >= cells;

function countNumbers(facts: Facts): number {
  const { numbers, lettered, letter, bracketed } = facts.evidence;
  // By themselves, `(1)` and `(2)` are notes.
  if (bracketed === numbers && facts.column.subject !== "quantity" && !facts.column.unit) return 0;
  return letter && letter === unitLetterOf(facts) ? numbers : numbers - lettered;
}

/** Whether a column of text is one of names or codes, and not of remarks that may have amounts among them. */
export function holdsLabels({ column: { name, subject }, evidence }: Facts): boolean {
  const isNamed = [STR_TAGS, VERSION_TAGS, /(?:Name|^units?|Units?|^type|Type)$/].some((pattern) =>
    pattern.test(name),
  );
  return isNamed || subject === "id" || subject === "label" || evidence.codes > 0;
}

/** The first rule that gives a reading decides. */
const RULES: readonly Rule[] = [
  ({ column: { declared, isJoined }, times }) =>
    declared?.kind === "serialDate" ? (times.dateTime > 0 || isJoined ? "dateTime" : "date") : declared?.kind,
  ({ column }) => STR_TAGS.test(column.name) && column.unit === undefined && "str",
  ({ column, evidence }) => isRefTag(column.name) && (evidence.areIds ? "ref" : "notRef"),
  ({ column, evidence }) =>
    MARKER_TAGS.test(column.name) &&
    hasOnly(evidence, (word) => isMark(word) || boolOf(word, BOOL_PAIRS) !== undefined) &&
    "marker",
  ({ evidence, rows }) =>
    evidence.gaps === 0 && evidence.cells + evidence.ticks < rows && hasOnly(evidence, isMark) && "marker",
  ({ evidence }) => evidence.cells === 0 && evidence.ticks > 0 && "marker",
  ({ evidence }) => boolPairOf(evidence) && "bool",
  ({ evidence: { literal, hasNameValue } }) => (literal !== "dict" || hasNameValue) && (literal ?? undefined),
  ({ column, evidence }) => VERSION_TAGS.test(column.name) && evidence.hasDots && "str",
  timeKindOf,
  ({ evidence }) =>
    evidence.codes > 0 && evidence.wholeNumbers === evidence.numbers - evidence.lettered && "str",
  ({ column }) => VALUE_TAGS.test(column.name) && "mixed",
  (facts) => isMost(countNumbers(facts), facts.evidence) && !looksLikeVersions(facts.evidence) && "number",
  ({ evidence, isComplete }) => !isComplete && evidence.cells === evidence.gaps && "unseen",
  ({ column, evidence }) =>
    evidence.cells === evidence.gaps &&
    (evidence.hasSampleGaps || (evidence.gaps > 0 && column.unit !== undefined)) &&
    "number",
];

/** How a column is read. */
export function readingOf(facts: Facts): ReadAs {
  for (const rule of RULES) {
    const reading = rule(facts);
    if (reading) return reading;
  }
  return "str";
}
