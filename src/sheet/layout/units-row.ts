import { headerUnit, twoMeaningsOf } from "../../value/unit/unit-spellings";
import type { CellType } from "./cell-type";
import type { RowProfile } from "./row-profile";

/** A line of the header that gives the columns' units. */
export interface UnitsRow {
  /** The units as they are written. */
  readonly units: readonly (string | undefined)[];
  /** The columns in which it holds other text, such as `on/off` or a unit that is not known. */
  readonly others: readonly number[];
  /** Whether it has so many units that it can be neither names nor data. */
  readonly isSure: boolean;
}

const FILLER = /^[[(]?-*[\])]?$|^units?:?$/i;

/** Whether a cell says how times are written: `DD.MM.YYYY hh:mm`. */
export const isTimeFormat = (cell: string): boolean => /(?<![a-z])(?:(?:yy)+|hh)(?![a-z])/i.test(cell);

/** Reads a row as units, if it has no values and mostly units over the columns of numbers. */
export function unitsRowOf(row: RowProfile, types: readonly CellType[]): UnitsRow | undefined {
  if (row.values > 0) return undefined;
  // `Min` beside `Max` is no minute, and `A` and `C` beside `B` are phases.
  const labels = [/^(?:max|avg|mean)/i, /^B$/].map((sign) => row.cells.some((cell) => sign.test(cell)));
  const units = row.cells.map((cell, col) => {
    const text = cell.replace(/^[[(](.*)[\])]$/, "$1");
    const isLabel = (labels[0] && /^min$/i.test(text)) || (labels[1] && /^[A-Z]$/.test(text));
    const isNumeric = types[col] === "number" || (types[col] ?? "blank") === "blank";
    return isNumeric && !isLabel && (headerUnit(text) ?? twoMeaningsOf(text)) ? text : undefined;
  });
  const others = row.cells.flatMap((cell, col) =>
    units[col] !== undefined || FILLER.test(cell) || (types[col] === "time" && isTimeFormat(cell))
      ? []
      : [col],
  );
  const found = units.filter((unit, col) => unit && types[col] === "number");
  if (found.length === 0 || found.length < others.filter((col) => types[col] === "number").length)
    return undefined;
  const isSure = found.length > 1 || others.length === 0;
  return isSure || !/^(?:[a-z]|min)$/i.test(found[0]!) ? { units, others, isSure } : undefined;
}
