import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { Notice } from "../../error/warning";
import { extentOf, type SampleRow } from "../../sheet/rows";
import type { SheetSettings } from "../../sheet/settings";
import { DELIMITERS, usualWidth } from "./delimiter";
import { splitSample } from "./split";
import { pastColumnLimit } from "./wide-row";

// A spreadsheet that opens a file with the wrong delimiter puts each line into one cell, and saves that in quotes.

/** How the lines that stand in quotes are split. */
export interface Wrapping {
  readonly delimiter: string;
  /** Whether only the lines with quotes of their own were wrapped. */
  readonly isPartial: boolean;
}

/** The cells of a row, which may be a whole line in one cell. */
export function unwrapped(cells: readonly string[], { delimiter, isPartial }: Wrapping): readonly string[] {
  if (extentOf(cells) !== 1 || (isPartial && !cells[0]!.includes('"'))) return cells;
  if (pastColumnLimit(cells[0]!, delimiter) >= 0) return cells;
  const [row, ...more] = splitSample(cells[0]!, delimiter, 1);
  return row && !row.fault && more.length === 0 && row.cells.length > 1 ? row.cells : cells;
}

/** Finds whole lines in quotes among the first rows. */
export function wrappingOf(
  all: readonly SampleRow[],
  outer: string,
  settings: SheetSettings,
  warnings: Notice[],
): Wrapping | undefined {
  const rows = all.filter(({ cells }) => extentOf(cells) > 0);
  const lone = rows.filter(({ cells }) => extentOf(cells) === 1);
  if (lone.length === 0 || rows.length < 2) return undefined;
  const isPartial = lone.length < rows.length;
  const fits = (wrapping: Wrapping): SampleRow | undefined => {
    const widthOf = ({ cells }: SampleRow): number => unwrapped(cells, wrapping).length;
    if (isPartial)
      return lone.find(
        (row) => row.cells.length === 1 && widthOf(row) === usualWidth(rows) && widthOf(row) > 1,
      );
    // One column of `"Temp, °C"` and `"1,5"` has a space after the comma of its name.
    const [first] = lone as [SampleRow];
    const isProse =
      first.cells[0]!.includes(wrapping.delimiter + " ") || wrapping.delimiter === settings.decimal;
    const width = widthOf(first);
    const isNames = /\p{L}/u.test(first.cells[0]!) || width > 2;
    return !isProse &&
      isNames &&
      unwrapped(first.cells, wrapping) !== first.cells &&
      lone.every((row) => widthOf(row) === width)
      ? first
      : undefined;
  };
  for (const delimiter of isPartial || settings.delimiter ? [outer] : DELIMITERS) {
    const wrapping = { delimiter, isPartial };
    const first = fits(wrapping);
    if (!first) continue;
    const name = delimiter === "\t" ? "tab" : delimiter;
    const message = phrase`This whole line stands in quotes. It and any like it were split at ${quote(delimiter)}. If that is right, say so with ${option("delimiter", name)}`;
    if (!settings.delimiter) warnings.push({ code: "quote", message, line: first.line });
    return wrapping;
  }
  return undefined;
}
