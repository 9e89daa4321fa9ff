import { displayText } from "../dict/display-name";
import type { Col } from "../grid/col";
import { cellOf, isFilled, type PackedColumn } from "../grid/columns/column";
import { columnOf } from "../grid/columns/parts";
import type { Grid } from "../grid/grid";
import { isKind, type Kind, kindOf, type Val } from "../value/kinds";
import { subjectOf } from "./subject";
import { says, type Sense } from "./vocabulary";
import { namingWords } from "./words";

/** A column of an export, and what a sample of its cells shows. */
export interface Field {
  readonly col: Col;
  readonly index: number;
  readonly cells: PackedColumn;
  /** The words of its header in lower case, without what stands in brackets. */
  readonly words: string;
  /** Some of its filled cells other than NA, from all over the column. */
  readonly sample: readonly Val[];
  /** The kind of most of those. */
  readonly kind: Kind | undefined;
}

const SAMPLE = 200;

function sampleOf(cells: PackedColumn): Val[] {
  const { length } = cells.floats;
  const sample: Val[] = [];
  for (let at = 0; at < length; at++) {
    if (!isFilled(cells, at) || isKind(cells.others?.[at], "na")) continue;
    sample.push(cellOf(cells, at)!);
    // An uneven stride does not fall in step with the points of a long log.
    at += Math.floor((length / SAMPLE) * (0.5 + ((sample.length * 0.618) % 1)));
  }
  return sample;
}

export function fieldOf(grid: Grid, col: Col, index: number): Field {
  const cells = columnOf(grid, col.name);
  const sample = sampleOf(cells);
  const kinds = sample.map((val) => kindOf(val));
  const countOf = (kind: Kind): number => kinds.filter((each) => each === kind).length;
  const [kind] = [...new Set(kinds)].sort((a, b) => countOf(b) - countOf(a));
  return { col, index, cells, words: namingWords(col.dis), sample, kind };
}

/** Whether a field's header says one of some things. */
export const isHeaded = ({ words }: Field, ...senses: Sense[]): boolean => says(words, ...senses);

export const textAt = ({ cells }: Field, row: number): string => displayText(cellOf(cells, row) ?? "");

/** Whether more than half of a field's sample passes a test. */
export const isMostly = ({ sample }: Field, passes: (val: Val) => unknown): boolean =>
  sample.filter(passes).length * 2 > sample.length;

/** The numbers of a field's sample, if all are whole and have no unit other than one of time. */
export function wholeNumbersOf({ sample }: Field): number[] | undefined {
  const numbers = sample.map((val) =>
    /^\d{1,16}(?:hr|min|sec)?$/.test(displayText(val)) ? parseInt(displayText(val)) : NaN,
  );
  return numbers.length > 0 && numbers.filter(Number.isNaN).length * 10 <= numbers.length
    ? numbers.filter(Number.isFinite)
    : undefined;
}

/** Whether a column holds ids: by its header, or by whole numbers that are too long and too few to be readings. */
export function isAboutIds({ col, sample }: Field): boolean {
  const isLong = (val: Val): boolean =>
    isKind(val, "number") && !val.unit && val.value >= 1e10 && val.value % 1 === 0;
  const areCodes =
    sample.length > 0 && sample.every(isLong) && new Set(sample.map(displayText)).size * 4 <= sample.length;
  return areCodes || subjectOf(col.dis) === "id";
}
