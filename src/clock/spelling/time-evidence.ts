import type { DateOrder, DateText } from "./date-text";
import { BARE_CLOCK, FRACTIONAL_CLOCK, timeCellsOf, type TimeSpelling } from "./spellings";
import type { TimeCell, TimeCells } from "./time-cell";
import { isLocal } from "./zone-text";

const MOST_ABBREVIATIONS = 40;
const DAY_SECONDS = 86_400;

/** A tally of the cells of one column that are dates, times or timestamps in one spelling. */
export class TimeEvidence {
  date = 0;
  time = 0;
  dateTime = 0;
  /** Whether two rows on end have the same time, as in a log with a row for each point. */
  hasRepeats = false;
  /** Whether some timestamp says nothing of its zone. */
  hasLocals = false;
  readonly abbreviations = new Set<string>();
  /** What stands between the digits of the dates that leave their order to the column. */
  readonly separators = new Set<string>();

  readonly #spelling: TimeSpelling;
  readonly #cells: TimeCells;
  readonly #orders = new Set<DateOrder>();
  /** The years that dates such as `24/03/01` have if the year is first, and if it is last; null if one has no choice. */
  #shortYears: { first: Set<number>; last: Set<number> } | null = { first: new Set(), last: new Set() };
  #intervals = 0;
  /** Rows whose offset is that of the row before, although their time is not. */
  #steadyOffsets = 0;
  /** Of clocks such as `8.50`: how many cannot be minutes, how many end in a quarter's 25 or 50, and how many in neither. */
  readonly #fractions = { decimal: 0, quarters: 0, others: 0 };
  #last: TimeCell | undefined;
  /** The time of the last cell, in seconds from the midnight of `#last`. It may be one that was only like `#last`. */
  #lastSeconds = NaN;
  /** The order in which the fast path read its dates. */
  #likeOrder: DateOrder = "ymd";
  readonly #bareClocks = { digits: 0, greatest: 0, areMinutes: true };

  constructor(spelling: TimeSpelling) {
    this.#spelling = spelling;
    this.#cells = timeCellsOf(spelling);
  }

  get count(): number {
    return this.date + this.time + this.dateTime;
  }

  /** The kind of most cells. */
  get kind(): TimeCell["kind"] {
    const { date, time, dateTime } = this;
    return dateTime >= date && dateTime >= time ? "dateTime" : date >= time ? "date" : "time";
  }

  /** Whether most timestamps go on like `08:00-08:15`. */
  get hasIntervals(): boolean {
    return this.#intervals * 2 > this.dateTime && this.#steadyOffsets * 2 < this.dateTime;
  }

  get hasMixedOrders(): boolean {
    return this.#orders.size > 1;
  }

  /** Day first, `24/03/01` to `24/03/05` would be one day in five years, so they may as well have the year first. */
  get orders(): DateOrder[] {
    const years = this.#shortYears;
    return years && years.last.size > years.first.size && this.#orders.size === 1 && this.#orders.has("dmy")
      ? ["dmy", "ymd"]
      : [...this.#orders];
  }

  /** The order of the dates, by their own cells and then by the one that their header spells out. */
  orderUnder(spelled: DateOrder | undefined): DateOrder | undefined {
    const { orders } = this;
    if (this.hasMixedOrders) return undefined;
    if (orders.length !== 1) return spelled;
    return spelled === "ymd" && this.#shortYears !== null ? "ymd" : orders[0];
  }

  /** The spelling, with what the cells have added to it. */
  get spelling(): TimeSpelling {
    if (this.#spelling.by !== "name") return this.#spelling;
    const { digits, greatest, areMinutes } = this.#bareClocks;
    const { decimal, quarters, others } = this.#fractions;
    // The autumn's long day has a 25th hour. Greater numbers count half hours or seconds, and are no clock.
    const isClock = digits > 2 ? areMinutes : greatest <= 25;
    return {
      ...this.#spelling,
      hasIntervals: this.hasIntervals,
      hasDecimalHours: decimal * 5 > others || (quarters > 1 && others === 0),
      clockDigits: isClock ? Math.max(2, digits + (digits % 2)) : 0,
    };
  }

  /** Counts a cell if it is a time, and tells whether it is. */
  see(text: string): boolean {
    const cell = this.#cells.read(text);
    if (this.#spelling.by === "name" && cell?.kind !== "date") this.#seeBareClock(text);
    if (!cell) return false;
    const { date, zone } = cell;
    const last = this.#last;
    const laterDays =
      this.#lastSeconds === last?.seconds ? 0 : Math.floor(this.#lastSeconds / DAY_SECONDS) || 0;
    const lastSeconds = this.#lastSeconds - laterDays * DAY_SECONDS;
    this.#last = cell;
    this.#lastSeconds = cell.seconds;
    this[cell.kind]++;
    this.hasLocals ||= cell.kind === "dateTime" && isLocal(zone);
    if (cell.isInterval || (cell.end !== undefined && endsAnInterval(cell, cell.end, last?.end, lastSeconds)))
      this.#intervals++;
    if (cell.end !== undefined && cell.end === last?.end && cell.seconds !== lastSeconds)
      this.#steadyOffsets++;
    if (zone.abbreviation && this.abbreviations.size < MOST_ABBREVIATIONS)
      this.abbreviations.add(zone.abbreviation);
    if (last && (laterDays === 0 ? date === last.date : this.#isLater(date, last.date!, laterDays)))
      this.hasRepeats ||= cell.seconds === lastSeconds;
    else if (date && !date.fixedOrder) this.#seeOpenDate(date);
    return true;
  }

  /** Counts a timestamp that the fast path read, as seconds from the midnight of the last one that was seen here. */
  seeLike(seconds: number, order: DateOrder): void {
    this.#likeOrder = order;
    this.dateTime++;
    this.hasRepeats ||= seconds === this.#lastSeconds;
    this.#lastSeconds = seconds;
  }

  /** Whether a date is so many days after another in its month. */
  #isLater(date: DateText | undefined, other: DateText, days: number): boolean {
    const [own, first] = [date?.days[this.#likeOrder], other.days[this.#likeOrder]!];
    return own?.year === first.year && own.month === first.month && own.day === first.day + days;
  }

  #seeOpenDate({ suggests, separator, days: { ymd, dmy }, lacksYear }: NonNullable<TimeCell["date"]>): void {
    if (suggests) this.#orders.add(suggests);
    if (separator) this.separators.add(separator);
    if (ymd && dmy && !lacksYear) {
      this.#shortYears?.first.add(ymd.year);
      this.#shortYears?.last.add(dmy.year);
    } else this.#shortYears = null;
  }

  #seeBareClock(text: string): void {
    if (text.includes(":")) return;
    const fraction = FRACTIONAL_CLOCK.exec(text)?.[3];
    if (fraction !== undefined && fraction !== "00")
      this.#fractions[
        /^(?:25|50)$/.test(fraction) ? "quarters" : /^[0-5]\d$/.test(fraction) ? "others" : "decimal"
      ]++;
    const digits = BARE_CLOCK.exec(text)?.[2];
    if (digits === undefined) return;
    const clocks = this.#bareClocks;
    clocks.digits = Math.max(clocks.digits, digits.length);
    clocks.greatest = Math.max(clocks.greatest, Number(digits));
    clocks.areMinutes &&= Number(digits) % 100 < 60 && Number(digits) % 10_000 < 6000;
  }
}

/** Whether what looks like an offset comes up to an hour after the time, or meets the row before. */
function endsAnInterval(
  { seconds }: TimeCell,
  end: number,
  lastEnd: number | undefined,
  lastSeconds: number,
): boolean {
  const length = (DAY_SECONDS + end - seconds) % DAY_SECONDS;
  return length > 0 && (length <= 3600 || (lastEnd !== end && (lastEnd === seconds || lastSeconds === end)));
}
