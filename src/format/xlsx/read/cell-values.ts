import { format } from "numfmt";
import { sharedNum } from "../../../value/recent-values";
import { NA } from "../../../value/singletons";
import { DAY_MS } from "../../../value/time/calendar";
import { timeText } from "../../../value/time/plain-time";
import { guardText, unguard } from "../../../text/formula-guard";
import { type Known, KNOWN_TIME, textOfNumber, UNSPELLED } from "../../../sheet/rows";
import type { Workbook } from "../package/workbook";
import { wallOfSerial, withoutDrift } from "../../../clock/spelling/serial";
import {
  BOOL,
  type CellStore,
  DURATION,
  ERROR,
  ISO_TIME,
  LONG_DIGITS,
  NUMBER,
  SHARED_TEXT,
} from "./cell-store";
import { dayAfter, isoTimeOf } from "./iso-time";
import { isTime, type Meaning, meaningOf, PLAIN, type TimeMeaning } from "./number-format";

const MILLIS = { hr: 3_600_000, min: 60_000, sec: 1000 };
/** In days. A greater number under a clock is a day after 1927. */
const LONGEST_DURATION = 10_000;
const HOURS: Meaning = { kind: "duration", unit: "hr", hasFraction: true };

/** A time whose format shows no parts of a second is the whole second that it has drifted from. */
const shownMillis = (millis: number, meaning: Meaning): number =>
  isTime(meaning) && !meaning.hasFraction ? withoutDrift(millis) : millis;

const shownDays = (days: number, meaning: Meaning): number =>
  shownMillis(Math.round(days * DAY_MS), meaning) / DAY_MS;

/** A number times a power of ten, digit for digit. */
function shifted(value: number, shift: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits!}e${Number(exponent) + shift}`);
}

const spelledClock = (millis: number): string =>
  millis === DAY_MS ? "24:00:00" : timeText(Math.floor(millis / 1000), (millis % 1000) * 1e6);

/** The text of each whole minute of a day, which a log has again and again. */
const minuteTexts = new Map<number, string>();

function clockText(millis: number): string {
  if (millis % MILLIS.min !== 0 || millis > DAY_MS) return spelledClock(millis);
  return minuteTexts.get(millis) ?? minuteTexts.set(millis, spelledClock(millis)).get(millis)!;
}

/** Gives the stored cells of a sheet as text, and as what they are known to be. */
export class CellValues {
  /** What the cell that was last asked for is known to be. */
  known: Known | undefined;
  spellsNumbers = true;
  /** The first cell of each format whose words are no known unit, by those words. */
  readonly unknownUnits = new Map<string, number>();
  readonly #workbook: Workbook;
  readonly #store: CellStore;
  readonly #isExact: boolean;
  readonly #meanings: Meaning[] = [];
  #clockCols: ReadonlySet<number> | undefined;
  #day = { midnight: NaN, text: "" };

  /** With `isExact`, an error keeps its own text. */
  constructor(workbook: Workbook, store: CellStore, isExact: boolean) {
    this.#workbook = workbook;
    this.#store = store;
    this.#isExact = isExact;
  }

  textAt(at: number): string {
    const { types, values, texts, styles } = this.#store;
    const type = types[at]!;
    const value = values[at]!;
    if (type === NUMBER || type === DURATION) return this.#number(value, at);
    if (type === BOOL) return this.#bool(value === 1);
    const text = (type === SHARED_TEXT ? this.#workbook.strings : texts)[value]!;
    if (type === ISO_TIME) return this.#isoTime(text, at);
    this.known = type === ERROR ? NA : type === LONG_DIGITS ? text : undefined;
    if (type === ERROR && !this.#isExact) return "#N/A";
    // The stages of a sheet take off the apostrophe that guards a text in CSV.
    const needsGuard = unguard(text) !== undefined || this.#workbook.styles[styles[at]!]?.isQuoted;
    return needsGuard ? guardText(text) : text;
  }

  #meaningAt(at: number): Meaning {
    const index = this.#store.styles[at]!;
    const style = this.#workbook.styles[index];
    const meaning = style ? (this.#meanings[index] ??= meaningOf(style.format)) : PLAIN;
    const isElapsed = meaning.kind === "time" || meaning.kind === "duration";
    return isElapsed || this.#store.types[at] !== DURATION ? meaning : HOURS;
  }

  #number(value: number, at: number): string {
    const meaning = this.#meaningAt(at);
    switch (meaning.kind) {
      case "number":
        if (meaning.unknown !== undefined && !this.unknownUnits.has(meaning.unknown))
          this.unknownUnits.set(meaning.unknown, at);
        return this.#amount(meaning.shift ? shifted(value, meaning.shift) : value, meaning.unit);
      case "code":
        if (!Number.isSafeInteger(value) || value < 0) return this.#amount(value);
        return (this.known = format(meaning.code, value, { throws: false }).trim());
      case "states": {
        const word = value === 0 || value === 1 ? format(meaning.code, value, { throws: false }).trim() : "";
        this.known = undefined;
        return word || this.#amount(value);
      }
      case "bool":
        return this.#bool(value !== 0);
      default:
        return this.#time(shownDays(value, meaning), meaning, at) ?? this.#amount(value);
    }
  }

  #time(value: number, meaning: TimeMeaning, at: number): string | undefined {
    if ("zone" in meaning) {
      // No day is meant by 0 January 1900.
      if (value >= 0 && value < 1 && (meaning.kind === "dateTime" || value > 0)) return this.#clock(value);
      return value === 0 ? undefined : this.#moment(value, meaning.kind === "date", meaning.zone);
    }
    const isClock = meaning.kind === "time" || (meaning.unit === "hr" && this.#holdsClocks(at));
    if (isClock && value >= 0 && Math.round(value * DAY_MS) <= DAY_MS) return this.#clock(value);
    // A format may show the clock alone of a whole timestamp.
    const isStamp = value > LONGEST_DURATION && (meaning.kind === "time" || meaning.unit === "sec");
    const unit = meaning.kind === "time" ? "hr" : meaning.unit;
    return (
      (isStamp && this.#moment(value, false, "")) ||
      this.#amount(Math.round(value * DAY_MS) / MILLIS[unit], unit)
    );
  }

  #bool(value: boolean): string {
    this.known = value;
    return value ? "true" : "false";
  }

  #amount(value: number, unit?: string): string {
    const known = (this.known = sharedNum(value, unit));
    return this.spellsNumbers ? textOfNumber(known) : UNSPELLED;
  }

  #clock(value: number): string {
    this.known = KNOWN_TIME;
    const millis = Math.round(value * DAY_MS);
    return clockText(millis).slice(0, millis % MILLIS.min === 0 ? "hh:mm".length : undefined);
  }

  /** A date that hides a time of day is a timestamp all the same. */
  #moment(serial: number, mayBeDate: boolean, zone: string): string | undefined {
    const wall = wallOfSerial(serial, this.#workbook.is1904);
    if (wall === undefined) return undefined;
    const midnight = Math.floor(wall / DAY_MS) * DAY_MS;
    if (midnight !== this.#day.midnight)
      this.#day = { midnight, text: new Date(midnight).toISOString().slice(0, 10) };
    this.known = KNOWN_TIME;
    return mayBeDate && wall === midnight
      ? this.#day.text
      : `${this.#day.text} ${clockText((wall - midnight) | 0)}${zone}`;
  }

  #isoTime(text: string, at: number): string {
    const meaning = this.#meaningAt(at);
    const time = isoTimeOf(text);
    this.known = KNOWN_TIME;
    if (!time) return text;
    const millis = shownMillis(time.millis ?? 0, meaning);
    const { day } = time;
    if (day === undefined && meaning.kind === "duration") return this.#time(millis / DAY_MS, meaning, at)!;
    if (day === undefined || (day < "1900" && meaning.kind !== "date")) return clockText(millis);
    const next = millis === DAY_MS ? dayAfter(day) : undefined;
    const isDate =
      (millis === 0 || next !== undefined) &&
      (meaning.kind === "date" || (time.millis === undefined && meaning.kind !== "dateTime"));
    const zone = time.offset ?? ("zone" in meaning ? meaning.zone : "");
    return isDate ? (next ?? day) : `${next ?? day} ${clockText(next ? 0 : millis)}${zone}`;
  }

  /** What tells the time of one cell from another's: its days, or its text if it spells out a date. */
  #daysAt(at: number): number | string {
    const { types, values, texts } = this.#store;
    if (types[at] !== ISO_TIME) return shownDays(values[at]!, this.#meaningAt(at));
    const text = texts[values[at]!]!;
    const { day, millis = NaN } = isoTimeOf(text) ?? {};
    return day ?? shownMillis(millis, this.#meaningAt(at)) / DAY_MS;
  }

  /** `[h]:mm` is a time of day among other such, and beside a date that repeats. Spreadsheets give it to `24:00`. */
  #holdsClocks(index: number): boolean {
    const { size, types, cols, lines } = this.#store;
    // In a header of times, the others stand beside it.
    const followsClock = lines[index - 1] === lines[index] && this.#meaningAt(index - 1).kind === "time";
    if (followsClock && this.#daysAt(index) === 1) return true;
    if (!this.#clockCols) {
      const votes = new Map<number, number>();
      const lastDays = new Map<number, number | string>();
      for (let at = 0; at < size; at++) {
        const mayBeTime = types[at] === NUMBER || types[at] === DURATION || types[at] === ISO_TIME;
        const kind = mayBeTime ? this.#meaningAt(at).kind : undefined;
        if (kind !== "time" && kind !== "duration") continue;
        const col = cols[at]!;
        const hasDay = lines[at - 1] === lines[at] && this.#meaningAt(at - 1).kind === "date";
        const isClock =
          kind === "time" ||
          (hasDay && lastDays.get(col) === this.#daysAt(at - 1) && Number(this.#daysAt(at)) <= 1);
        if (hasDay) lastDays.set(col, this.#daysAt(at - 1));
        votes.set(col, (votes.get(col) ?? 0) + (isClock ? 2 : -1));
      }
      this.#clockCols = new Set([...votes].flatMap(([col, vote]) => (vote > 0 ? col : [])));
    }
    return this.#clockCols.has(cols[index]!);
  }
}
