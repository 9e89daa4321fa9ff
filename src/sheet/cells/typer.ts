import { ownCopy } from "../../cache/own-copy";
import { ORIGINS } from "../../clock/origin";
import { makeDict } from "../../dict/make-dict";
import { ParseError } from "../../error/errors";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { makeCol } from "../../grid/col";
import type { GridSink, Packer } from "../../grid/columns/packer";
import { type GridHead, makeHead } from "../../grid/head";
import { headerInUnit } from "../../header/column-names";
import type { Val } from "../../value/kinds";
import { Lanes } from "../lanes/lanes";
import { knownOf, textOf } from "../plan/columns";
import { settingsFor } from "../plan/history-roles";
import type { ColumnPlan, Plan, Planner } from "../plan/plan";
import { planWarnings } from "../plan/plan-warnings";
import { type Cells, extentOf, isBlank } from "../rows";
import type { SheetSettings } from "../settings";
import { type ColumnReader, Pending } from "./column-reader";
import { CellReader } from "./read-cell";

type Vals = (Val | null | Pending)[];

/** The most cells that wait for the end of a repeated hour. */
const MOST_HELD_CELLS = 500_000;

/** Turns rows of text into the rows of a grid, as a plan says. */
export class Typer {
  readonly #plan: Plan;
  readonly #settings: SheetSettings;
  readonly #readers: readonly CellReader[];
  /** The readers that may give a `Pending`. */
  readonly #waiters: readonly ColumnReader[];
  readonly #packer: Packer;
  /** The cells of a row that no column takes, and the index from which none does. */
  readonly #unused: readonly number[];
  readonly #width: number;
  readonly #vals: Vals;
  #held: Vals[] = [];
  #lanes: Lanes | undefined;

  constructor(plan: Plan, settings: SheetSettings, sink: GridSink, warn: Warn) {
    const head = headOf(plan);
    const { tz, year } = settings;
    plan.columns.forEach((column, at) => ORIGINS.set(head.cols[at]!, { ...column, tz, year }));
    const used = new Set(plan.columns.flatMap((column) => [column.cell, column.timeCell ?? column.cell]));
    this.#plan = plan;
    this.#settings = settings;
    this.#readers = plan.columns.map((column) => new CellReader(column, settingsFor(column, settings), warn));
    this.#waiters = this.#readers.flatMap(({ reader }) => (reader?.isWaiting ? [reader] : []));

    this.#width = Math.max(-1, ...used) + 1;
    this.#unused = Array.from({ length: this.#width }, (_, cell) => cell).filter((cell) => !used.has(cell));
    this.#vals = plan.columns.map(() => null);
    planWarnings(plan, settings).forEach((warning) => warn(warning));
    this.#packer = sink.head(head);
  }

  /** The fast path for the rows that follow, unless some rows are waiting. It tells `planner` of their cells. */
  lanes(planner?: Planner): Lanes | undefined {
    const { layout } = this.#plan;
    if (this.#held.length > 0 || !Lanes.suit(layout)) return undefined;
    return (this.#lanes ??= new Lanes(this.#readers, this.#packer, layout, this.#settings, planner));
  }

  /** The index of a filled cell that no column takes, if a row has one. */
  unplannedCell(cells: readonly string[]): number | undefined {
    if (cells.length <= this.#width && this.#unused.length === 0) return undefined;
    const extent = extentOf(cells);
    return extent > this.#width ? extent - 1 : this.#unused.find((each) => !isBlank(cells[each] ?? ""));
  }

  row(cells: Cells, line: number): void {
    this.#refuseUnplanned(cells, line);
    const vals = this.#vals;
    for (let index = 0; index < vals.length; index++) {
      const reader = this.#readers[index]!;
      const text = textOf(reader.plan, cells);
      const known = knownOf(reader.plan, cells);
      vals[index] =
        text === ""
          ? null
          : known === undefined
            ? reader.read(text, line)
            : reader.readKnown(known, text, line);
    }
    const isWaiting = this.#waiters.some((waiter) => waiter.isWaiting?.());
    if (!isWaiting && this.#held.length === 0) return this.#emit(vals);
    this.#held.push(vals.slice());
    if (!isWaiting || this.#held.length * vals.length > MOST_HELD_CELLS) this.flush();
  }

  /** Hands on the rows that are still waiting. */
  flush(): void {
    for (const waiter of this.#waiters) waiter.settle?.();
    for (const vals of this.#held.splice(0))
      this.#emit(vals.map((val) => (val instanceof Pending ? val.val : val)));
  }

  #emit(vals: Vals): void {
    for (let index = 0; index < vals.length; index++) {
      const val = vals[index] as Val | null;
      if (val !== null) this.#packer.set(index, val);
    }
    this.#packer.endRow();
  }

  /** A stream cannot add a column to the batches it has given. */
  #refuseUnplanned(cells: readonly string[], line: number): void {
    const cell = this.unplannedCell(cells);
    if (cell === undefined) return;
    const reason =
      `${quote(cells[cell]!)} stands in a column that has no name and was empty in the first rows. ` +
      "Give the column a header, or read the whole file with readCsv or convertFile";
    throw new ParseError("unplanned-column", reason, { line, column: cell + 1 });
  }
}

function headOf({ layout, columns, banners, footer }: Plan): GridHead {
  const own = (text: string | undefined): string | undefined => text && ownCopy(text);
  const disOf = ({ header, name, unit, metaUnit, declared }: ColumnPlan): string | null => {
    if (header === "" || header === name) return null;
    return ownCopy(declared?.unit || unit !== metaUnit ? headerInUnit(header, metaUnit) : header);
  };
  const metaOf = (column: ColumnPlan): Parameters<typeof makeDict>[0] => ({
    dis: disOf(column),
    unit: column.metaUnit,
    enum: column.enum,
    group: own(column.group),
    detail: own(column.detail),
  });
  const cols = columns.map((column) => makeCol(ownCopy(column.name), makeDict(metaOf(column))));
  return makeHead(makeDict({ preamble: own(layout.preamble), banners, footer }), cols);
}
