import { columnTypes, type RowProfile } from "./row-profile";
import { headerUnit } from "../cells/unit-spellings";

/** A row under the header that gives the columns' units. */
export interface UnitsRow {
  readonly units: readonly (string | undefined)[];
  /** Whether it holds other text as well, such as `on/off` or a unit that is not known. */
  readonly hasOtherText: boolean;
}

const FILLER = /^[[(]?-*[\])]?$|^units?:?$/i;

/** Reads a row as units, if it has no values and mostly units over the columns of numbers. */
export function unitsRowOf(row: RowProfile, below: readonly RowProfile[]): UnitsRow | undefined {
  if (row.values > 0) return undefined;
  const types = columnTypes(below);
  const units = row.cells.map((cell, col) =>
    types[col] === "number" ? headerUnit(cell.replace(/^[[(](.*)[\])]$/, "$1")) : undefined,
  );
  const others = row.cells.flatMap((cell, col) =>
    units[col] !== undefined || FILLER.test(cell) || (types[col] === "time" && /yy|hh/i.test(cell))
      ? []
      : [col],
  );
  const count = units.filter(Boolean).length;
  const isMostly = count > 1 && count >= others.filter((col) => types[col] === "number").length;
  return isMostly || (count > 0 && others.length === 0)
    ? { units, hasOtherText: others.length > 0 }
    : undefined;
}
