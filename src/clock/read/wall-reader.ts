import { isRealDate } from "../../value/time/calendar";
import type { ColumnPlan } from "../../sheet/plan/plan";
import type { ColumnWarner } from "../../sheet/cells/column-reader";
import type { DateText, Day } from "../spelling/date-text";

const NAME_THE_ORDER = "the order with dateOrder (--date-order mdy, dmy or ymd)";
const NAME_THE_YEAR = "the year of the first row with year (--year YYYY)";

/** A step of so many months against the run of the rows crosses New Year. Before there is a run, it takes one more. */
const MONTHS_AGAINST = 6;
/** With the run of the rows, a step must be longer than a gap in a log is likely to be. */
const MONTHS_ALONG = 10;

/** Finds the days that the dates of one column name, by the column's order and the year that it has reached. */
export class Days {
  readonly #plan: ColumnPlan;
  readonly #warner: ColumnWarner;
  #year: number | undefined;
  #last: Day | undefined;
  /** Positive if the dates have mostly run oldest first so far, negative if newest first. */
  #trend = 0;

  constructor(plan: ColumnPlan, warner: ColumnWarner, year: number | undefined) {
    this.#plan = plan;
    this.#warner = warner;
    this.#year = year;
  }

  /** Null if the order or the year is open, and `undefined` if there is no such day. */
  dayOf(date: DateText): Day | null | undefined {
    const order = date.fixedOrder ?? this.#plan.dateOrder;
    if (order === undefined) return null;
    const day = date.days[order];
    if (!day || !date.lacksYear) return day;
    if (this.#year === undefined) return null;
    const year = (this.#year += this.#yearsPassed(day));
    return isRealDate(year, day.month, day.day) ? { ...day, year } : undefined;
  }

  /** Keeps the text of a date that is open, and names all that it lacks, so that one more try is enough. */
  keep(date: DateText, text: string, line: number, alsoLacks?: string): string {
    const lacksOrder = (date.fixedOrder ?? this.#plan.dateOrder) === undefined;
    const lacks = [lacksOrder && NAME_THE_ORDER, date.lacksYear && !this.#year && NAME_THE_YEAR, alsoLacks];
    const remedy = "Name " + lacks.filter(Boolean).join(", and ");
    if (!lacksOrder) return this.#warner.keep("year", text, line, "has no year", remedy);
    const why = this.#plan.hasMixedOrders
      ? "is among dates in several orders"
      : "does not show the order of its parts";
    return this.#warner.keep("date-order", text, line, why, remedy);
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
