import type { PackedColumn } from "../../grid/columns/column";
import type { Packer } from "../../grid/columns/packer";
import { UTC } from "../../value/time/zone";
import { isKind, type Val } from "../../value/kinds";
import type { Codes } from "../../grid/repeats/codes";
import { NO_MARK, NumberPattern } from "../../grid/repeats/number-pattern";
import { numberCell } from "../cells/number-cell";
import type { DecimalMark, SheetSettings } from "../settings";
import { type Evidence, numberSignOf } from "../plan/evidence";
import type { ColumnPlan } from "../plan/plan";
import { NO_WORD, type Track } from "./runs";

/** Padding, a plain decimal, and a unit that has nothing by which a row is split. */
const PLAIN_CELL = /^( *)-?\d+(?:[.,]\d+)?(?![.e])[^,;\t|"]*$/i;

/** Reads the numbers of a column that differ only in their digits from one that was read as usual. */
export class LikeNumbers {
  readonly #pattern = new NumberPattern();
  readonly #evidence: Evidence | undefined;
  readonly #decimal: DecimalMark;
  readonly #mark: number;
  /** The sizes of the numbers that the `na` option may mean, with either decimal mark. */
  readonly #gaps: readonly number[];
  #isLearned = false;
  #isBare = false;
  #unit: string | undefined;

  /** Whether a column has numbers, and no warning to give about some of them. */
  static suit({ reading, doubt, isDecimalDoubtful }: ColumnPlan): boolean {
    return (reading === "number" || reading === "mixed") && !doubt && !isDecimalDoubtful;
  }

  constructor({ decimal }: ColumnPlan, evidence: Evidence | undefined, { na }: SheetSettings) {
    this.#evidence = evidence;
    this.#decimal = decimal ?? ".";
    this.#mark = decimal?.charCodeAt(0) ?? NO_MARK;
    this.#gaps = na
      .flatMap((word) =>
        [numberCell(word.trim())?.withDot ?? [], numberCell(word.trim())?.withComma ?? []].flat(),
      )
      .flatMap((gap) => [gap, gap / 1000]);
  }

  /** The index after a like cell at `start`, or else -1. `closer` ends the cell. */
  scan(codes: Codes, start: number, closer: number): number {
    if (!this.#isLearned) return -1;
    const end = this.#pattern.scan(codes, start, this.#mark === closer ? NO_MARK : this.#mark);
    return this.#gaps.length > 0 && this.#gaps.includes(this.#pattern.value) ? -1 : end;
  }

  store(packer: Packer, col: number): void {
    this.#evidence?.seeLikeNumbers(numberSignOf(this.#pattern), 1, this.#decimal, this.#isBare);
    packer.setNumber(col, this.#pattern.value, this.#unit);
  }

  track(delimiter: number): Track | undefined {
    if (!this.#isLearned || this.#gaps.length > 0) return undefined;
    const mark = this.#mark === delimiter ? NO_MARK : this.#mark;
    return {
      number: this.#pattern,
      mark,
      clock: undefined,
      no: NO_WORD,
      yes: NO_WORD,
      take: (floats, signs) => this.#take(floats, signs),
    };
  }

  #take(floats: Float64Array, counts: Int32Array): PackedColumn {
    counts.forEach(
      (count, sign) => count > 0 && this.#evidence?.seeLikeNumbers(sign, count, this.#decimal, this.#isBare),
    );
    const isFilled = counts.some((count) => count > 0);
    return {
      kind: isFilled ? "number" : undefined,
      unit: isFilled ? this.#unit : undefined,
      zone: UTC,
      floats,
      others: undefined,
    };
  }

  /** Is told how a cell was read, and tells whether that is a number. */
  learn(text: string, val: Val | null): boolean {
    if (!isKind(val, "number")) return false;
    const padding = this.#evidence?.onlyCountsNumbers === false ? undefined : PLAIN_CELL.exec(text)?.[1];
    const cell = padding === undefined ? undefined : numberCell(text.trim());
    // A letter may be a label, and so is counted.
    if (!cell || cell.letter !== undefined || cell.notation) return true;
    if (this.#pattern.learn(text, padding!.length, this.#mark)) {
      this.#isLearned = true;
      this.#isBare = cell.unit === undefined;
      this.#unit = val.unit;
    }
    return true;
  }
}
