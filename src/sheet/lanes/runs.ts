import type { PackedColumn } from "../../grid/columns/column";
import type { Packer } from "../../grid/columns/packer";
import { CR, LF } from "../../text/chars";
import type { ClockPattern } from "../../grid/repeats/clock-pattern";
import { type Codes, past, wantedOf } from "../../grid/repeats/codes";
import type { NumberPattern } from "../../grid/repeats/number-pattern";
import { NUMBER_SIGNS, numberSignOf } from "../plan/evidence";

/** How the cells of a column are scanned in a run: by one of the patterns, or as one of two words. */
export interface Track {
  readonly number: NumberPattern | undefined;
  readonly mark: number;
  readonly clock: ClockPattern | undefined;
  /** The words for false and for true. */
  readonly no: readonly number[];
  readonly yes: readonly number[];
  /** Takes the floats of a run, with NaN for an empty cell, and how many have each `numberSignOf`. Gives their column. */
  take(floats: Float64Array, signs: Int32Array): PackedColumn;
}

/** No cell starts with a line end, so this stands for a word that is not known. */
export const NO_WORD: readonly number[] = wantedOf("\n");

/**
 * The fast path for rows without quotes whose cells are all like known numbers, timestamps and Bools, or empty. It scans
 * many such rows before it stores any, which saves each cell its calls to its lane, the evidence and the packer.
 */
export class Runs {
  /** How many rows the last run had. */
  rows = 0;
  readonly #packer: Packer;
  #floats = new Float64Array(0);
  #signs = new Int32Array(0);

  constructor(packer: Packer) {
    this.#packer = packer;
  }

  /** Takes the rows from `start` on that follow their tracks, as far as the packer has room, and gives the index after them. */
  take(codes: Codes, start: number, delimiter: number, tracks: readonly Track[]): number {
    const { room } = this.#packer;
    if (this.#floats.length < room * tracks.length) {
      this.#floats = new Float64Array(room * tracks.length);
      this.#signs = new Int32Array(NUMBER_SIGNS * tracks.length);
    }
    this.#signs.fill(0);
    this.rows = 0;
    const end = this.#scanRows(codes, start, delimiter, tracks, room, 1);
    // The cells of the row that ended the run have been counted, and that is taken back.
    this.#scanRows(codes, end, delimiter, tracks, room, -1);
    const columnOf = (track: Track, col: number): PackedColumn =>
      track.take(
        this.#floats.subarray(col * room, col * room + this.rows),
        this.#signs.subarray(col * NUMBER_SIGNS, (col + 1) * NUMBER_SIGNS),
      );
    if (this.rows > 0) this.#packer.addColumns(Array.from(tracks, columnOf));
    return end;
  }

  /**
   * Gives the index of the first row that it does not take, and adds `weight` to the signs of each number. V8 compiles the
   * loop while it runs. Code after the loop would be compiled untried, and be thrown out at the end of every run.
   */
  #scanRows(
    codes: Codes,
    start: number,
    delimiter: number,
    tracks: readonly Track[],
    room: number,
    weight: number,
  ): number {
    const { array } = codes;
    const { length } = codes.text;
    const floats = this.#floats;
    const signs = this.#signs;
    for (let rowStart = start; ; this.rows++) {
      if (this.rows === room || rowStart >= length) return Math.min(rowStart, length);
      let pos = rowStart;
      let code = delimiter;
      let filled = 0;
      for (let col = 0, at = this.rows; col < tracks.length; col++, at += room, pos++) {
        if (code !== delimiter) return rowStart;
        code = array[pos]!;
        if (code === delimiter || code === LF || code === CR) {
          // A row that lacks its first cell, or has no other, may be something other than data.
          if (col === 0) return rowStart;
          floats[at] = NaN;
          continue;
        }
        const track = tracks[col]!;
        const { number, clock } = track;
        if (number !== undefined) {
          pos = number.scan(codes, pos, track.mark);
          floats[at] = number.value;
          if (pos >= 0) signs[col * NUMBER_SIGNS + numberSignOf(number)]! += weight;
        } else if (clock !== undefined) {
          pos = clock.scan(codes, pos);
          floats[at] = clock.epochMillis;
        } else {
          const isYes = code === track.yes[0] && past(track.yes, array, pos) >= 0;
          floats[at] = isYes ? 1 : 0;
          pos = isYes ? pos + track.yes.length : past(track.no, array, pos);
        }
        if (pos < 0) return rowStart;
        code = array[pos]!;
        filled++;
      }
      if ((code !== LF && code !== CR) || filled < 2) return rowStart;
      rowStart = code === CR && array[pos] === LF ? pos + 1 : pos;
    }
  }
}
