/** What a stored cell is. The value of a text is its index among the sheet's own texts or the workbook's. */
export const NUMBER = 0;
export const SHARED_TEXT = 1;
export const TEXT = 2;
export const BOOL = 3;
export const ERROR = 4;
export const ISO_TIME = 5;
export const LONG_DIGITS = 6;
/** A duration that was spelled out. Its value is in days. */
export const DURATION = 7;

/** A range of cells. Lines count from 1 and columns from 0, and both ends are in it. */
export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

type Numbers = Int32Array | Uint16Array | Uint8Array | Float64Array;

/** The filled cells of a sheet in arrays, at 19 bytes each. */
export class CellStore {
  size = 0;
  lines: Int32Array;
  cols: Uint16Array;
  types: Uint8Array;
  styles: Int32Array;
  values: Float64Array;
  readonly texts: string[] = [];
  readonly merges: Range[] = [];
  readonly hiddenLines = new Set<number>();
  readonly hiddenCols: Pick<Range, "left" | "right">[] = [];
  /** The formulas without a stored result. */
  readonly uncalculated = { count: 0, line: 0, col: 0 };
  #isInOrder = true;

  constructor(capacity: number) {
    this.lines = new Int32Array(capacity);
    this.cols = new Uint16Array(capacity);
    this.types = new Uint8Array(capacity);
    this.styles = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  add(line: number, col: number, type: number, style: number, value: number): void {
    const at = this.size++;
    if (at === this.lines.length) this.#remake(Math.ceil(at * 1.5) + 1, (made, old) => made.set(old));
    if (at > 0 && (line - this.lines[at - 1]! || col - this.cols[at - 1]!) <= 0) this.#isInOrder = false;
    this.lines[at] = line;
    this.cols[at] = col;
    this.types[at] = type;
    this.styles[at] = style;
    this.values[at] = value;
  }

  /** Puts the cells in the order of reading. */
  sort(): void {
    if (this.#isInOrder) return;
    const { lines, cols } = this;
    const order = Array.from({ length: this.size }, (_, at) => at).sort(
      (a, b) => lines[a]! - lines[b]! || cols[a]! - cols[b]!,
    );
    this.#remake(this.size, (made, old) => order.forEach((from, to) => (made[to] = old[from]!)));
  }

  /** The index after the last cell on the line of the cell at `start`. */
  endOfLine(start: number): number {
    let end = start + 1;
    while (end < this.size && this.lines[end] === this.lines[start]) end++;
    return end;
  }

  lineCount(): number {
    let count = 0;
    for (let start = 0; start < this.size; start = this.endOfLine(start)) count++;
    return count;
  }

  #remake(length: number, fill: (made: Numbers, old: Numbers) => void): void {
    const remade = <Each extends Numbers>(old: Each): Each => {
      const made = new (old.constructor as new (length: number) => Each)(length);
      fill(made, old);
      return made;
    };
    this.lines = remade(this.lines);
    this.cols = remade(this.cols);
    this.types = remade(this.types);
    this.styles = remade(this.styles);
    this.values = remade(this.values);
  }
}
