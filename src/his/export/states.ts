import { displayText } from "../../dict/display-name";
import type { PackedColumn } from "../../grid/columns/column";
import { type Field, isMostly } from "../../header/field";
import { numberCell } from "../../sheet/cells/number-cell";
import { BOOL_PAIRS, type BoolPair, gapOf, type GapOf, isStrayWord } from "../../sheet/cells/words";
import { kindOf, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { NA } from "../../value/singletons";
import { packed, valsOf } from "../series/samples";

// A column of many points' values has no one kind, so a reader leaves `On` as text. Each point's own samples settle it.

const PAIRS: readonly BoolPair[] = [...BOOL_PAIRS, { no: "inactive", yes: "active", isEnum: true }];

/** The two words for off and on, if some texts are nothing else. A letter alone could be anything. */
export function pairOf(vals: readonly Val[]): BoolPair | undefined {
  const words = new Set(
    vals.flatMap((val) => (typeof val === "string" && gapOf(val) === undefined ? val.toLowerCase() : [])),
  );
  const fits = ({ no, yes }: BoolPair): boolean =>
    [...words].every((word) => word === no || word === yes) && words.size >= (no.length > 1 ? 1 : 2);
  return words.size <= 2 ? PAIRS.find(fits) : undefined;
}

/** A status that says that a sample is not to be trusted. */
export const BAD_STATUS =
  /\b(?:down|fault|null|stale|disabled|bad|invalid|unreliable|comm(?:s|unication)? fail\w*)\b/i;

/** Cells that are remarks on a sample. */
const REMARK_WORD =
  /^(?:\{.*\}|ok(?:ay)?|good|bad|normal|(?:un)?reliable|(?:in)?valid|actual|estimated?|measured|fault|none|uncertain|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sun)(?:day)?|saturday|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch)$/i;

/** Whether a column's cells are remarks on their samples, whatever its header says. */
export const holdsStatuses = (field: Field): boolean =>
  isMostly(
    field,
    (val) => REMARK_WORD.test(displayText(val)) || BAD_STATUS.exec(displayText(val))?.[0] === val,
  );

/** A value with its status, as some systems print it: `55.2 °F {ok}`. */
const WITH_STATUS = /^(\S.*?) ?\{([a-z, ]+)\}(?: @ \w+)?$/i;

export const hasStatus = (val: Val): boolean => typeof val === "string" && WITH_STATUS.test(val);

/** A text without its status, or NA for a sample that its status or the `na` option says is missing. */
function bare(text: string, namedGapOf: GapOf): Val {
  const [, value = text, status = ""] = (text.endsWith("}") && WITH_STATUS.exec(text)) || [];
  return BAD_STATUS.test(status) || namedGapOf(value) !== gapOf(value) ? NA : value;
}

/** One point's values, as {@link retyped} gives them. */
export interface Retyped {
  readonly values: PackedColumn;
  /** The words of its states. */
  readonly enum?: string | undefined;
}

/** One point's values with its states as Bools and its numbers as Numbers. */
export function retyped(values: PackedColumn, namedGapOf: GapOf): Retyped {
  if (values.kind === "number" || !values.others?.some((val) => typeof val === "string")) return { values };
  const vals = valsOf(values).map((val) => (typeof val === "string" ? bare(val, namedGapOf) : val));
  const texts = vals.filter((val) => typeof val === "string");
  const pair = pairOf(texts);
  if (pair) {
    const spelled = (word: string): string => texts.find((text) => text.toLowerCase() === word) ?? word;
    const read = (val: Val | undefined): Val | undefined =>
      typeof val !== "string"
        ? val
        : gapOf(val) === undefined
          ? val.toLowerCase() === pair.yes
          : (gapOf(val) ?? undefined);
    return {
      values: packed(vals.map(read)),
      enum: pair.isEnum && `${spelled(pair.no)},${spelled(pair.yes)}`,
    };
  }
  const areTexts = vals.every((val) => val === undefined || ["str", "na"].includes(kindOf(val)));
  return { values: packed((areTexts && numbersIn(vals)) || vals) };
}

/** Texts as numbers, if most are such beyond doubt and the rest are words. */
function numbersIn(vals: readonly (Val | undefined)[]): (Val | undefined)[] | undefined {
  const isWritten = (val: Val | undefined): val is string =>
    typeof val === "string" && gapOf(val) === undefined;
  const texts = vals.filter(isWritten);
  const cells = new Map(texts.map((text) => [text, numberCell(text)]));
  const numbers = texts.flatMap((text) => cells.get(text) ?? []);
  const marks = (["withDot", "withComma"] as const).filter((mark) =>
    numbers.every((cell) => cell[mark] !== undefined),
  );
  const [mark] = marks;
  // `1,234` may have decimals or thousands.
  const isOpen = marks.length > 1 && texts.some((text) => /\d,\d/.test(text));
  const areLabels = numbers.some(
    ({ isCode, letter, unit, notation }) => isCode || notation === "brackets" || (letter && !unit),
  );
  if (!mark || isOpen || areLabels || numbers.length * 2 <= texts.length) return undefined;
  if (!texts.every((text) => cells.get(text) ?? isStrayWord(text))) return undefined;
  return vals.map((val) => {
    if (!isWritten(val)) return typeof val === "string" ? (gapOf(val) ?? undefined) : val;
    const cell = cells.get(val);
    return cell ? num(cell[mark]!, cell.unit) : val;
  });
}
