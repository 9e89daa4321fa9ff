import { ownCopy } from "../../cache/own-copy";
import { WALL } from "../../clock/origin";
import { HALF_A_YEAR, WallReader } from "../../clock/read/wall-reader";
import { wallAt } from "../../clock/resolve/instants";
import { type HourFault, Resolver } from "../../clock/resolve/resolver";
import type { Day } from "../../clock/spelling/date-text";
import type { TimeCell } from "../../clock/spelling/time-cell";
import { isLocal } from "../../clock/spelling/zone-text";
import { columnAs, type Phrase, phrase } from "../../error/phrase";
import type { Val } from "../../value/kinds";
import { DAY_MS, MINUTE_MS, wallMillis } from "../../value/time/calendar";
import { instantsAt, type Zone } from "../../value/time/zone";
import { inZone, type ZonedDateTime } from "../../value/time/zoned-date-time";
import type { ColumnPlan } from "../plan/plan";
import type { SheetSettings } from "../settings";
import { type ColumnReader, type ColumnWarner, Pending } from "./column-reader";

/** A timestamp in a skipped or a repeated hour, waiting for the rows after it. */
interface Held {
  readonly pending: Pending;
  readonly nanos: number;
  readonly zone: Zone;
  readonly text: string;
  readonly line: number;
}

/** The last timestamp that was read. */
export interface LastTimestamp {
  readonly text: string;
  readonly val: ZonedDateTime;
  readonly cell: TimeCell;
  readonly day: Day;
  /** The zone whose rules gave its offset, and whether they were all that it had. */
  readonly rules: Zone | undefined;
  readonly isResolved: boolean;
}

/** Reads timestamps, finding each one's zone and instant. */
export class TimestampReader implements ColumnReader {
  readonly #plan: ColumnPlan;
  readonly #warner: ColumnWarner;
  readonly #walls: WallReader;
  readonly #resolver: Resolver;

  readonly #held: Held[] = [];
  #last: LastTimestamp | undefined;

  constructor(plan: ColumnPlan, warner: ColumnWarner, settings: SheetSettings) {
    this.#plan = plan;
    this.#warner = warner;
    this.#walls = new WallReader(plan, settings);
    this.#resolver = new Resolver(settings.tz, (instants, fault) => this.#release(instants, fault));
  }

  read(text: string, line: number): Val | Pending | undefined {
    const plan = this.#plan;
    this.#last = undefined;
    const cell = this.#walls.cells.read(text);
    if (!cell?.date || Number.isNaN(cell.seconds) || (plan.timeCell !== undefined && cell.kind === "date"))
      return undefined;
    if (cell.kind === "date" && !plan.declared) {
      if (plan.hasWalls) return ownCopy(text);
      const advice = (): Phrase =>
        phrase`If a date alone is a midnight, say so with ${columnAs(plan.name, "dateTime")}`;
      return this.#warner.keep({ code: "misfit", why: "has no time of day", advice }, text, line);
    }
    const day = this.#walls.dayOf(cell);
    if (!day || "why" in day) return day && this.#warner.keep(day, text, line);
    this.#warner.seeYear(day.year, text, line);
    const wall = wallMillis(day.year, day.month, day.day, cell.seconds);
    const found =
      plan.hasWalls && isLocal(cell.zone) ? ON_THE_WALL : this.#walls.whereabouts(cell.zone, wall);
    if ("why" in found) return this.#warner.keep(found, text, line);

    const { zone, offset, rules } = found;
    const [millis, nanos] = [wall + Math.floor(cell.nanos / 1e6), cell.nanos % 1e6];
    const instant = offset === undefined ? this.#resolver.add(millis, rules!) : millis - offset * MINUTE_MS;
    if (instant === undefined) {
      const pending = new Pending();
      this.#held.push({ pending, nanos, zone, text, line });
      return pending;
    }
    const val = inZone(instant, nanos, zone);
    this.#last = val && { text, val, cell, day, rules, isResolved: offset === undefined };
    return val;
  }

  /** The last cell that it read, unless that is no timestamp or the offset may change on its day. */
  lastSteady(): LastTimestamp | undefined {
    return this.#last && this.keepsOffset(0) ? this.#last : undefined;
  }

  /** Whether every time of the day that is so many days after the last timestamp would get that one's offset. */
  keepsOffset(days: number): boolean {
    const { val, rules, isResolved } = this.#last!;
    if (!rules) return true;
    if (isResolved) {
      const wall = wallAt(val.epochMillis, rules);
      const midnight = (Math.floor(wall / DAY_MS) + days) * DAY_MS;
      return [midnight, midnight + DAY_MS - 1].every((edge) => {
        const [instant, second] = instantsAt(edge, rules);
        return instant === edge - (wall - val.epochMillis) && second === undefined;
      });
    }
    // An abbreviation is weighed against the offsets of the days around, and of half a year later.
    const offsetIn = (day: number): number => rules.offsetAt(val.epochMillis + day * DAY_MS);
    return [0, HALF_A_YEAR].every((day) =>
      [-3, 0, 3].every((near) => offsetIn(day + days + near) === offsetIn(day)),
    );
  }

  /** Records a timestamp that the fast path read, as milliseconds after the last one parsed here. */
  passLike(millis: number): void {
    const { val, isResolved } = this.#last!;
    if (isResolved) this.#resolver.pass(val.epochMillis + millis);
  }

  isWaiting(): boolean {
    return this.#held.length > 0;
  }

  settle(): void {
    this.#resolver.settle();
  }

  #release(instants: readonly number[], fault: HourFault | undefined): void {
    this.#held.splice(0).forEach(({ pending, nanos, zone, text, line }, at) => {
      pending.val =
        (Number.isNaN(instants[at]) ? undefined : inZone(instants[at]!, nanos, zone)) ?? ownCopy(text);
      if (!fault) return;
      const { code, why, taken } = fault;
      const advice = (): Phrase => fault.advice() ?? "To settle it, add its offset to the cell";
      if (taken) this.#warner.warn(code, text, line, () => phrase`${why}. ${taken}. ${advice()}`);
      else this.#warner.keep({ code, why, advice }, text, line);
    });
  }
}

const ON_THE_WALL = { zone: WALL, offset: 0, rules: undefined };
