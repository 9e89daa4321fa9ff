import { columnAs, option, type Phrase, phrase, unitFor } from "../../../error/phrase";
import { counted, listed, quote } from "../../../error/show";
import type { Notice } from "../../../error/warning";
import { lettersOf } from "../address";
import { FIRST_OWN_FORMAT, type Style } from "../package/workbook";
import { type CellStore, NUMBER } from "./cell-store";

/** A warning at a line and a column of the sheet itself. */
export interface SheetWarning extends Notice {
  readonly sheetCol: number;
}

export function rivalsWarning(name: string, rivals: readonly string[]): SheetWarning[] {
  if (rivals.length === 0) return [];
  const message = phrase`The sheet ${quote(name)} was read, as it has the largest table. ${listed(rivals)} ${rivals.length > 1 ? "have" : "has"} one too. Name the sheet with ${option("sheet", name)}`;
  return [{ code: "sheet", message, line: 1, sheetCol: 0 }];
}

/** Tells of numbers whose style, or its format, is not there. A text loses nothing with its style. */
export function stylesWarning(
  { size, types, styles: indexes, lines, cols }: CellStore,
  styles: readonly Style[],
  columnOf: (sheetCol: number) => { readonly name: string; readonly declared?: unknown } | undefined,
): SheetWarning[] {
  const isThere = styles.map(({ format }) => typeof format === "string" || format < FIRST_OWN_FORMAT);
  let [first, count] = [0, 0];
  for (let at = 0; at < size; at++) {
    if (indexes[at] === 0 || types[at] !== NUMBER || isThere[indexes[at]!]) continue;
    // An option has settled what the numbers of a column that it declares are.
    if (!columnOf(cols[at]!)?.declared && count++ === 0) first = at;
  }
  if (count === 0) return [];
  const name = columnOf(cols[first]!)?.name ?? "NAME";
  const message = phrase`The workbook lacks the format of ${counted(count, "number")}, so a date or a time is a bare count of days, and a unit is lost. Export it again, or say what a column holds with ${columnAs(name, "serialDate", "number")}`;
  return [{ code: "styles", message, count, line: lines[first]!, sheetCol: cols[first]! }];
}

/** Tells of what a person who opens the sheet does not see, and of what the file does not hold. */
export function storeWarnings(
  store: CellStore,
  unknownUnits: ReadonlyMap<string, number>,
  nameOf: (sheetCol: number) => string,
): SheetWarning[] {
  const { size, lines, cols, hiddenLines, hiddenCols, uncalculated } = store;
  const warnings: SheetWarning[] = [];
  const warnAt = (at: number, code: Notice["code"], message: Phrase, count = 1): void =>
    void warnings.push({ code, message, count, line: lines[at]!, sheetCol: cols[at]! });
  const were = (count: number, noun: string): string =>
    `${counted(count, `hidden ${noun}`)} ${count > 1 ? "were" : "was"} read`;

  const rows =
    hiddenLines.size > 0 ? [...new Set(lines.subarray(0, size))].filter((line) => hiddenLines.has(line)) : [];
  if (rows.length > 0)
    warnAt(
      lines.indexOf(rows[0]!),
      "hidden",
      phrase`${were(rows.length, "row")} like the others. To leave rows out, delete them or ${{ ...option("filter"), called: "filter the grid" }}`,
      rows.length,
    );
  const hidden = (hiddenCols.length > 0 ? [...new Set(cols.subarray(0, size))] : [])
    .filter((col) => hiddenCols.some(({ left, right }) => col >= left && col <= right))
    .sort((a, b) => a - b);
  if (hidden.length > 0)
    warnAt(
      cols.indexOf(hidden[0]!),
      "hidden",
      `${were(hidden.length, "column")} like the others: ${hidden.slice(0, 20).map(lettersOf).join(", ")}`,
      hidden.length,
    );
  if (uncalculated.count > 0) {
    const { count, line, col } = uncalculated;
    const message = `${counted(count, "formula")} without a stored result ${count > 1 ? "were" : "was"} read as empty. Open the workbook in a spreadsheet and save it, which calculates them`;
    warnings.push({ code: "formula", message, count, line, sheetCol: col });
  }
  for (const [words, at] of [...unknownUnits].slice(0, 5))
    warnAt(
      at,
      "unit",
      phrase`The cell's format shows ${quote(words)}, which is no known unit, so numbers in that format have none. Name one with ${unitFor(nameOf(cols[at]!))}`,
    );
  return warnings;
}
