import { BOOL_PAIRS, type BoolPair, gapOf, type GapOf, isStrayWord } from "../../sheet/cells/words";
import { readColumn } from "./read-column";
import type { PackedColumn } from "../../grid/columns/column";
import { columnOf } from "../../grid/columns/parts";
import { kindOf, type Val } from "../../value/kinds";
import { NA } from "../../value/singletons";
import { othersOf, packed, valsOf } from "../series/samples";
import { BAD_STATUS } from "../../header/vocabulary";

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
  /** A text among its numbers that no reader has warned of. */
  readonly stray?: string | undefined;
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
  if (!areTexts || !texts.some((text) => /^[-+]?\d/.test(text))) return { values: packed(vals) };
  let isDoubtful = false as boolean;
  const cells = vals.map((val) => (val === undefined ? "" : typeof val === "string" ? val : "NA"));
  const grid = readColumn("reading", cells, {}, ({ code }) => (isDoubtful ||= code !== "misfit"));
  const numbers = columnOf(grid, "reading");
  const strays = othersOf(numbers).filter((val) => typeof val === "string");
  return numbers.kind === "number" && !isDoubtful && strays.every(isStrayWord)
    ? { values: numbers, stray: strays[0] }
    : { values: packed(vals) };
}
