import { subjectOf } from "../../header/subject";
import { type Cells, extentOf, type Known, type Row, trimCell } from "../rows";
import type { SheetSettings } from "../settings";
import { isRuleLine } from "./asides";
import { cellTyper, type TypeOf } from "./cell-type";
import type { ColumnNote } from "./header-lines";
import type { Layout } from "./layout";
import { RowProfile } from "./row-profile";
import { statedUnits, unitsStatedIn } from "./stated-unit";
import { unitsRowOf } from "./units-row";

// A log may be followed by another under its own header. Its columns join those of the first, so that gas does not
// become electricity, and those that have the same header are shared.

/** A table under the first. */
export interface LaterTable {
  /** The line of its first row. */
  readonly line: number;
  /** For each of its cells, the column among all. */
  readonly cols: readonly number[];
}

/** Every row costs a step for each column of every table, so their number has a limit. */
const MOST_COLUMNS = 1000;
const NO_NOTE: ColumnNote = { unitText: undefined, format: undefined, group: undefined, detail: undefined };

const keyOf = (header = ""): string => trimCell(header).toLowerCase();

/** Finds the later tables of one pass. */
export class LaterTables {
  readonly #layout: Layout;
  readonly #isForHistory: boolean;
  readonly #typeOf: TypeOf;
  readonly #timeCol: number;
  readonly #headers: string[];
  readonly #notes: ColumnNote[];
  readonly #tables: LaterTable[] = [];
  /** The time of each table's first row, as it is written. */
  readonly #starts = new Set<string>();

  constructor(layout: Layout, settings: SheetSettings) {
    this.#layout = layout;
    this.#isForHistory = settings.roles !== undefined;
    this.#typeOf = cellTyper(settings);
    this.#timeCol = layout.headerLine && settings.infer ? layout.types.indexOf("time") : -1;
    this.#headers = [...layout.headers];
    this.#notes = layout.headers.map((_, col) => layout.notes[col] ?? NO_NOTE);
  }

  /** The layout with the tables that it has found, if there are any. */
  get layout(): Layout | undefined {
    const later = { firstWidth: this.#layout.headers.length, tables: this.#tables };
    return this.#tables.length > 0
      ? { ...this.#layout, headers: this.#headers, notes: this.#notes, later }
      : undefined;
  }

  /** Whether a line has nothing but words, and names a time where the first table has its times. */
  isHeader(cells: Cells): boolean {
    const name = trimCell(cells[this.#timeCol] ?? "");
    if (!/^\D/.test(name) || extentOf(cells) < 2 || this.#typeOf(name) !== "text") return false;
    const namesTime = keyOf(name) === keyOf(this.#headers[this.#timeCol]) || subjectOf(name) === "time";
    return namesTime && cells.every((cell) => ["text", "blank"].includes(this.#typeOf(trimCell(cell))));
  }

  /** Whether a line goes on with a header that has just come: it has no time, and its words are units or the like. */
  continuesHeader(cells: Cells, above: readonly Row[], repeats: boolean): boolean {
    const types = cells.map((cell) => this.#typeOf(trimCell(cell)));
    const isWords = this.#timeCol >= 0 && types.every((type) => type === "text" || type === "blank");
    return isWords && (repeats || above.some((row) => this.isHeader(row.cells)));
  }

  /** Is given the first row of the sheet, and each that follows lines that are no data. `repeats` says that the first header came again. */
  see(above: readonly Row[], repeats: boolean, first: Row): void {
    const start = trimCell(first.cells[this.#timeCol] ?? "");
    if (this.#typeOf(start) !== "time") return;
    const startsAgain = this.#starts.has(start);
    const at = above.findLastIndex(({ cells }) => this.isHeader(cells));
    if (this.#starts.size === 0 || at >= 0 || repeats) this.#starts.add(start);
    if (at < 0 && !repeats) return;

    const profileOf = (row: Row): RowProfile =>
      new RowProfile({ ...row, nextLine: row.line + 1 }, this.#typeOf);
    const headers = at < 0 ? this.#layout.headerRows[0]! : profileOf(above[at]!).cells;
    const ofFirst = profileOf(first).types;
    const types = headers.map((_, col) => ofFirst[col] ?? "number");
    const titles = above.slice(0, at < 0 ? undefined : at).map(({ cells }) => cells);
    const stated = statedUnits(titles, headers, types);
    const [under] = above.slice(at + 1).flatMap((row) => unitsRowOf(profileOf(row), types) ?? []);
    const title = titles.findLast(
      (cells) => trimCell(cells[0]!) !== "" && !isRuleLine(cells) && unitsStatedIn(cells).length === 0,
    );
    // Without names in its rows, a table that starts at the same time as another is of something else.
    const isOther =
      startsAgain && !types.includes("text") && (at >= 0 || (this.#isForHistory && title !== undefined));
    if (this.#headers.length + headers.length > MOST_COLUMNS) return;

    const taken = new Set<number>();
    const cols = headers.map((header, col) => {
      const unitText = under?.units[col] ?? stated[col];
      const isNumber = types[col] === "number" || types[col] === "measure";
      const namesake = this.#headers.findIndex(
        (each, index) => keyOf(each) === keyOf(header) && !taken.has(index),
      );
      const isSame = (each: string, index: number): boolean =>
        keyOf(each) === keyOf(header) &&
        !taken.has(index) &&
        (unitText ?? this.#notes[index]!.unitText) === this.#notes[index]!.unitText;
      const same =
        col === this.#timeCol && namesake < 0
          ? col
          : isNumber && isOther
            ? -1
            : this.#headers.findIndex(isSame);
      const group = namesake < 0 ? undefined : title?.map(trimCell).filter(Boolean).join(" ");
      const index = same >= 0 ? same : this.#headers.push(header) - 1;
      this.#notes[index] ??= {
        ...NO_NOTE,
        unitText: unitText ?? (at < 0 ? this.#notes[col]!.unitText : undefined),
        group,
      };
      taken.add(index);
      return index;
    });
    const differs = cols.some((index, col) => index !== col || index >= this.#layout.headers.length);
    if (this.#tables.length > 0 || differs) this.#tables.push({ line: first.line, cols });
  }
}

/** A later table's row, with each cell in its column among all. */
export function spreadRow(cells: Cells, { cols }: LaterTable): Cells {
  const spread = Object.assign(new Array<string>(Math.max(...cols) + 1).fill(""), {
    known: cells.known && ([] as (Known | undefined)[]),
  });
  cols.forEach((col, at) => {
    spread[col] = cells[at] ?? "";
    if (spread.known) spread.known[col] = cells.known![at];
  });
  return spread;
}
