import { isKind, type Kind, kindOf } from "../../../value/kinds";
import { unguard } from "../cells/guard";
import { guardedRefCell, idCell, literalCell } from "../cells/literal-cell";
import { type NumberCell, numberCell } from "../cells/number-cell";
import type { DateOrder } from "../options";
import { trimCell } from "../rows";
import { type TimeCell, TimeCellReader } from "../cells/time/time-cell";
import { gapOf, TICK } from "../cells/words";

const MOST_WORDS = 40;
const LONGEST_WORD = 5;
const VERSION = /^\d+(?:\.\d+){2,}$/;

/** A tally of what one column's cells look like. Its size does not grow with the file. */
export class Evidence {
  /** Cells that are neither blank nor `✓`. The other counts are among these. */
  cells = 0;
  ticks = 0;
  /** Words for a missing sample. */
  gaps = 0;
  /** The distinct cells other than gaps, while they are all short words. */
  words: Set<string> | undefined = new Set();
  /** Whether every cell could be a Ref. Only kept for a column whose name asks for Refs. */
  areIds: boolean;

  /** The one kind that the cells show by their spelling, or null once they do not. */
  literal: Kind | null | undefined;
  literals = 0;
  hasNameValue = false;

  numbers = 0;
  wholeNumbers = 0;
  codes = 0;
  versions = 0;
  /** Whether some cell has a dot, as `1.10` and `1.3.24` do. */
  hasDots = false;
  /** Numbers that can only be read with that decimal mark. */
  readonly onlyWith = { ".": 0, ",": 0 };
  /** Numbers such as `1.234` and `1,234`, by the character that may be either a decimal mark or a separator. */
  readonly eitherWay = { ".": 0, ",": 0 };
  /** The one letter that is stuck to numbers, or null if there are several. */
  letter: string | null | undefined;
  lettered = 0;

  readonly times = { date: 0, time: 0, dateTime: 0 };
  intervals = 0;
  /** The years that dates such as `24/03/01` have if the year is first, and if it is last; null if one has no choice. */
  shortYears: { first: Set<number>; last: Set<number> } | null = { first: new Set(), last: new Set() };
  readonly orders = new Set<DateOrder>();
  readonly abbreviations = new Set<string>();

  readonly #timeCells = new TimeCellReader();
  #wasTime = false;

  constructor(wantsIds: boolean) {
    this.areIds = wantsIds;
  }

  see(cell: string): void {
    const text = trimCell(cell);
    if (text === "") return;
    if (text === TICK) {
      this.ticks++;
      return;
    }
    this.cells++;
    const guarded = unguard(cell);
    if (guarded !== undefined) return this.#seeGuarded(guarded);
    this.hasDots ||= text.includes(".");
    if (this.areIds) this.areIds = idCell(text) !== undefined;
    // A word that has been seen is neither a number nor a gap, and has nothing new to say.
    if (this.literal === null && this.words?.has(text) && !this.hasDots) return;
    if (this.#seeNumberOrTime(text)) {
      this.words = undefined;
      this.literal = null;
      return;
    }
    if (this.literal !== null) this.#seeLiteral(text);
    if (gapOf(text) !== undefined) this.gaps++;
    else if (this.words && (text.length > LONGEST_WORD || this.words.add(text).size > MOST_WORDS))
      this.words = undefined;
    if (VERSION.test(text)) this.versions++;
  }

  /** Guarded text is text, unless it is a Ref that needed the guard. That alone makes no column of Refs. */
  #seeGuarded(text: string): void {
    this.words = undefined;
    if (guardedRefCell(text) && (this.literal ?? "ref") === "ref") return;
    this.areIds &&= guardedRefCell(text) !== undefined;
    this.literal = null;
  }

  /** No text is both, so whichever the last cell was is tried first. */
  #seeNumberOrTime(text: string): boolean {
    if (this.#wasTime && this.#seeTime(this.#timeCells.read(text))) return true;
    const wasTime = this.#wasTime;
    this.#wasTime = false;
    return this.#seeNumber(numberCell(text), text) || (!wasTime && this.#seeTime(this.#timeCells.read(text)));
  }

  #seeNumber(number: NumberCell | undefined, text: string): boolean {
    if (!number) return false;
    const { withDot, withComma, letter } = number;
    this.numbers++;
    if (number.isWhole) this.wholeNumbers++;
    if (number.isCode) this.codes++;
    if (withComma === undefined) this.onlyWith["."]++;
    else if (withDot === undefined) this.onlyWith[","]++;
    else if (!Object.is(withDot, withComma))
      this.eitherWay[text.includes(",") && /\d,\d/.test(text) ? "," : "."]++;
    if (letter !== undefined) {
      this.lettered++;
      this.letter = this.letter === undefined || this.letter === letter ? letter : null;
    }
    return true;
  }

  #seeTime(time: TimeCell | undefined): boolean {
    if (!time) return false;
    this.#wasTime = true;
    this.times[time.kind]++;
    if (time.mayBeInterval) this.intervals++;
    if (time.date?.suggests) this.orders.add(time.date.suggests);
    if (this.shortYears && time.date && !time.date.fixedOrder) {
      const { ymd, dmy } = time.date.days;
      if (ymd && dmy) {
        this.shortYears.first.add(ymd.year);
        this.shortYears.last.add(dmy.year);
      } else this.shortYears = null;
    }
    if (time.zone.abbreviation && this.abbreviations.size < MOST_WORDS)
      this.abbreviations.add(time.zone.abbreviation);
    return true;
  }

  #seeLiteral(text: string): void {
    const val = literalCell(text);
    const kind = kindOf(val);
    this.literal = kind !== undefined && (this.literal ?? kind) === kind ? kind : null;
    this.literals++;
    if (isKind(val, "dict")) this.hasNameValue ||= val.vals.some((each) => !isKind(each, "marker"));
  }
}
