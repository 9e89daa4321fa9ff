import type { WarningCode } from "../../error/codes";
import { askFor, option, type Phrase, phrase } from "../../error/phrase";
import { DAY_MS, isRealDate } from "../../value/time/calendar";
import { type Zone, zoneOfOffset } from "../../value/time/zone";
import type { DateOrder, Day } from "../spelling/date-text";
import { timeCellsOf, type TimeSpelling } from "../spelling/spellings";
import type { TimeCell, TimeCells } from "../spelling/time-cell";
import { isLocal, meaningsOf, type ZoneText } from "../spelling/zone-text";

/** How a column writes its times, as its cells, its header and the options show. */
export interface TimeHabits {
  readonly timeSpelling: TimeSpelling;
  readonly dateOrder: DateOrder | undefined;
  /** Whether the column shows more than one date order. */
  readonly hasMixedOrders: boolean;
  /** The zone abbreviations in the column. */
  readonly abbreviations: readonly string[];
  /** What its header says of the zone. */
  readonly zone?: ZoneText | undefined;
}

/** The options that hold for every column. */
export interface TimeOptions {
  readonly tz?: Zone | undefined;
  readonly year?: number | undefined;
}

/** What a time lacks to be read. `why` goes on from the cell's text. */
export interface Lack {
  readonly code: WarningCode;
  readonly why: string;
  readonly advice: () => Phrase;
}

/** Where a time on the wall lies. */
export interface Whereabouts {
  /** The zone to give it in. */
  readonly zone: Zone;
  /** Its offset, if the cell or the header settles that. */
  readonly offset: number | undefined;
  /** The zone whose rules give its offset, or have given it. */
  readonly rules: Zone | undefined;
}

export const HALF_A_YEAR = 182;
/** A step of so many months against the run of the rows crosses New Year. Before there is a run, it takes one more. */
const MONTHS_AGAINST = 6;
/** With the run of the rows, a step must be longer than a gap in a log is likely to be. */
const MONTHS_ALONG = 10;

const THE_ZONE = phrase`the zone with ${askFor("tz")}`;
const NO_ZONE: Lack = { code: "tz", why: "has no time zone", advice: () => ["Name ", THE_ZONE] };

/** Reads the times of one column as a clock on the wall shows them, row after row. */
export class WallReader {
  readonly cells: TimeCells;
  readonly #habits: TimeHabits;
  readonly #tz: Zone | undefined;
  #year: number | undefined;
  #last: Day | undefined;
  /** Positive if the dates have mostly run oldest first so far, negative if newest first. */
  #trend = 0;

  constructor(habits: TimeHabits, { tz, year }: TimeOptions) {
    this.cells = timeCellsOf(habits.timeSpelling);
    this.#habits = habits;
    this.#tz = tz;
    this.#year = year;
  }

  /** The day of a cell that has a date, or `undefined` if there is no such day. */
  dayOf(cell: TimeCell): Day | Lack | undefined {
    const date = cell.date!;
    const order = date.fixedOrder ?? this.#habits.dateOrder;
    if (order === undefined) return this.#lackOf(cell, true);
    const day = date.days[order];
    if (!day || !date.lacksYear) return day;
    if (this.#year === undefined) return this.#lackOf(cell, false);
    const year = (this.#year += this.#yearsPassed(day));
    return isRealDate(year, day.month, day.day) ? { ...day, year } : undefined;
  }

  /** Where a time lies, by what its cell says, then its header, then the option. */
  whereabouts(own: ZoneText, wall: number): Whereabouts | Lack {
    const header = this.#habits.zone;
    const zone = (own.isStandIn ? this.#tz : undefined) ?? own.zone ?? this.#tz ?? header?.zone;
    const said = (isLocal(own) ? header : own) ?? own;
    if (said.offset !== undefined)
      return { zone: zone ?? zoneOfOffset(said.offset), offset: said.offset, rules: undefined };
    const { abbreviation } = said;
    if (abbreviation === undefined)
      return zone ? { zone, offset: undefined, rules: said.zone ?? zone } : NO_ZONE;
    const offset = this.#abbreviatedOffset(abbreviation, wall, zone);
    if (offset !== undefined) return { zone: zone ?? zoneOfOffset(offset), offset, rules: zone };
    const advice = (): Phrase =>
      this.#tz
        ? phrase`${this.#tz.name} does not use ${abbreviation} at that time, so correct ${option("tz")}`
        : phrase`Name a zone that has ${abbreviation} with ${option("tz")}`;
    return { code: "tz", why: `is in ${abbreviation}, which does not settle its offset`, advice };
  }

  /** Names all that a cell lacks, so that one more try is enough. */
  #lackOf({ kind, date, zone }: TimeCell, lacksOrder: boolean): Lack {
    const advice = (): Phrase =>
      [
        lacksOrder && phrase`the order with ${askFor("dateOrder")}`,
        date!.lacksYear && !this.#year && phrase`the year of the first row with ${askFor("year")}`,
        kind === "dateTime" && this.whereabouts(zone, 0) === NO_ZONE && THE_ZONE,
      ]
        .filter((each) => each !== false && each !== undefined)
        .map((each, at) => [at === 0 ? "Name " : ", and ", each]);
    if (!lacksOrder) return { code: "year", why: "has no year", advice };
    const why = this.#habits.hasMixedOrders
      ? "is among dates in several orders"
      : "does not show the order of its parts";
    return { code: "date-order", why, advice };
  }

  /** The one meaning of an abbreviation that its column or its zone leaves. */
  #abbreviatedOffset(abbreviation: string, wall: number, zone: Zone | undefined): number | undefined {
    const meanings = meaningsOf(abbreviation, this.#habits.abbreviations);
    if (meanings.length === 1 || !zone) return meanings.length === 1 ? meanings[0] : undefined;
    // A logger may stay on standard time all year, so the zone's offset half a year away counts too.
    const offsets = [0, DAY_MS, -DAY_MS, HALF_A_YEAR * DAY_MS].map((shift) => zone.offsetAt(wall + shift));
    return offsets.find((offset) => meanings.includes(offset));
  }

  #yearsPassed(day: Day): number {
    const last = this.#last ?? day;
    const months = day.month - last.month;
    const isAgainst = months < 0 === this.#trend >= 0;
    const least = !isAgainst ? MONTHS_ALONG : Math.abs(this.#trend) > 1 ? MONTHS_AGAINST : MONTHS_AGAINST + 1;
    const years = Math.abs(months) >= least ? -Math.sign(months) : 0;
    this.#trend += Math.sign(years || months || day.day - last.day);
    this.#last = day;
    return years;
  }
}
