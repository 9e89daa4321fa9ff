import { standardNames } from "../../dict/names";
import { invalidOption } from "../../error/errors";
import { counted, describe, printable } from "../../error/show";
import type { Grid } from "../../grid/grid";
import { aligned, clipped, displayWidth } from "../../text/align";
import { isKind } from "../../value/kinds";
import { checkedGrid, optionsOf } from "../io/in-memory";
import { cellText } from "./cell-text";

/** How a grid is shown as text. */
export interface TableOptions {
  /** The most characters in a line. Default: no limit. */
  readonly width?: number;
  /** The most rows. Default: all. */
  readonly limit?: number;
}

const GAP = 2;
/** A column is cut no narrower than this to make room for another. */
const NARROWEST = 24;
const LONGEST_CELL = 1000;

/**
 * A grid as aligned columns for a terminal. Empty columns are hidden and control characters are escaped. To fit
 * `width`, long text is cut and the last columns are left out, and a closing line says what is not shown.
 *
 * @example
 * console.log(writeTable(points, { width: process.stdout.columns, limit: 20 }));
 */
export function writeTable(given: Grid, options?: TableOptions): string {
  const grid = checkedGrid(given);
  const { width = Infinity, limit = Infinity } = optionsOf(options);
  if (!(width >= 1 && limit >= 0))
    throw invalidOption(
      `width must be from 1 and limit from 0, not ${describe(width)} and ${describe(limit)}`,
    );
  const rows = grid.rows.slice(0, limit);
  const used = new Set(standardNames(rows));
  const names = grid.colNames.filter((name) => used.has(name) || rows.length === 0);

  const columns: { cells: string[]; isNumeric: boolean; natural: number; least: number }[] = [];
  let room = width + GAP;
  for (const name of names) {
    const vals = rows.map((row) => row.get(name));
    const cells = [
      name,
      ...vals.map((val) =>
        printable(clipped(cellText(val, name), LONGEST_CELL)).replaceAll("\\u000a", "\\n"),
      ),
    ];
    const natural = cells.reduce((most, cell) => Math.max(most, displayWidth(cell)), 0);
    const isNumeric =
      vals.some((val) => isKind(val, "number")) &&
      vals.every((val) => val === undefined || isKind(val, "number") || isKind(val, "na"));
    // Part of a number or of a timestamp would mislead.
    const isWhole = isNumeric || vals.some((val) => isKind(val, "dateTime"));
    const least = Math.min(natural, isWhole ? natural : NARROWEST, width);
    if (least + GAP > room) break;
    room -= least + GAP;
    columns.push({ cells, isNumeric, natural, least });
  }
  const fitted = columns.map(({ cells, natural, least }) => {
    const size = Math.min(natural, least + room);
    room -= size - least;
    const [name = "", ...rest] = cells.map((cell) => clipped(cell, size));
    return [name, "─".repeat(size), ...rest];
  });

  const lines = aligned(
    (fitted[0] ?? []).map((_, row) => fitted.map((cells) => cells[row]!)),
    columns.map((column) => column.isNumeric),
  );
  const more = (count: number, noun: string): string[] => (count > 0 ? [counted(count, `more ${noun}`)] : []);
  const hidden = [...more(grid.size - rows.length, "row"), ...more(names.length - columns.length, "column")];
  const hiddenNames = names.length > columns.length ? `: ${names.slice(columns.length).join(", ")}` : "";
  if (hidden.length > 0) lines.push(clipped(`… ${hidden.join(", ")}${hiddenNames}`, width));
  return lines.map((line) => line + "\n").join("");
}
