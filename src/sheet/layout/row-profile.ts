import { extentOf, isBlank, type SampleRow } from "../rows";
import { type CellType, cellTyper, isValueType, type TypeOf } from "./cell-type";

/** How many rows under a row show what its columns hold. */
const ROWS_BELOW = 30;

/** A row that is not blank, among the first of a file, as the search for the header sees it. */
export class RowProfile {
  readonly row: SampleRow;
  readonly cells: readonly string[];
  readonly extent: number;
  readonly filled: number;
  /** Whether a blank row parts it from the rows that the sheet starts with, or from a line with a key. */
  isSetOff = false;
  readonly #typeOf: TypeOf;
  #types: CellType[] | undefined;

  constructor(row: SampleRow, typeOf: TypeOf) {
    this.#typeOf = typeOf;
    this.row = row;
    this.extent = extentOf(row.cells);
    this.cells = row.cells.slice(0, this.extent).map((cell) => (isBlank(cell) ? "" : cell.trim()));
    this.filled = this.cells.filter(Boolean).length;
  }

  get types(): readonly CellType[] {
    // A rule of dashes by itself is no missing sample.
    return (this.#types ??=
      this.extent === 1 && /^-{4}/.test(this.cells[0]!) ? ["text"] : this.cells.map(this.#typeOf));
  }

  get values(): number {
    return this.types.filter(isValueType).length;
  }

  /** One text by itself, or a key that ends in a colon. */
  get isTitle(): boolean {
    return (this.extent === 1 && this.values === 0) || this.cells[0]!.endsWith(":");
  }

  get isComment(): boolean {
    return /^#./.test(this.cells[0]!);
  }

  /** `Point_1:,…`, `Site: Depot,…` or `# a comment`. */
  get isKeyLine(): boolean {
    const [first = "", second = ""] = this.cells;
    return this.isComment || (/:(?: |$)/.test(first) && !second.includes(":"));
  }

  /** Like the `mandatory;mandatory;optional` line of a BACnet EDE file. */
  get repeatsItself(): boolean {
    return new Set(this.cells.filter(Boolean)).size < this.filled * 0.7;
  }

  /** Whether it is unlike a header in itself. */
  get isOdd(): boolean {
    return this.isKeyLine || this.repeatsItself || this.values > 0;
  }
}

/** The profiles of the rows that are not blank. */
export function profilesOf(rows: readonly SampleRow[], typeOf: TypeOf = cellTyper()): RowProfile[] {
  const all = rows.map((row) => new RowProfile(row, typeOf));
  const filled = all.filter((row) => row.extent > 0);
  const afterBlanks = new Set(
    all.filter((row, at) => row.extent > 0 && row !== filled[0] && all[at - 1]!.extent === 0),
  );
  const isDoubleSpaced = filled.length > 2 && afterBlanks.size === filled.length - 1;
  const [firstAfterBlank] = afterBlanks;
  if (!isDoubleSpaced)
    filled.forEach((row, at) => {
      row.isSetOff = row === firstAfterBlank || (afterBlanks.has(row) && filled[at - 1]!.isKeyLine);
    });
  return filled;
}

/** The type that more than half of the filled cells of each column have, or `text`. */
export function columnTypes(rows: readonly RowProfile[]): CellType[] {
  const width = Math.max(0, ...rows.map((row) => row.extent));
  return Array.from({ length: width }, (_, col) => {
    const types = rows
      .map((row) => row.types[col] ?? "blank")
      .filter((type) => type !== "blank" && type !== "gap");
    if (types.length === 0) return "blank";
    return (
      [...new Set(types)].find((type) => types.filter((each) => each === type).length * 2 > types.length) ??
      "text"
    );
  });
}

/** The rows that show what the columns under `rows[index]` hold. */
export function rowsBelow(rows: readonly RowProfile[], index: number): RowProfile[] {
  return rows.slice(index + 1, index + 1 + ROWS_BELOW);
}

/** How a row compares with the columns of values under it. */
export interface Contrast {
  /** Cells of another type than their column, as names are. */
  readonly unlike: number;
  /** Cells of their column's type, as data is. Years that name columns do not count. */
  readonly alike: number;
  readonly namesATime: boolean;
  /** Whether it is a row of data like the others. */
  readonly isData: boolean;
}

export function contrastOf(
  row: RowProfile,
  below: readonly RowProfile[],
  types: readonly CellType[] = columnTypes(below),
): Contrast {
  const cols = row.cells.flatMap((cell, col) => (cell !== "" && isValueType(types[col]) ? [col] : []));
  const same = cols.filter((col) => row.types[col] === types[col] || row.types[col] === "gap");
  const alike = namesYears(row, same, below) ? [] : same;
  const unlike = cols.length - alike.length;
  const holdsATime = alike.some((col) => types[col] === "time");
  const namesATime = cols.some((col) => types[col] === "time" && row.types[col] === "text");
  return {
    unlike,
    alike: alike.length,
    namesATime,
    isData: alike.length > 0 && (unlike === 0 || (holdsATime && !namesATime)),
  };
}

/** Whether some cells are a run of years, over columns that hold other numbers. */
export function namesYears(row: RowProfile, cols: readonly number[], below: readonly RowProfile[]): boolean {
  const isYear = (cell = ""): boolean => /^(?:19|20)\d\d$/.test(cell);
  if (cols.length === 0 || !cols.every((col) => isYear(row.cells[col]))) return false;
  const years = cols.map((col) => Number(row.cells[col]));
  const steps = new Set(years.slice(1).map((year, at) => year - years[at]!));
  const isRun = steps.size === 0 || (steps.size === 1 && [1, -1, 5, 10].includes([...steps][0]!));
  // One year alone may be a reading that happens to lie near 2000.
  const isNear = (cell = ""): boolean => Math.abs(Number(cell) - years[0]!) < 1000;
  return isRun && (years.length > 1 || !below.some((each) => isNear(each.cells[cols[0]!])));
}
