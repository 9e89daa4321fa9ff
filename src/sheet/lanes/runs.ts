import type { PackedColumn } from "../../grid/columns/column";
import type { Packer } from "../../grid/columns/packer";
import { CR, isLineEnd, LF } from "../../text/chars";
import type { ClockPattern } from "../../grid/repeats/clock-pattern";
import { type Codes, past } from "../../grid/repeats/codes";
import type { NumberPattern } from "../../grid/repeats/number-pattern";
import { numberSignOf } from "../plan/evidence";

/** How the cells of a column are scanned in a run: by one of the patterns, or as one of two words. */
export interface Track {
  readonly number: NumberPattern | undefined;
  readonly mark: number;
  readonly clock: ClockPattern | undefined;
  readonly states: readonly (readonly number[])[];
  /** Takes the floats of a run, with NaN for an empty cell, and a sign for each. Gives their column. */
  take(floats: Float64Array, signs: Uint8Array): PackedColumn;
}

/**
 * The fast path for rows without quotes whose cells are all like known numbers, timestamps and Bools, or empty. It scans
 * many such rows before it stores any, which saves each cell its calls to its lane, the evidence and the packer.
 */
export class Runs {
  /** How many rows the last run had. */
  rows = 0;
  readonly #packer: Packer;
  #floats = new Float64Array(0);
  #signs = new Uint8Array(0);

  constructor(packer: Packer) {
    this.#packer = packer;
  }

  /** Takes the rows from `start` on that follow their tracks, as far as the packer has room, and gives the index after them. */
  take(codes: Codes, start: number, delimiter: number, tracks: readonly Track[]): number {
    const { room } = this.#packer;
    if (this.#floats.length < room * tracks.length) {
      this.#floats = new Float64Array(room * tracks.length);
      this.#signs = new Uint8Array(room * tracks.length);
    }
    const { length } = codes.text;
    let [pos, rows] = [start, 0];
    for (; rows < room && pos < length; rows++) {
      const end = this.#scanRow(codes, pos, delimiter, tracks, rows, room);
      if (end < 0) break;
      pos = Math.min(end, length);
    }
    const columnOf = (track: Track, col: number): PackedColumn =>
      track.take(
        this.#floats.subarray(col * room, col * room + rows),
        this.#signs.subarray(col * room, col * room + rows),
      );
    if (rows > 0) this.#packer.addColumns(tracks.map(columnOf));
    this.rows = rows;
    return pos;
  }

  /** A row that lacks its first cell, or has no other, may be something other than data. */
  #scanRow(
    codes: Codes,
    start: number,
    delimiter: number,
    tracks: readonly Track[],
    row: number,
    stride: number,
  ): number {
    const { array } = codes;
    const floats = this.#floats;
    let pos = start;
    let filled = 0;
    for (let col = 0, at = row; ; at += stride) {
      const { number, clock, mark, states } = tracks[col]!;
      let code = array[pos]!;
      if (code === delimiter || isLineEnd(code)) {
        if (col === 0) return -1;
        floats[at] = NaN;
      } else {
        if (number) {
          pos = number.scan(codes, pos, mark);
          floats[at] = number.value;
          this.#signs[at] = numberSignOf(number);
        } else if (clock) {
          pos = clock.scan(codes, pos);
          floats[at] = clock.epochMillis;
        } else {
          const end = past(states[1]!, array, pos);
          floats[at] = Number(end >= 0);
          pos = end >= 0 ? end : past(states[0]!, array, pos);
        }
        if (pos < 0) return -1;
        code = array[pos]!;
        filled++;
      }
      pos++;
      if (++col === tracks.length)
        return !isLineEnd(code) || filled < 2 ? -1 : code === CR && array[pos] === LF ? pos + 1 : pos;
      if (code !== delimiter) return -1;
    }
  }
}
