import { invalidOption } from "../../../error/errors";
import { option, phrase } from "../../../error/phrase";
import { describe, quote } from "../../../error/show";
import type { SheetPart, Workbook } from "../package/workbook";
import { type CellStore, SHARED_TEXT, TEXT } from "./cell-store";
import { parseSheet } from "./parse-sheet";

/** A sheet of a workbook, and how many of its rows and columns hold something. */
export interface SheetReport {
  readonly name: string;
  readonly hidden: boolean;
  readonly rows: number;
  readonly columns: number;
}

interface Measure extends SheetReport {
  /** The cells of its table, or 0 if it has none. */
  readonly tableCells: number;
  readonly cells: number;
}

/** So many short cells under one another are a list, and no page of remarks. */
const SHORTEST_LIST = 5;
const LONGEST_LIST_CELL = 40;

export const listOfSheets = (sheets: readonly SheetPart[]): string =>
  sheets
    .slice(0, 30)
    .map(({ name }, at) => `${at + 1} ${quote(name)}`)
    .join(", ");

/** Picks the sheet to read, and measures the others. It holds the cells of at most two at a time. */
export class Sheets {
  readonly #workbook: Workbook;
  readonly #measures = new Map<SheetPart, Measure>();

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  /** The sheet that an option names. A name counts before a number. */
  named(given: string | number): { sheet: SheetPart; store: CellStore } {
    const { sheets } = this.#workbook;
    const key = String(given).trim().toLowerCase();
    const byName =
      sheets.find(({ name }) => name === given) ??
      sheets.find(({ name }) => name.trim().toLowerCase() === key);
    const byNumber = /^\d+$/.test(key) ? sheets[Number(key) - 1] : undefined;
    const sheet = typeof given === "number" ? byNumber : (byName ?? byNumber);
    if (sheet) return { sheet, store: this.#parse(sheet) };
    throw invalidOption(
      phrase`${option("sheet")} names ${describe(given)}, but the sheets are ${listOfSheets(sheets)}`,
    );
  }

  /** The visible sheet with the largest table, and the others that have one. */
  largest(): { sheet: SheetPart; store: CellStore; rivals: string[] } {
    const { sheets } = this.#workbook;
    const visible = sheets.some(({ isHidden }) => !isHidden)
      ? sheets.filter(({ isHidden }) => !isHidden)
      : sheets;
    let best: { sheet: SheetPart; store: CellStore } | undefined;
    for (const sheet of visible) {
      const store = this.#parse(sheet);
      const [own, other] = [sheet, best?.sheet].map((each) => each && this.#measures.get(each));
      if (!other || (own!.tableCells - other.tableCells || own!.cells - other.cells) > 0)
        best = { sheet, store };
    }
    const rivals = visible.filter((each) => each !== best!.sheet && this.#measures.get(each)!.tableCells > 0);
    return { ...best!, rivals: rivals.map(({ name }) => name) };
  }

  reports(): SheetReport[] {
    return this.#workbook.sheets.map((sheet) => {
      if (!this.#measures.has(sheet)) this.#parse(sheet);
      const { name, hidden, rows, columns } = this.#measures.get(sheet)!;
      return { name, hidden, rows, columns };
    });
  }

  #parse(sheet: SheetPart): CellStore {
    const store = parseSheet(this.#workbook, sheet);
    const { size, types, values, texts } = store;
    const lengthAt = (at: number): number =>
      (types[at] === SHARED_TEXT ? this.#workbook.strings : types[at] === TEXT ? texts : [])[values[at]!]
        ?.length ?? 0;
    const rows = store.lineCount();
    const count = { wideRows: 0, wideCells: 0, shortLoners: 0 };
    for (let start = 0, end; start < size; start = end) {
      end = store.endOfLine(start);
      if (end - start > 1)
        [count.wideRows, count.wideCells] = [count.wideRows + 1, count.wideCells + end - start];
      else if (lengthAt(start) <= LONGEST_LIST_CELL) count.shortLoners++;
    }
    const isList = count.shortLoners >= Math.max(SHORTEST_LIST, rows * 0.9);
    this.#measures.set(sheet, {
      name: sheet.name,
      hidden: sheet.isHidden,
      rows,
      columns: new Set(store.cols.subarray(0, size)).size,
      tableCells: isList ? size : count.wideRows > 1 ? count.wideCells : 0,
      cells: size,
    });
    return store;
  }
}
