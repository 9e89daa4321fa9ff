import type { Warn } from "../../error/warning";
import { DAY_MS, isInCalendar, MINUTE_MS } from "../../value/time/calendar";
import { UTC, type Zone } from "../../value/time/zone";
import { atWall } from "../../value/time/zoned-date-time";
import { type HourFault, Resolver } from "./resolver";

/** Times as a clock on the wall shows them, in the order of the file. NaN stands for none. */
export interface Walls {
  readonly walls: Float64Array;
  /** The zone whose clocks show them. Times that are instants already are on those of UTC. */
  readonly zone: Zone;
  /** The zones of the times that are on other clocks, by index. */
  readonly zones?: readonly (Zone | undefined)[];
  /** Whether they end their periods: for sure, or if that places more of them. */
  readonly areEnds?: "sure" | "maybe" | undefined;
  /** How many of them a row of the export has. */
  readonly perRow?: number;
}

/** The instants of some times, and the faults with the indexes of those that they concern. */
interface Resolved {
  readonly instants: Float64Array;
  readonly faults: { readonly fault: HourFault; readonly indexes: readonly number[] }[];
}

const wallText = (wall: number): string => new Date(wall).toISOString().slice(0, 16).replace("T", " ");

/** The time that a zone's clocks show at an instant. */
export const wallAt = (instant: number, zone: Zone): number => instant + zone.offsetAt(instant) * MINUTE_MS;

function resolved({ walls, zone, zones }: Walls, tz: Zone | undefined, areEnds: boolean): Resolved {
  const found: Resolved = { instants: new Float64Array(walls.length).fill(NaN), faults: [] };
  const waiting: number[] = [];
  const resolver = new Resolver(
    tz,
    (instants, fault) => {
      const indexes = waiting.splice(0);
      indexes.forEach((index, at) => (found.instants[index] = instants[at]!));
      if (fault)
        found.faults.push({
          fault,
          indexes: indexes.filter((_, at) => fault.taken ?? Number.isNaN(instants[at])),
        });
    },
    areEnds,
  );
  for (let at = 0; at < walls.length; at++) {
    if (!isInCalendar(walls[at]!)) continue;
    const instant = resolver.add(walls[at]!, zones?.[at] ?? zone);
    if (instant === undefined) waiting.push(at);
    else found.instants[at] = instant;
  }
  resolver.settle();
  return found;
}

/** How many distinct instants were found, without those that were moved out of the skipped hour. */
function countOf({ instants, faults }: Resolved): number {
  const moved = faults.filter(({ fault }) => fault.code === "skipped-hour" && fault.taken);
  return new Set(instants.filter(Number.isFinite)).size - moved.length;
}

/** A log of ends may write 02:00 for the moment at which the clocks change, or the time that they then show. */
function bestResolved(given: Walls, tz: Zone | undefined): Resolved {
  const usual = resolved(given, tz, given.areEnds === "sure");
  const zone = given.zone === UTC ? tz : given.zone;
  if (given.areEnds !== "maybe" || !zone?.iana) return usual;
  const walls = usual.instants.map((instant, at) =>
    (given.zones?.[at] ?? given.zone) === zone || Number.isNaN(instant)
      ? given.walls[at]!
      : wallAt(instant, zone),
  );
  const ends = resolved({ walls, zone }, tz, true);
  const differs = ends.instants.some((instant, at) => !Object.is(instant, usual.instants[at]));
  return (differs || usual.faults.length > 0) && countOf(ends) > countOf(usual) ? ends : usual;
}

/** The instants of local times. One that has none is NaN. It gets a warning if it `hasValue`, and so does a guess. */
export function instantsOf(
  given: Walls,
  tz: Zone | undefined,
  hasValue: (index: number) => boolean,
  warn: Warn,
): Float64Array {
  const { walls, zone, zones = [], areEnds, perRow = 1 } = given;
  if (zone === UTC && zones.length === 0 && !areEnds) return walls;
  const { instants, faults } = bestResolved(given, tz);
  const causes = new Map<string, { fault: HourFault; first: number; count: number }>();
  for (const { fault, indexes } of faults)
    for (const first of indexes.filter(hasValue)) {
      const cause = `${fault.code} ${String(!fault.taken)}`;
      (causes.get(cause) ?? causes.set(cause, { fault, first, count: 0 }).get(cause)!).count++;
    }
  for (const { fault, first, count } of causes.values()) {
    const outcome = fault.taken ? `. ${fault.taken}` : ", so it was left out";
    const more = count > 1 ? `, and ${count - 1} more like it` : "";
    const advice = fault.advice();
    const message = [
      `${wallText(walls[first]!)} ${fault.why}${outcome}${more}`,
      advice ? [". ", advice] : "",
    ];
    warn({ code: fault.code, message, count, line: Math.floor(first / perRow) + 1 });
  }
  return instants;
}

/**
 * Makes a 00:00 that follows the last period of its own date the end of that day. If the date began with a
 * 00:00 and runs on after this one, it is the start of another point's rows instead.
 */
export function moveClosingMidnights(days: Float64Array, clocks: Float64Array): void {
  let [first, last, step] = [NaN, NaN, NaN];
  days.forEach((day, at) => {
    if (day !== days[at - 1]) [first, last, step] = [clocks[at]!, NaN, NaN];
    const isRestart = first === 0 && days[at + 1] === day && clocks[at + 1]! > 0;
    if (clocks[at] === 0 && (last === DAY_MS || last + step === DAY_MS) && !isRestart) clocks[at] = DAY_MS;
    if (clocks[at] !== last) [last, step] = [clocks[at]!, clocks[at]! - last];
  });
}

/**
 * The wall-clock reading of a numbered period, given the greatest number of its day. On a day of 23 or 25 hours whose
 * periods are numbered straight through, they count the time that has passed.
 */
export function wallOfPeriod(
  day: number,
  millis: number,
  dayEnd: number,
  zone: Zone,
  areEnds: boolean,
): number {
  if (dayEnd === DAY_MS) return day + millis;
  const [start, end] = [day, day + DAY_MS].map((wall) => atWall(wall, 0, zone).epochMillis) as [
    number,
    number,
  ];
  if (end - start !== dayEnd) return day + millis;
  return start + millis + zone.offsetAt(start + millis - Number(areEnds)) * MINUTE_MS;
}
