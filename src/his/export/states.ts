import { BOOL_PAIRS, type BoolPair, gapOf } from "../../format/sheet/cells/words";
import { readColumn } from "../../format/sheet/read-column";
import type { Column } from "../../grid/columns/column";
import { columnOf } from "../../grid/columns/parts";
import { kindOf, type Val } from "../../value/kinds";
import { othersOf, packed, valsOf } from "../series/samples";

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

/** One point's values with its states as Bools and its numbers as Numbers, and the states' words. */
export function retyped(values: Column): { values: Column; enum?: string | undefined } {
  const others = othersOf(values);
  const texts = others.filter((val) => typeof val === "string");
  if (texts.length === 0 || values.kind === "number") return { values };
  const vals = valsOf(values);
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
  if (
    values.kind ||
    !texts.some((text) => /^[-+]?\d/.test(text)) ||
    others.some((val) => !["str", "na"].includes(kindOf(val)))
  )
    return { values };
  let isDoubtful = false as boolean;
  const cells = vals.map((val) => (val === undefined ? "" : typeof val === "string" ? val : "NA"));
  const grid = readColumn("reading", cells, {}, () => (isDoubtful = true));
  const numbers = columnOf(grid, "reading");
  return { values: numbers.kind === "number" && !isDoubtful ? numbers : values };
}
