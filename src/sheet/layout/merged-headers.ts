import type { TableStart } from "./find-header";
import type { RowProfile } from "./row-profile";
import { unitsRowOf } from "./units-row";

// A workbook says which cells of its header are merged, where CSV leaves that to be guessed.

/** Whether a line's merged cells make it one of groups over the next, which has their columns' names. */
export function isGroupsOver(line: RowProfile, next: RowProfile): boolean {
  const merges = (line.row.merges ?? []).filter(({ from }) => line.cells[from]);
  const groups = merges.filter(({ from, to, isTall }) => to > from && !isTall);
  if (groups.length === 0 || line.row.nextLine !== next.row.line || next.values > 0) return false;
  // One merged cell from the first column on is a title.
  if (line.filled === 1 && groups[0]!.from === 0) return false;
  const isInGroup = (col: number): boolean => groups.some(({ from, to }) => col >= from && col <= to);
  // Each other cell is a name that reaches down, or the next line would be a row of data.
  const areNamesAbove = line.cells.every((cell, col) => cell === "" || isInGroup(col) || !next.cells[col]);
  return areNamesAbove && groups.every(({ from, to }) => next.cells[from] && next.cells[to]);
}

/** The start of a table, moved down from its lines of groups to its names. */
export function underGroups(start: TableStart, rows: readonly RowProfile[]): TableStart {
  const [line, next] = [rows[start.index], rows[start.index + 1]];
  const asNumbers = next?.cells.map(() => "number" as const) ?? [];
  return !start.isData && line && next && isGroupsOver(line, next) && !unitsRowOf(next, asNumbers)?.isSure
    ? underGroups({ index: start.index + 1, isData: false, isDoubtful: false }, rows)
    : start;
}

/** A line's cells with each merged one in all of its columns, if it has any such. */
export function unmerged({ cells, row: { merges = [] } }: RowProfile): string[] | undefined {
  if (merges.length === 0) return undefined;
  const filled = [...cells];
  for (const { from, to } of merges)
    for (let col = from + 1; col <= to; col++) filled[col] = cells[from] ?? "";
  return Array.from(filled, (cell: string | undefined) => cell ?? "");
}
