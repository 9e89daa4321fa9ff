import { mix, SliceCache } from "../../cache/slice-cache";
import type { PackedColumn } from "../../grid/columns/column";
import type { Packer } from "../../grid/columns/packer";
import { type Codes, wantedOf } from "../../grid/repeats/codes";
import { isLineEnd, QUOTE } from "../../text/chars";
import type { Val } from "../../value/kinds";
import { UTC } from "../../value/time/zone";
import type { CellReader } from "../cells/read-cell";
import { TimestampReader } from "../cells/read-timestamp";
import type { Evidence } from "../plan/evidence";
import { isBlank } from "../rows";
import type { SheetSettings } from "../settings";
import { LikeNumbers } from "./like-numbers";
import { LikeTimestamps } from "./like-timestamps";
import { NO_WORD, type Track } from "./runs";

/** A cell's text. Its value is kept if reading the text again would change nothing but a count. */
interface Word {
  readonly text: string;
  readonly isBlank: boolean;
  val: Val | null | undefined;
  /** Whether the column held values when the evidence last saw it. */
  heldValues: boolean;
}

/** The readings in which a cell's value may depend on the cells before it. */
const RUNNING: readonly string[] = ["date", "time", "dateTime"];

/** The cells of one column in a text. Those that are like an earlier one are read at once, and the rest as usual. */
export class Lane {
  /** Whether the cell that was scanned holds anything. */
  isFilled = false;
  /** That cell, unless it is empty or like an earlier number or timestamp. */
  word: Word | undefined;
  /** How many cells of a row it takes. */
  readonly span: number;
  readonly #reader: CellReader;
  readonly #evidence: Evidence | undefined;
  readonly #delimiter: number;
  readonly #numbers: LikeNumbers | undefined;
  readonly #timestamps: LikeTimestamps | undefined;
  readonly #slots: number;
  /** The last words that were false and true. */
  readonly #states: (Word | undefined)[] = [undefined, undefined];
  #words: SliceCache<Word> | undefined;

  /** `slots` is how many words it may remember, a power of two. */
  constructor(
    reader: CellReader,
    evidence: Evidence | undefined,
    settings: SheetSettings,
    delimiter: string,
    slots: number,
  ) {
    const { plan, reader: inner } = reader;
    this.span = plan.timeCell === undefined ? 1 : 2;
    this.#reader = reader;
    this.#evidence = evidence;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#slots = slots;
    if (inner instanceof TimestampReader)
      this.#timestamps = new LikeTimestamps(plan, inner, evidence, settings, delimiter);
    else if (LikeNumbers.suit(plan)) this.#numbers = new LikeNumbers(plan, evidence, settings);
  }

  /** Finds the end of the cell at `start`, or gives -1 if the row must be read as usual. It changes no result. */
  scan(codes: Codes, start: number, isQuoted: boolean): number {
    const closer = isQuoted ? QUOTE : this.#delimiter;
    const like = this.#numbers
      ? this.#numbers.scan(codes, start, closer)
      : (this.#timestamps?.scan(codes, start, isQuoted) ?? -1);
    const next = like < 0 ? 0 : codes.array[like]!;
    this.word = undefined;
    this.isFilled = next === closer || isLineEnd(next);
    return this.isFilled ? like : this.#scanWord(codes, start, closer);
  }

  #scanWord({ text, array }: Codes, start: number, closer: number): number {
    let end = start;
    let hash = 0;
    for (let code = array[end]!; code !== closer && !isLineEnd(code); code = array[++end]!) {
      if (code === QUOTE) return -1;
      hash = mix(hash, code);
    }
    if (this.span > 1 || (this.#timestamps && end > start)) return -1;
    if (end === start) return end;
    this.#words ??= new SliceCache<Word>(this.#slots, (slice) => ({
      text: slice,
      isBlank: isBlank(slice),
      val: undefined,
      heldValues: false,
    }));
    this.word = this.#words.get(text, start, end, hash);
    this.isFilled = !this.word.isBlank;
    return end;
  }

  /** How a run would scan its cells, once it knows them. */
  track(): Track | undefined {
    if (this.#reader.plan.reading !== "bool")
      return this.#numbers?.track(this.#delimiter) ?? this.#timestamps?.track();
    const holdsValues = this.#evidence?.holdsValues ?? false;
    const wanted = (word: Word | undefined): readonly number[] =>
      word?.heldValues === holdsValues ? wantedOf(word.text) : NO_WORD;
    return {
      number: undefined,
      mark: 0,
      clock: undefined,
      no: wanted(this.#states[0]),
      yes: wanted(this.#states[1]),
      take: (floats) => this.#takeStates(floats),
    };
  }

  #takeStates(floats: Float64Array): PackedColumn {
    let count = 0;
    for (let at = 0; at < floats.length; at++) if (!Number.isNaN(floats[at])) count++;
    if (this.#evidence) this.#evidence.cells += count;
    return { kind: count > 0 ? "bool" : undefined, unit: undefined, zone: UTC, floats, others: undefined };
  }

  /** For a row that ends before this column. */
  skip(): void {
    this.isFilled = false;
    this.word = undefined;
  }

  /** Puts the cell that was scanned into its column, and into the evidence. */
  store(packer: Packer, col: number, line: number): void {
    if (this.word) {
      const val = this.#read(this.word, line);
      if (val !== null) packer.set(col, val);
    } else if (this.isFilled) {
      if (this.#numbers) this.#numbers.store(packer, col);
      else this.#timestamps!.store(packer, col);
    }
  }

  /** Is given the last row that was read as usual. */
  learn(cells: readonly string[]): void {
    this.#timestamps?.learn(cells);
  }

  #read(word: Word, line: number): Val | null {
    const evidence = this.#evidence;
    if (word.val !== undefined && word.heldValues === (evidence?.holdsValues ?? false)) {
      if (evidence) evidence.cells++;
      return word.val;
    }
    evidence?.see(word.text);
    const { warnings } = this.#reader;
    // Only a timestamp is ever pending.
    const val = this.#reader.read(word.text, line) as Val | null;
    // A cell that gets a warning is read each time, so that it is counted.
    const isPlain = warnings === this.#reader.warnings && !this.#numbers?.learn(word.text, val);
    if (isPlain && (evidence?.knowsLast ?? true) && !RUNNING.includes(this.#reader.plan.reading)) {
      word.val = val;
      word.heldValues = evidence?.holdsValues ?? false;
      if (typeof val === "boolean") this.#states[Number(val)] = word;
    }
    return val;
  }
}
