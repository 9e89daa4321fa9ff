import { MAX_COLS } from "../../../error/limits";
import { firstTableLine } from "../../../sheet/layout/layout";
import type { SheetSettings } from "../../../sheet/settings";
import { headingsOf } from "../../../header/column-names";
import { subjectOf } from "../../../header/subject";
import {
  type Cells,
  type Known,
  type OpenSheet,
  type Sample,
  SAMPLE_LINES,
  type SampleRow,
} from "../../../sheet/rows";
import { type CellStore, type Range } from "./cell-store";
import type { CellValues } from "./cell-values";
import type { TableArea } from "./table-area";

type RowCells = string[] & { known?: (Known | undefined)[] };

const HEADER_LINES = 2;

/** A cell that is merged with those under it. */
interface Tall {
  readonly bottom: number;
  readonly col: number;
  readonly text: string;
  readonly known: Known | undefined;
}

/** Hands the cells of a sheet to the stages that make a grid of them. */
export class SheetRows {
  readonly #store: CellStore;
  readonly #values: CellValues;
  readonly #area: TableArea;
  readonly #merges = new Map<number, Range[]>();
  readonly #sample: Sample;
  readonly #mayBeTerse: boolean;

  constructor(store: CellStore, values: CellValues, area: TableArea, settings: SheetSettings) {
    this.#store = store;
    this.#values = values;
    this.#area = area;
    // A joined timestamp is made of texts.
    this.#mayBeTerse = settings.timestamp === undefined;
    // Merges that start in one cell overlap, which no spreadsheet allows, and the first counts.
    const corners = new Set<number>();
    for (const merge of store.merges) {
      const corner = merge.top * MAX_COLS + merge.left;
      if (merge.left >= MAX_COLS || corners.has(corner)) continue;
      corners.add(corner);
      if (!this.#merges.get(merge.top)?.push(merge)) this.#merges.set(merge.top, [merge]);
    }
    this.#sample = this.#takeSample(firstTableLine(settings));
  }

  /** One pass over the rows. */
  pass(open: OpenSheet): void {
    const store = this.#store;
    const sink = open(this.#sample);
    const amounts = this.#merges.size > 0 ? this.#amountsAbove(sink.firstLine) : [];
    let tall: Tall[] = [];
    let last = sink.firstLine - 1;
    for (let start = 0, end; start < store.size; start = end) {
      end = store.endOfLine(start);
      const line = store.lines[start]!;
      if (line < sink.firstLine) continue;
      if (line > last + 1) sink.row([], last + 1);
      const cells = this.#cellsOf(start, end, this.#mayBeTerse && line > this.#sample.rows.at(-1)!.line);
      if (tall.length > 0 || this.#merges.has(line)) tall = this.#fillDown(cells, line, tall, amounts);
      sink.row(cells, (last = line));
    }
    sink.end();
  }

  /** A row that has cells left of the table is a title or a remark, and its cells close up. */
  #cellsOf(start: number, end: number, mayBeTerse = false): RowCells {
    const { cols } = this.#store;
    const { indexes } = this.#area;
    const isAside = indexes[cols[start]!]! < 0;
    const width = isAside ? end - start : indexes[cols[end - 1]!]! + 1;
    const cells: RowCells = new Array<string>(width).fill("");
    const known = (cells.known = new Array<Known | undefined>(width));
    this.#values.spellsNumbers = true;
    for (let at = start; at < end; at++) {
      if (at === start + 1 && mayBeTerse) this.#values.spellsNumbers = !/^\d/.test(cells[0]!);
      const index = isAside ? at - start : indexes[cols[at]!]!;
      cells[index] = this.#values.textAt(at);
      known[index] = this.#values.known;
    }
    return cells;
  }

  /** For each column, whether the lines of the header give it a unit or name a quantity. */
  #amountsAbove(firstLine: number): boolean[] {
    const lines = this.#sample.rows.filter(({ line }) => line < firstLine).slice(-HEADER_LINES);
    const headings = lines.map(({ cells }) => headingsOf(cells));
    return this.#area.cols.map((_, col) =>
      headings.some(
        (each) => each[col]?.unit !== undefined || subjectOf(each[col]?.header ?? "") === "quantity",
      ),
    );
  }

  /** Each row of a merged cell has its name or its date. An amount stands once, or a sum would count it again. */
  #fillDown(cells: RowCells, line: number, before: readonly Tall[], amounts: readonly boolean[]): Tall[] {
    const tall = before.filter(({ bottom }) => bottom >= line);
    for (const { col, text, known } of tall) {
      while (cells.length <= col) cells.push("");
      if (cells[col] === "") [cells[col], cells.known![col]] = [text, known];
    }
    for (const { bottom, left } of this.#merges.get(line) ?? []) {
      const col = this.#area.indexes[left] ?? -1;
      const text = cells[col];
      const known = cells.known![col];
      const isAmount =
        typeof known === "object" && known.kind === "number" && (known.unit !== undefined || amounts[col]);
      if (text && bottom > line && !isAmount) tall.push({ bottom, col, text, known });
    }
    // Merges that overlap would else pile up, and each row would go over them all.
    return tall.length > cells.length ? [...new Map(tall.map((each) => [each.col, each])).values()] : tall;
  }

  /** One blank row stands for each run of them. */
  #takeSample(tableLine: number): Sample {
    const store = this.#store;
    const { cols } = this.#area;
    const rows: SampleRow[] = [];
    const padded = (cells: Cells): Cells =>
      Object.assign([...cells, ...cols.slice(cells.length).map(() => "")], { known: cells.known });
    for (let start = 0, end, count = 0; start < store.size && count < SAMPLE_LINES; start = end) {
      end = store.endOfLine(start);
      const [line, next] = [store.lines[start]!, rows.at(-1)?.nextLine ?? 1];
      if (line > next) rows.push({ cells: [], line: next, nextLine: line });
      const merges = (this.#merges.get(line) ?? [])
        .map(({ left, right, bottom }) => ({
          from: this.#area.indexes[left] ?? -1,
          to: cols.findLastIndex((col) => col <= right),
          isTall: bottom > line,
        }))
        .filter(({ from }) => from >= 0);
      rows.push({ cells: padded(this.#cellsOf(start, end)), line, nextLine: line + 1, merges });
      if (line >= tableLine) count++;
    }
    return { rows };
  }
}
