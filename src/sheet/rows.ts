import { codeAt } from "../cache/code-at";
import type { ParseError } from "../error/errors";
import type { Notice } from "../error/warning";
import type { Num } from "../value/num";
import type { Na } from "../value/singletons";
import type { Lanes } from "./lanes/lanes";

// What a source of cells and the stages of a sheet say to each other. A source counts its rows in `line`s, from 1.

/** Marks a cell whose text is that of a real date, time or timestamp. */
export const KNOWN_TIME = Symbol("time");

/** What a source knows a cell to be, whatever its text may seem. A string is a code, such as `00042`. */
export type Known = Num | boolean | Na | string | typeof KNOWN_TIME;

/** The text of a cell that is known to be a number. */
export const textOfNumber = ({ value, unit }: Num): string =>
  unit === undefined ? String(value) : `${value} ${unit}`;

/** Stands for that text in a row that starts with a value, and so is data. It saves spelling most cells of a log. */
export const UNSPELLED = "0";

/** The texts of a row's cells. A workbook adds what it knows of them. */
export type Cells = readonly string[] & { readonly known?: readonly (Known | undefined)[] | undefined };

/** A cell that is merged with the next ones up to `to`, or with those under it. */
export interface Merge {
  readonly from: number;
  readonly to: number;
  readonly isTall: boolean;
}

export interface Row {
  readonly cells: Cells;
  readonly line: number;
}

/** A row among the first of a sheet. */
export interface SampleRow extends Row {
  /** The line of the row after it. In text, a row may take several. */
  readonly nextLine: number;
  /** The error that it is, if it turns out to be part of the table. */
  readonly fault?: ParseError;
  /** The merged cells that start in it, if the source can have any. */
  readonly merges?: readonly Merge[];
}

/** The layout is taken from this many lines, counted from the header if an option names that. */
export const SAMPLE_LINES = 1000;

/** The start of a sheet, blank rows included. */
export interface Sample {
  readonly rows: readonly SampleRow[];
  /** What parted the cells, if they come from text. It hints at the decimal mark, and joins a line for the meta. */
  readonly delimiter?: string | undefined;
  /** What the source had to guess. */
  readonly warnings?: readonly Notice[];
}

/** Takes every row of a sheet from `firstLine` on. */
export interface SheetSink {
  readonly firstLine: number;
  row(cells: Cells, line: number): void;
  /** The fast path for the rows that follow, if they may take it. A source need not. */
  lanes(): Lanes | undefined;
  end(): void;
}

/** Starts one pass over a sheet. */
export type OpenSheet = (sample: Sample) => SheetSink;

/** A text as a quoted cell. */
export function quoteCell(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** A line that is no part of the table, as the meta keeps it. */
export function lineText(cells: readonly string[], delimiter = ","): string {
  return cells
    .map((cell) => (cells.length > 1 && cell.includes(delimiter) ? quoteCell(cell) : cell))
    .join(delimiter);
}

/** Whether a cell holds nothing but padding, or the Ctrl-Z and NULs that old programs leave at a file's end. */
export function isBlank(cell: string): boolean {
  if (cell === "") return true;
  const first = codeAt(cell, 0);
  return (first <= 32 || first > 127) && /^[\s\0\x1a]*$/.test(cell);
}

/** `trim`, without the call for a cell that starts and ends in visible ASCII. */
export function trimCell(cell: string): string {
  if (cell === "") return cell;
  return isVisibleAscii(codeAt(cell, 0)) && isVisibleAscii(codeAt(cell, cell.length - 1))
    ? cell
    : cell.trim();
}

const isVisibleAscii = (code: number): boolean => code > 32 && code < 127;

/** The number of cells up to the last one that is not blank. */
export function extentOf(cells: readonly string[]): number {
  let extent = cells.length;
  while (extent > 0 && isBlank(cells[extent - 1]!)) extent--;
  return extent;
}
