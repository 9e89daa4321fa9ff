import {
  boolPairOf,
  type Facts,
  hasIntervals,
  isRefTag,
  type Reading,
  readingOf,
  unitLetterOf,
} from "./cell-rules";
import { type Column, columnsOf, namelessColumn, textOf } from "./columns";
import { Evidence } from "./evidence";
import type { Layout } from "../layout/layout";
import type { SheetSettings, DateOrder, DecimalMark } from "../options";
import { extentOf } from "../rows";
import { boolOf, type BoolPair } from "../cells/words";

/** All that is needed to read a column's cells. */
export interface ColumnPlan extends Column {
  /** `exact` keeps each cell's text as it is. */
  readonly reading: Reading | "exact";
  /** `undefined` where the file does not settle it. */
  readonly decimal: DecimalMark | undefined;
  /** Whether a comma file gave the column a decimal comma from other cells, which may be lists such as `1,2`. */
  readonly isDecimalDoubtful: boolean;
  readonly dateOrder: DateOrder | undefined;
  /** Whether the column shows more than one date order. */
  readonly hasMixedOrders: boolean;
  /** Whether what follows the times is their end, and no offset. */
  readonly hasIntervals: boolean;
  /** The letter that is a unit when it is stuck to a number. */
  readonly letter: string | undefined;
  /** Whether the numbers are all whole, so that one with a leading zero would be a code. */
  readonly isWhole: boolean;
  /** Whether the column holds numbers or Bools, among which `N/A` and `-` are gaps. */
  readonly hasSamples: boolean;
  readonly pair: BoolPair | undefined;
  /** The pair's words as the file spells them, where they are worth keeping. */
  readonly enum: string | undefined;
  /** The zone abbreviations in the column. */
  readonly abbreviations: readonly string[];
}

/** How a file is read. It is plain data. */
export interface Plan {
  readonly layout: Layout;
  readonly columns: readonly ColumnPlan[];
  readonly footer: string | undefined;
}

/** Gathers evidence from rows, and makes the plan of it. */
export class Planner {
  readonly #layout: Layout;
  readonly #settings: SheetSettings;
  readonly #columns: Column[];
  readonly #evidence: Evidence[];
  #width: number;
  #rows = 0;

  constructor(layout: Layout, settings: SheetSettings) {
    this.#layout = layout;
    this.#settings = settings;
    this.#columns = columnsOf(layout, settings);
    this.#evidence = this.#columns.map((column) => new Evidence(isRefTag(column.name)));
    this.#width = layout.headers.length;
  }

  see(cells: readonly string[]): void {
    this.#rows++;
    // Only a table without a header can have a row that is wider than its first.
    while (cells.length > this.#width && extentOf(cells) > this.#width) {
      this.#columns.push(namelessColumn(this.#width++));
      this.#evidence.push(new Evidence(false));
    }
    for (let index = 0; index < this.#columns.length; index++) {
      const text = textOf(this.#columns[index]!, cells);
      if (text !== "") this.#evidence[index]!.see(text);
    }
  }

  plan(isComplete: boolean, footer: string | undefined): Plan {
    const all = this.#columns.map((column, index): Facts => ({
      column,
      evidence: this.#evidence[index]!,
      rows: this.#rows,
      isComplete,
    }));
    const isUsed = ({ column, evidence }: Facts): boolean =>
      column.header !== "" || column.declared !== undefined || evidence.cells + evidence.ticks > 0;
    // Without a header, an empty column between others keeps its place, so that the names count the cells.
    const kept = this.#layout.headerLine ? all.filter(isUsed) : all.slice(0, all.findLastIndex(isUsed) + 1);
    const readings = kept.map((facts) =>
      this.#settings.infer || facts.column.declared ? readingOf(facts) : "exact",
    );
    const marks = new Set(
      kept.filter((_, index) => holdsNumbers(readings[index]!)).map(({ evidence }) => shownMark(evidence)),
    );
    marks.delete(undefined);
    const fileMark = marks.size === 1 ? [...marks][0] : undefined;
    const columns = kept.map((facts, index) => this.#planColumn(facts, readings[index]!, fileMark));
    return { layout: this.#layout, columns, footer };
  }

  #planColumn(facts: Facts, reading: ColumnPlan["reading"], fileMark: DecimalMark | undefined): ColumnPlan {
    const { column, evidence } = facts;
    const pair = reading === "bool" && !column.declared ? boolPairOf(evidence) : undefined;
    const spelled = (meaning: boolean): string =>
      [...evidence.words!].find((word) => boolOf(word, [pair!]) === meaning)!;
    const orders = dateOrdersOf(evidence);
    const ownMark = this.#settings.decimal ?? shownMark(evidence);
    // The (s) of `Note(s)` is no unit.
    const keepsUnit = holdsNumbers(reading) || reading === "exact" || evidence.cells === evidence.gaps;
    return {
      // A spread would give each plan a class of its own in V8, and slow down the reading of every cell.
      header: column.header,
      name: column.name,
      cell: column.cell,
      timeCell: column.timeCell,
      declared: column.declared,
      zone: column.zone,
      unit: keepsUnit ? column.unit : undefined,
      reading,
      decimal: ownMark ?? fileMark ?? usualMark(evidence, this.#layout.delimiter),
      isDecimalDoubtful: !ownMark && fileMark === "," && this.#layout.delimiter === ",",
      dateOrder: this.#settings.dateOrder ?? (orders.length === 1 ? orders[0] : undefined),
      hasMixedOrders: evidence.orders.size > 1,
      hasIntervals: hasIntervals(evidence),
      letter: unitLetterOf(facts),
      isWhole: reading !== "number" || evidence.wholeNumbers === evidence.numbers,
      hasSamples:
        evidence.numbers > 0 || [...(evidence.words ?? [])].some((word) => /^(?:true|false)$/i.test(word)),
      pair,
      enum: pair?.isEnum && `${spelled(false)},${spelled(true)}`,
      abbreviations: [...evidence.abbreviations],
    };
  }
}

const holdsNumbers = (reading: ColumnPlan["reading"]): boolean =>
  reading === "number" || reading === "mixed" || reading === "unseen";

/** Day first, `24/03/01` to `24/03/05` would be one day in five years, so they may as well have the year first. */
function dateOrdersOf({ orders, shortYears }: Evidence): DateOrder[] {
  return shortYears && shortYears.last.size > shortYears.first.size && orders.size === 1 && orders.has("dmy")
    ? ["dmy", "ymd"]
    : [...orders];
}

/** The decimal mark that most of a column's unmistakable numbers have. */
function shownMark({ onlyWith }: Evidence): DecimalMark | undefined {
  if (onlyWith["."] + onlyWith[","] === 0) return undefined;
  return onlyWith[","] > onlyWith["."] ? "," : ".";
}

/** The decimal mark that goes with a delimiter, where every number could be read both ways. */
function usualMark({ eitherWay }: Evidence, delimiter: string | undefined): DecimalMark | undefined {
  if (delimiter === ",") return ".";
  if (delimiter === ";") return eitherWay[","] > 0 ? "," : undefined;
  return eitherWay["."] > 0 && eitherWay[","] === 0 ? "." : undefined;
}
