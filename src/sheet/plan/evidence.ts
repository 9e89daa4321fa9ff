import { ownCopy } from "../../cache/own-copy";
import { isSerial } from "../../clock/choose/counts";
import type { DateOrder } from "../../clock/spelling/date-text";
import type { TimeSpelling } from "../../clock/spelling/spellings";
import { TimeEvidence } from "../../clock/spelling/time-evidence";
import type { NumberPattern } from "../../grid/repeats/number-pattern";
import { says } from "../../header/vocabulary";
import { namingWords } from "../../header/words";
import { isDigit } from "../../text/chars";
import { unguard } from "../../text/formula-guard";
import { isKind, type Kind, kindOf } from "../../value/kinds";
import { hasTwoMeanings } from "../../value/unit/unit-spellings";
import { guardedRefCell, idCell, literalCell } from "../cells/literal-cell";
import { type NumberCell, numberCell } from "../cells/number-cell";
import { gapOf, type GapOf, isStrayWord, TICK } from "../cells/words";
import { type Known, textOfNumber, trimCell } from "../rows";
import type { DecimalMark, SheetSettings } from "../settings";
import { type HeadedColumn, isRefTag } from "./columns";
import { LabelEvidence } from "./label-evidence";

const MOST_WORDS = 40;
const LONGEST_WORD = 5;
const MOST_STRAYS = 5;
const MOST_UNITS = 3;
/** Where the header gives no reason to look for labels, so many cells show how the values run. */
const CELLS_WEIGHED = 1000;
/** The gaps that are not also answers in a column of text. */
const SAMPLE_GAP = /data/i;
const VERSION = /^\d+(?:\.\d+){2,}$/;

const SHORT = 0;
const LONG = 1;
const FRACTION = 2;
const MAY_BE_GROUPS = 3;
export const NUMBER_SIGNS = 4;

/** All that the evidence needs to know of a plain decimal, as a number below `NUMBER_SIGNS`. */
export function numberSignOf({ value, wholeDigits, decimals }: NumberPattern): number {
  if (decimals === 0) return wholeDigits < 4 || (wholeDigits === 4 && value > 0) ? SHORT : LONG;
  return decimals === 3 && wholeDigits <= 3 && Math.abs(value) >= 1 ? MAY_BE_GROUPS : FRACTION;
}

/** A tally of what one column's cells look like. Its size does not grow with the file. */
export class Evidence {
  /** Cells that are neither blank nor `✓`. The other counts are among these. */
  cells = 0;
  ticks = 0;
  /** Words for a missing sample. */
  gaps = 0;
  /** Whether one of them is only ever written in place of a sample. */
  hasSampleGaps = false;
  /** The first few cells that are words, and no gaps. */
  readonly strays = new Set<string>();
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
  /** Numbers such as `(12.50)`, without a currency. */
  bracketed = 0;
  /** Whether some whole number is too short to be an id that a spreadsheet rounds. */
  hasShortNumbers = false;
  /** The first few units of its numbers, with `undefined` for none. */
  readonly units = new Set<string | undefined>();
  /** Whether the header names a time, and the first numbers may all be a spreadsheet's days. */
  mayBeSerials: boolean;
  /** The first cell with a unit such as `MBtu`. */
  twoMeanings: string | undefined;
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

  readonly labels = new LabelEvidence();
  /** Whether some date is no triple such as `1.3.24`, and so can be nothing else. */
  hasSureDates = false;

  readonly times: TimeEvidence;
  /** The cells in the spelling of `timeFormat`, or in one that only the header allows, while they all have that. */
  otherTimes: TimeEvidence | undefined;

  readonly #settings: SheetSettings;
  readonly #gapOf: GapOf;
  /** Whether an option says so. Its cells may then look like numbers. */
  readonly #holdsTimes: boolean;
  readonly #hasPattern: boolean;
  /** So many cells are weighed as labels: those that are numbers, and the others. */
  readonly #numbersWeighed: number;
  readonly #cellsWeighed: number;
  #wasTime = false;
  #wasWord = false;

  constructor(column: HeadedColumn, settings: SheetSettings) {
    const { gapOf: ownGapOf, timeFormat } = (this.#settings = settings);
    const { name, subject, declared } = column;
    this.areIds = isRefTag(name);
    this.mayBeSerials =
      subject === "time" && !declared && !column.unit && says(namingWords(column.header), "time", "date");
    const spelling = spellingOf(column);
    this.times = new TimeEvidence(spelling);
    this.#holdsTimes = spelling.by !== "cells";
    if (timeFormat !== undefined) this.otherTimes = new TimeEvidence({ by: "pattern", pattern: timeFormat });
    else if (subject === "time" && !declared) this.otherTimes = new TimeEvidence({ by: "header" });
    this.#gapOf = ownGapOf;
    this.#hasPattern = timeFormat !== undefined;
    this.#cellsWeighed =
      subject === "id" || subject === "label" || column.role === "maybePoint" ? Infinity : CELLS_WEIGHED;
    // The numbers under `Temp` or `(kW)` are never taken for labels, or for a clock.
    const isMeasured = column.unit !== undefined || subject === "quantity";
    const mayBeOther =
      this.otherTimes !== undefined || subject === "time" || (column.role ?? "val") !== "val";
    this.#numbersWeighed = isMeasured && !mayBeOther ? 0 : this.#cellsWeighed;
  }

  /** Whether a timestamp like the last now only adds to the counts, so that `seeLikeTime` can stand in for `see`. */
  get onlyCountsTimes(): boolean {
    return !this.areIds && !this.otherTimes;
  }

  /** The same for a number, and `seeLikeNumbers`. */
  get onlyCountsNumbers(): boolean {
    return this.cells > this.#numbersWeighed && this.onlyCountsTimes;
  }

  /** Whether some cell is a number or a time. */
  get holdsValues(): boolean {
    return this.numbers + this.times.count > 0;
  }

  /** Whether the last cell was a word whose repeats only add to `cells`, until `holdsValues` changes. */
  get knowsLast(): boolean {
    return this.#wasWord && this.literal === null && !this.otherTimes;
  }

  /** Counts plain decimals that the fast path read. They have one `numberSignOf`, and the unit of a number seen here. */
  seeLikeNumbers(sign: number, count: number, mark: DecimalMark, isBare: boolean): void {
    this.cells += count;
    this.numbers += count;
    if (sign >= FRACTION) {
      const tally = sign === MAY_BE_GROUPS ? this.eitherWay : this.onlyWith;
      if (mark === ".") tally["."] += count;
      else tally[","] += count;
      this.hasDots ||= mark === ".";
    } else if (isBare) {
      this.wholeNumbers += count;
      this.hasShortNumbers ||= sign === SHORT;
    }
  }

  /** Counts a timestamp that the fast path read, as `TimeEvidence.seeLike` does. */
  seeLikeTime(seconds: number, hasFraction: boolean, order: DateOrder): void {
    this.cells++;
    this.hasDots ||= hasFraction;
    this.times.seeLike(seconds, order);
  }

  /** Takes a cell that its source has typed. Its spelling says nothing of the decimal mark, or of labels. */
  seeKnown(known: Known, text: string): void {
    if (typeof known === "string") this.codes++;
    if (typeof known !== "object" || known.kind !== "number") return this.see(text);
    const size = Math.abs(known.value);
    const isWhole = known.unit === undefined && Number.isInteger(size) && size < 1e15;
    // Whole numbers may be ids, or days such as 20240501.
    const mayBeOther = this.#holdsTimes || (isWhole && (this.areIds || this.otherTimes !== undefined));
    if (mayBeOther || (this.#gapOf !== gapOf && this.#gapOf(textOfNumber(known)) !== undefined))
      return this.see(textOfNumber(known));
    this.cells++;
    this.numbers++;
    if (this.units.size < MOST_UNITS) this.units.add(known.unit);
    if (this.mayBeSerials && this.cells <= CELLS_WEIGHED)
      this.mayBeSerials = !known.unit && isSerial(known.value);
    if (isWhole) this.wholeNumbers++;
    if (size >= 1e15) this.labels.rounded.see(textOfNumber(known));
    this.hasShortNumbers = true;
    this.areIds &&= isWhole;
    if (!this.#hasPattern) this.otherTimes = undefined;
    this.words = undefined;
    this.literal = null;
  }

  see(cell: string): void {
    this.#wasWord = false;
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
    if (this.areIds) this.areIds = idCell(text, this.#settings) !== undefined;
    // A word that has been seen is neither a number nor a gap, and has nothing new to say.
    if (this.literal === null && this.words?.has(text) && !this.hasDots) {
      this.#wasWord = true;
      return;
    }
    const isNamedGap = this.#gapOf !== gapOf && this.#gapOf(text) !== gapOf(text);
    if (this.otherTimes?.see(text) === false && !this.#hasPattern && this.#gapOf(text) === undefined)
      this.otherTimes = undefined;
    if (!isNamedGap && this.#seeNumberOrTime(text)) {
      this.words = undefined;
      this.literal = null;
      return;
    }
    if (this.literal !== null) this.#seeLiteral(text);
    if (!isNamedGap && gapOf(text) === undefined) return this.#seeWord(text);
    this.gaps++;
    this.hasSampleGaps ||= isNamedGap || SAMPLE_GAP.test(text);
  }

  #seeWord(text: string): void {
    this.#wasWord = !isDigit(text.charCodeAt(0));
    if (this.words && (text.length > LONGEST_WORD || this.words.add(text).size > MOST_WORDS))
      this.words = undefined;
    if (VERSION.test(text)) this.versions++;
    if (this.cells <= this.#cellsWeighed) this.labels.seeOther(text);
    const mayHoldValues = this.cells <= CELLS_WEIGHED || this.holdsValues;
    if (mayHoldValues && this.strays.size < MOST_STRAYS && isStrayWord(text)) this.strays.add(ownCopy(text));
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
    if (this.#holdsTimes) return this.times.see(text);
    if (this.#wasTime && this.#seeTime(text)) return true;
    const wasTime = this.#wasTime;
    this.#wasTime = false;
    return this.#seeNumber(numberCell(text), text) || (!wasTime && this.#seeTime(text));
  }

  #seeNumber(number: NumberCell | undefined, text: string): boolean {
    if (!number) return false;
    const { withDot, withComma, letter } = number;
    this.numbers++;
    if (this.units.size < MOST_UNITS && !this.units.has(number.unit))
      this.units.add(number.unit && hasTwoMeanings(text) ? undefined : number.unit);
    if (this.mayBeSerials && this.cells <= CELLS_WEIGHED)
      this.mayBeSerials = !number.unit && isSerial(withDot ?? withComma!);
    if (number.isWhole) this.wholeNumbers++;
    if (number.isWhole && text.length < 5) this.hasShortNumbers = true;
    if (number.notation === "brackets") this.bracketed++;
    if (this.cells <= this.#numbersWeighed || number.notation) this.labels.seeNumber(text, number);
    if (this.numbers === 1 && number.unit && hasTwoMeanings(text)) this.twoMeanings = text;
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

  #seeTime(text: string): boolean {
    if (!this.times.see(text)) return false;
    this.#wasTime = true;
    if (this.cells > this.#cellsWeighed) return true;
    const triples = this.labels.triples.count;
    this.labels.seeOther(text);
    this.hasSureDates ||= this.labels.triples.count === triples;
    return true;
  }

  #seeLiteral(text: string): void {
    const val = literalCell(text, this.#settings);
    const kind = kindOf(val);
    this.literal = kind !== undefined && (this.literal ?? kind) === kind ? kind : null;
    this.literals++;
    if (isKind(val, "dict")) this.hasNameValue ||= val.vals.some((each) => !isKind(each, "marker"));
  }
}

function spellingOf({ declared }: HeadedColumn): TimeSpelling {
  const kind = declared?.kind;
  if (kind === "serialDate") return { by: "serial" };
  return kind === "date" || kind === "time" || kind === "dateTime"
    ? { by: "name", isClock: kind === "time" }
    : { by: "cells" };
}
