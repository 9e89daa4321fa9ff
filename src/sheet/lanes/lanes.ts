import { MAX_COLS } from "../../error/limits";
import type { Packer } from "../../grid/columns/packer";
import type { Codes } from "../../grid/repeats/codes";
import type { CellReader } from "../cells/read-cell";
import { isSurelyData } from "../layout/asides";
import type { Layout } from "../layout/layout";
import type { SheetSettings } from "../settings";
import type { Planner } from "../plan/plan";
import { extentOf } from "../rows";
import { Lane } from "./lane";
import { Runs } from "./runs";

/** So many words are remembered, in all columns together. */
const WORDS = 16_384;
const FEWEST_WORDS = 16;
/** No number, timestamp or unit starts or goes on with one of these. */
const DELIMITERS = /^[,;\t|]$/;

/**
 * The fast path for a source that has its cells in a text. It scans each cell of a row with that cell's lane, and
 * then calls `takeRow`. That saves a string, an object and a full reading for most cells of a log.
 */
export class Lanes {
  /** By a row's cells. One that has no lane must be empty. */
  readonly byCell: readonly (Lane | undefined)[];
  /** A row with more cells, even empty ones, is read as usual. */
  readonly mostCells: number;
  readonly #byCol: readonly Lane[];
  readonly #packer: Packer;
  /** Unless the columns are in another order than the cells, or some cell has none. */
  readonly #runs: Runs | undefined;
  readonly #layout: Layout;
  readonly #planner: Planner | undefined;

  /** Whether rows can be told from a repeat of the header by their first cell. */
  static suit({ delimiter = "", headerRows }: Layout): boolean {
    return DELIMITERS.test(delimiter) && !/^-?\d|\d:\d\d/.test(headerRows[0]?.[0] ?? "");
  }

  constructor(
    readers: readonly CellReader[],
    packer: Packer,
    layout: Layout,
    settings: SheetSettings,
    planner: Planner | undefined,
  ) {
    const evidence = planner?.evidenceByCell();
    const slots = Math.max(FEWEST_WORDS, WORDS >> Math.ceil(Math.log2(readers.length + 1)));
    this.#byCol = readers.map(
      (reader) => new Lane(reader, evidence?.get(reader.plan.cell), settings, layout.delimiter!, slots),
    );
    const lanes = new Map(readers.map(({ plan }, col) => [plan.cell, this.#byCol[col]!]));
    const width = Math.max(0, ...readers.map(({ plan }) => Math.max(plan.cell, plan.timeCell ?? 0) + 1));
    this.byCell = Array.from({ length: width }, (_, cell) => lanes.get(cell));
    this.mostCells = Math.min(MAX_COLS, layout.headers.length + (width <= extentOf(layout.headers) ? 1 : 0));
    this.#packer = packer;
    let cell = 0;
    const isInOrder = this.#byCol.every((lane) => this.byCell[(cell += lane.span) - lane.span] === lane);
    this.#runs = isInOrder && readers[0]?.plan.reading !== "bool" ? new Runs(packer) : undefined;
    this.#layout = layout;
    this.#planner = planner;
  }

  /** Is given the last row that was read as usual. */
  learn(cells: readonly string[]): void {
    for (const lane of this.#byCol) lane.learn(cells);
  }

  /** Takes a run of rows from `start` on, if there is one. Gives the index after them, and how many they are. */
  takeRun(codes: Codes, start: number, delimiter: number): [end: number, rows: number] {
    if (!this.#runs || this.#packer.room === 0) return [start, 0];
    // V8 has `map` give two sorts of array, and compiles the scan again for the second.
    const tracks = Array.from(this.#byCol, (lane) => lane.track());
    if (!tracks.every((track) => track !== undefined)) return [start, 0];
    const end = this.#runs.take(codes, start, delimiter, tracks);
    if (this.#planner) this.#planner.rows += this.#runs.rows;
    return [end, this.#runs.rows];
  }

  /** Takes the row that was scanned, unless it may be something other than data. */
  takeRow(line: number): boolean {
    const lanes = this.#byCol;
    const first = this.byCell[0];
    const isLike = first !== undefined && first.isFilled && !first.word;
    if (!isLike && !isSurelyData(first?.word?.text ?? "", this.#layout)) return false;
    let col = 0;
    while (col < lanes.length && (lanes[col] === first || !lanes[col]!.isFilled)) col++;
    if (col === lanes.length) return false;

    for (col = 0; col < lanes.length; col++) lanes[col]!.store(this.#packer, col, line);
    this.#packer.endRow();
    if (this.#planner) this.#planner.rows++;
    return true;
  }
}
