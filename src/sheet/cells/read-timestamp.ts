import { ownCopy } from "../../cache/own-copy";
import { isKind, type Val } from "../../value/kinds";
import { DAY_MS, MINUTE_MS, wallMillis } from "../../value/time/calendar";
import { instantsAt, type Zone, zoneOfOffset } from "../../value/time/zone";
import { inZone, type ZonedDateTime } from "../../value/time/zoned-date-time";
import type { SheetSettings } from "../settings";
import type { ColumnPlan } from "../plan/plan";
import { type ColumnReader, type ColumnWarner, Pending } from "./column-reader";
import { Days } from "../../clock/read/wall-reader";
import { resolveRepeatedHour } from "../../clock/resolve/repeated-hour";
import { timeCellsOf } from "../../clock/spelling/spellings";
import type { TimeCell, TimeCells } from "../../clock/spelling/time-cell";
import { meaningsOf } from "../../clock/spelling/zone-text";

const HALF_A_YEAR = 182;
const THE_ZONE = "the zone with tz (--tz New_York)";

/** Zones that stay all year on an offset that no `GMT±n` has, by that offset. */
const STEADY_ZONES: Readonly<Record<number, string>> = { 570: "Darwin" };

/** A timestamp in a repeated hour, waiting for the rest of that hour. */
interface Held {
  readonly pending: Pending;
  readonly wall: number;
  readonly clockZone: Zone;
  readonly choices: readonly (Val | undefined)[];
  readonly text: string;
  readonly line: number;
}

/** A timestamp on whose day every other clock would be read as so much later. */
export interface SteadyTimestamp {
  readonly text: string;
  readonly val: ZonedDateTime;
  readonly cell: TimeCell;
}

/** The last timestamp that was read, and what its offset was taken from. */
interface Last extends SteadyTimestamp {
  readonly wall: number;
  readonly offsetFrom: Zone | undefined;
  readonly isLocal: boolean;
}

/** Reads timestamps, finding each one's zone and instant. */
export class TimestampReader implements ColumnReader {
  readonly #plan: ColumnPlan;
  readonly #warner: ColumnWarner;
  readonly #zone: Zone | undefined;
  readonly #timeCells: TimeCells;
  readonly #days: Days;
  #held: Held[] = [];
  // What the local times so far say about the order of the rows.
  #lastWall: number | undefined;
  #rowsPerTime = 1;
  #trend = 0;
  #last: Last | undefined;

  constructor(plan: ColumnPlan, warner: ColumnWarner, { zone, year }: SheetSettings) {
    this.#plan = plan;
    this.#warner = warner;
    this.#zone = zone;
    this.#timeCells = timeCellsOf(plan.timeSpelling);
    this.#days = new Days(plan, warner, year);
  }

  read(text: string, line: number): Val | Pending | undefined {
    const plan = this.#plan;
    this.#last = undefined;
    const cell = this.#timeCells.read(text);
    if (!cell?.date || Number.isNaN(cell.seconds) || (plan.timeCell !== undefined && cell.kind === "date"))
      return undefined;
    if (cell.kind === "date" && !plan.declared) {
      const remedy = `If a date alone is a midnight, say so with columns (--col ${plan.name}=dateTime)`;
      return this.#warner.keep("misfit", text, line, "has no time of day", remedy);
    }
    const zone =
      (cell.zone.isStandIn ? this.#zone : undefined) ?? cell.zone.zone ?? this.#zone ?? plan.zone?.zone;
    // What the cell says of its clock counts before what the header says.
    const said =
      (cell.zone.offset ?? cell.zone.zone ?? cell.zone.abbreviation) === undefined ? plan.zone : cell.zone;
    const day = this.#days.dayOf(cell.date);
    if (day === null) return this.#days.keep(cell.date, text, line, zone || said ? undefined : THE_ZONE);
    if (!day) return undefined;

    const wall = wallMillis(day.year, day.month, day.day, cell.seconds);
    const abbreviation = said?.abbreviation;
    const offset = said?.offset ?? (abbreviation && this.#abbreviatedOffset(abbreviation, wall, zone));
    if (typeof offset === "number") {
      const val = inZone(wall - offset * MINUTE_MS, cell.nanos, zone ?? zoneOfOffset(offset));
      const offsetFrom = said?.offset === undefined ? zone : undefined;
      this.#last = val && { text, val, cell, wall, offsetFrom, isLocal: false };
      return val;
    }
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
    if (!zone) return this.#warner.keep("tz", text, line, "has no time zone", "Name " + THE_ZONE);
    const offsetFrom = said?.zone ?? zone;
    const val = this.#local(wall, cell.nanos, offsetFrom, zone, text, line);
    if (isKind(val, "dateTime")) this.#last = { text, val, cell, wall, offsetFrom, isLocal: true };
    return val;
  }

  /** The last cell that it read, unless that is no timestamp or lies near a change of the clocks. */
  lastSteady(): SteadyTimestamp | undefined {
    if (!this.#last?.offsetFrom) return this.#last;
    const { wall, offsetFrom, isLocal } = this.#last;
    const isSteadyAt = (day: number): boolean =>
      [-3, 3].every(
        (days) =>
          offsetFrom.offsetAt(wall + (day + days) * DAY_MS) === offsetFrom.offsetAt(wall + day * DAY_MS),
      );
    return isSteadyAt(0) && (isLocal || isSteadyAt(HALF_A_YEAR)) ? this.#last : undefined;
  }

  /** Is told of a cell that was like that one, and so many milliseconds later. */
  passLike(millis: number): void {
    const last = this.#last!;
    if (last.isLocal) this.#pass(last.wall + last.cell.nanos / 1e6 + millis);
  }

  #pass(wall: number): void {
    this.#rowsPerTime = wall === this.#lastWall ? this.#rowsPerTime + 1 : 1;
    this.#trend += Math.sign(wall - (this.#lastWall ?? wall));
    this.#lastWall = wall;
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
    const advice = this.#standardTimeAdvice(first.clockZone, first.wall);
    if (!found)
      this.#warner.keep(
        "repeated-hour",
        first.text,
        first.line,
        `${why}, and the rows are in no order`,
        advice,
      );
    else if (found.isGuess) {
      const round = found.isSecond[0] ? "second" : "first";
      const says = `${why}. The order of the rows does not settle which is meant, and it was taken as the ${round}. ${advice}`;
      this.#warner.warn("repeated-hour", first.text, first.line, says);
    }
    held.forEach(({ pending, choices, text }, at) => {
      pending.val = (found && choices[found.isSecond[at] ? 1 : 0]) ?? ownCopy(text);
    });
  }

  /** For a time that a zone's clocks skip or repeat: that zone's own standard time, as a fixed zone. */
  #standardTimeAdvice(clockZone: Zone, wall: number): string {
    const offset = Math.min(...[-DAY_MS, DAY_MS].map((shift) => clockZone.offsetAt(wall + shift)));
    const name = offset % 60 === 0 ? zoneOfOffset(offset).name : STEADY_ZONES[offset];
    // No option overrules a zone that the file names.
    return name && clockZone === this.#zone
      ? `If the clock ignores daylight saving, name its standard time with tz (--tz ${name})`
      : "To settle it, add its offset to the cell";
  }

  /** The one meaning of an abbreviation that its column or its zone leaves. */
  #abbreviatedOffset(abbreviation: string, wall: number, zone: Zone | undefined): number | undefined {
    const meanings = meaningsOf(abbreviation, this.#plan.abbreviations);
    if (meanings.length === 1 || !zone) return meanings.length === 1 ? meanings[0] : undefined;
    // A logger may stay on standard time all year, so the zone's offset half a year away counts too.
    const offsets = [0, DAY_MS, -DAY_MS, HALF_A_YEAR * DAY_MS].map((shift) => zone.offsetAt(wall + shift));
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
        clockZone,
        choices: instants.map((instant) => inZone(instant, nanos, zone)),
        text,
        line,
      });
      return pending;
    }
    this.#pass(exactWall);
    if (instants.length === 1) return inZone(instants[0]!, nanos, zone);
    const why = `lies in the hour that ${clockZone.name} skips when daylight saving starts`;
    return this.#warner.keep("skipped-hour", text, line, why, this.#standardTimeAdvice(clockZone, wall));
  }
}
