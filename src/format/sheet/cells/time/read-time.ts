import { ownCopy } from "../../../../cache/own-copy";
import { DAY_MS, MINUTE_MS, wallMillis } from "../../../../value/time/calendar";
import type { Val } from "../../../../value/kinds";
import { PlainDate } from "../../../../value/time/plain-date";
import { PlainTime } from "../../../../value/time/plain-time";
import { CHECKED } from "../../../../value/value";
import { instantsAt, UTC, type Zone, zoneOfOffset } from "../../../../value/time/zone";
import { atEpochNanos, inZone } from "../../../../value/time/zoned-date-time";
import { type ColumnReader, type ColumnWarner, Pending } from "../column-reader";
import type { DateText, Day } from "./date-text";
import type { ColumnPlan } from "../../plan/plan";
import { resolveRepeatedHour } from "./repeated-hour";
import { TimeCellReader } from "./time-cell";
import { meaningsOf } from "./zone-text";

const NAME_THE_ORDER = "Name the order with dateOrder (--date-order mdy, dmy or ymd)";
const NAME_THE_ZONE = "Name the zone with tz (--tz New_York)";
const FIXED_ZONE = "If the clock ignores daylight saving, name a fixed zone with tz (--tz GMT+5)";

/** The day that a date names in its column: null if the order is open, `undefined` if there is no such day. */
function dayIn(date: DateText, plan: ColumnPlan): Day | null | undefined {
  const order = date.fixedOrder ?? plan.dateOrder;
  return order === undefined ? null : date.days[order];
}

function keepForOrder(text: string, line: number, plan: ColumnPlan, warner: ColumnWarner, more = ""): string {
  const why = plan.hasMixedOrders
    ? "is among dates in several orders"
    : "does not show the order of its parts";
  return warner.keep("date-order", text, line, why, NAME_THE_ORDER + more);
}

export function dateReader(plan: ColumnPlan, warner: ColumnWarner): ColumnReader {
  const timeCells = new TimeCellReader();
  return {
    read(text, line) {
      const cell = timeCells.read(text);
      const day = cell?.kind === "date" ? dayIn(cell.date!, plan) : undefined;
      if (day === null) return keepForOrder(text, line, plan, warner);
      return day && new PlainDate(CHECKED, day.year, day.month, day.day);
    },
  };
}

export function timeReader(_: ColumnPlan, warner: ColumnWarner): ColumnReader {
  const timeCells = new TimeCellReader();
  return {
    read(text, line) {
      const cell = timeCells.read(text);
      if (cell?.kind !== "time") return undefined;
      if (cell.seconds * 1000 < DAY_MS) return new PlainTime(CHECKED, cell.seconds, cell.nanos);
      return warner.keep(
        "misfit",
        text,
        line,
        "lies on the next day",
        "Join it to its date with timestamp (--ts DATE,TIME)",
      );
    },
  };
}

/** Reads a count of seconds or milliseconds since 1970, whose fraction is kept digit for digit. */
export function epochReader(digitsPerUnit: number, zone: Zone = UTC): ColumnReader {
  return {
    read(text) {
      const [, sign, whole, fraction = ""] = /^(-?)(\d{1,18})(?:[.,](\d+))?$/.exec(text) ?? [];
      if (whole === undefined || /[1-9]/.test(fraction.slice(digitsPerUnit))) return undefined;
      const nanos = BigInt(`${sign!}${whole}${fraction.slice(0, digitsPerUnit).padEnd(digitsPerUnit, "0")}`);
      return atEpochNanos(nanos, zone);
    },
  };
}

/** A timestamp in a repeated hour, waiting for the rest of that hour. */
interface Held {
  readonly pending: Pending;
  readonly wall: number;
  readonly choices: readonly (Val | undefined)[];
  readonly text: string;
  readonly line: number;
}

/** Reads timestamps, finding each one's zone and instant. */
export class TimestampReader implements ColumnReader {
  readonly #plan: ColumnPlan;
  readonly #warner: ColumnWarner;
  readonly #zone: Zone | undefined;
  readonly #timeCells = new TimeCellReader();
  #held: Held[] = [];
  // What the local times so far say about the order of the rows.
  #lastWall: number | undefined;
  #rowsPerTime = 1;
  #trend = 0;

  constructor(plan: ColumnPlan, warner: ColumnWarner, zone: Zone | undefined) {
    this.#plan = plan;
    this.#warner = warner;
    this.#zone = zone;
  }

  read(text: string, line: number): Val | Pending | undefined {
    const plan = this.#plan;
    const cell = this.#timeCells.read(text);
    if (!cell?.date || Number.isNaN(cell.seconds) || (plan.timeCell !== undefined && cell.kind === "date"))
      return undefined;
    if (cell.kind === "date" && !plan.declared) {
      const remedy = `If a date alone is a midnight, say so with columns (--col ${plan.name}=dateTime)`;
      return this.#warner.keep("misfit", text, line, "has no time of day", remedy);
    }
    if (cell.mayBeInterval && plan.hasIntervals) return undefined;
    const zone = cell.zone.zone ?? this.#zone ?? plan.zone?.zone;
    // What the cell says of its clock counts before what the header says.
    const said =
      (cell.zone.offset ?? cell.zone.zone ?? cell.zone.abbreviation) === undefined ? plan.zone : cell.zone;
    const day = dayIn(cell.date, plan);
    if (day === null) {
      return keepForOrder(
        text,
        line,
        plan,
        this.#warner,
        zone || said ? "" : ", and the zone with tz (--tz New_York)",
      );
    }
    if (!day) return undefined;

    const wall = wallMillis(day.year, day.month, day.day, cell.seconds);
    const abbreviation = said?.abbreviation;
    const offset = said?.offset ?? (abbreviation && this.#abbreviatedOffset(abbreviation, wall, zone));
    if (typeof offset === "number")
      return inZone(wall - offset * MINUTE_MS, cell.nanos, zone ?? zoneOfOffset(offset));
    if (abbreviation !== undefined) {
      const remedy = `Name a zone that has ${abbreviation} with tz (--tz)`;
      return this.#warner.keep(
        "tz",
        text,
        line,
        `is in ${abbreviation}, which does not settle its offset`,
        remedy,
      );
    }
    if (!zone) return this.#warner.keep("tz", text, line, "has no time zone", NAME_THE_ZONE);
    return this.#local(wall, cell.nanos, said?.zone ?? zone, zone, text, line);
  }

  isWaiting(): boolean {
    return this.#held.length > 0;
  }

  settle(after?: number): void {
    const held = this.#held.splice(0);
    const first = held[0];
    if (!first) return;
    const walls = held.map((each) => each.wall);
    const found = resolveRepeatedHour({
      walls,
      before: this.#lastWall,
      after,
      rowsPerTime: this.#rowsPerTime,
      trend: this.#trend,
    });
    const why = "lies in the hour that repeats when daylight saving ends";
    if (!found)
      this.#warner.keep(
        "repeated-hour",
        first.text,
        first.line,
        `${why}, and the rows are in no order`,
        FIXED_ZONE,
      );
    else if (found.isGuess) {
      const round = found.isSecond[0] ? "second" : "first";
      const says = `${why}. The order of the rows does not settle which is meant, and it was taken as the ${round}. ${FIXED_ZONE}`;
      this.#warner.warn("repeated-hour", first.text, first.line, says);
    }
    held.forEach(({ pending, choices, text }, at) => {
      pending.val = (found && choices[found.isSecond[at] ? 1 : 0]) ?? ownCopy(text);
    });
  }

  /** The one meaning of an abbreviation that its column or its zone leaves. */
  #abbreviatedOffset(abbreviation: string, wall: number, zone: Zone | undefined): number | undefined {
    const meanings = meaningsOf(abbreviation, this.#plan.abbreviations);
    if (meanings.length === 1 || !zone) return meanings.length === 1 ? meanings[0] : undefined;
    // A logger may stay on standard time all year, so the zone's offset half a year away counts too.
    const offsets = [0, DAY_MS, -DAY_MS, 182 * DAY_MS].map((shift) => zone.offsetAt(wall + shift));
    return offsets.find((offset) => meanings.includes(offset));
  }

  #local(
    wall: number,
    nanos: number,
    clockZone: Zone,
    zone: Zone,
    text: string,
    line: number,
  ): Val | Pending | undefined {
    const instants = instantsAt(wall, clockZone);
    const exactWall = wall + nanos / 1e6;
    const first = this.#held[0];
    if (first && (instants.length < 2 || Math.abs(wall - first.wall) > DAY_MS)) this.settle(exactWall);
    if (instants.length === 2) {
      const pending = new Pending();
      this.#held.push({
        pending,
        wall: exactWall,
        choices: instants.map((instant) => inZone(instant, nanos, zone)),
        text,
        line,
      });
      return pending;
    }
    this.#rowsPerTime = exactWall === this.#lastWall ? this.#rowsPerTime + 1 : 1;
    this.#trend += Math.sign(exactWall - (this.#lastWall ?? exactWall));
    this.#lastWall = exactWall;
    if (instants.length === 1) return inZone(instants[0]!, nanos, zone);
    const why = `lies in the hour that ${clockZone.name} skips when daylight saving starts`;
    return this.#warner.keep("skipped-hour", text, line, why, FIXED_ZONE);
  }
}
