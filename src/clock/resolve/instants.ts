import { heldWarnings } from "../../sheet/read-again";
import type { Warn } from "../../error/warning";
import { resolveRepeatedHour } from "./repeated-hour";
import { DAY_MS, isInCalendar, MINUTE_MS } from "../../value/time/calendar";
import { instantsAt, type Zone, zoneOfOffset } from "../../value/time/zone";
import { atWall } from "../../value/time/zoned-date-time";

/** Times as a clock on the wall shows them, in the order of the file. NaN stands for none. */
export interface Walls {
  readonly walls: Float64Array;
  /** Whether each is the end of a period, so that 02:00 ends the repeated hour twice. */
  readonly areEnds?: boolean;
  /** How many of them a row of the export has. */
  readonly perRow?: number;
}

const wallText = (wall: number): string => new Date(wall).toISOString().slice(0, 16).replace("T", " ");

/** The instants of local times. One that the clocks skip is NaN, with a warning. */
export function instantsOf(
  { walls, areEnds = false, perRow = 1 }: Walls,
  zone: Zone,
  warn: Warn,
): Float64Array {
  const instants = new Float64Array(walls.length).fill(NaN);
  const faults = { skipped: [] as number[], unordered: [] as number[], guessed: [] as number[] };
  const shift = areEnds ? 1 : 0;
  let held: { at: number; choices: number[] }[] = [];
  let [before, rowsPerTime, trend]: [number | undefined, number, number] = [undefined, 1, 0];
  const last = { instant: NaN, wall: NaN };
  const settle = (after: number | undefined): void => {
    const found = resolveRepeatedHour({
      walls: held.map(({ at }) => walls[at]!),
      before,
      after,
      rowsPerTime,
      trend,
    });
    held.forEach(({ at, choices }, index) => {
      if (found) instants[at] = choices[Number(found.isSecond[index])]! + shift;
      if (!found || found.isGuess) faults[found ? "guessed" : "unordered"].push(at);
    });
    held = [];
  };

  walls.forEach((wall, at) => {
    if (!isInCalendar(wall)) return;
    const choices = instantsAt(wall - shift, zone);
    if (held.length > 0 && (choices.length < 2 || Math.abs(wall - walls[held[0]!.at]!) > DAY_MS))
      settle(wall);
    if (choices.length === 2) return void held.push({ at, choices });
    rowsPerTime = wall === before ? rowsPerTime + 1 : 1;
    trend += Math.sign(wall - (before ?? wall));
    // The period that ends as the clocks go forward goes by the time before the change, or else by that after it.
    const [instant = NaN] =
      choices.length > 0 ? [choices[0]! + shift] : areEnds ? instantsAt(wall, zone) : [];
    const isTaken = choices.length === 0 && instant === last.instant && wall !== last.wall;
    if (Number.isNaN(instant) || isTaken) faults.skipped.push(at);
    else [instants[at], last.instant, last.wall] = [instant, instant, wall];
    before = wall;
  });
  if (held.length > 0) settle(undefined);

  const report = (code: string, [first, ...rest]: number[], says: string): void => {
    if (first === undefined) return;
    const wall = walls[first]!;
    const offset = Math.min(zone.offsetAt(wall - DAY_MS), zone.offsetAt(wall + DAY_MS));
    const advice =
      offset % 60 === 0
        ? `. If the clock ignores daylight saving, name its standard time with tz (--tz ${zoneOfOffset(offset).name})`
        : "";
    const more = rest.length > 0 ? `, and ${rest.length} more like it` : "";
    warn({
      code,
      message: `${wallText(wall)} ${says}${more}${advice}`,
      line: Math.floor(first / perRow) + 1,
    });
  };
  const repeats = "lies in the hour that repeats when daylight saving ends";
  report(
    "skipped-hour",
    faults.skipped,
    `lies in the hour that ${zone.name} skips when daylight saving starts, so it was left out`,
  );
  report("repeated-hour", faults.unordered, `${repeats}, and the rows are in no order, so it was left out`);
  report(
    "repeated-hour",
    faults.guessed,
    `${repeats}. The file does not settle which is meant, so it was guessed`,
  );
  return instants;
}

const countOf = (instants: Float64Array): number => new Set(instants.filter(Number.isFinite)).size;

/**
 * The instants of times that end their periods, if that keeps more of them than `usual` has. Such a log may write 02:00
 * for the moment at which the clocks change, or the time that they then show.
 */
export function instantsOfEnds(
  walls: Float64Array,
  usual: Float64Array,
  zone: Zone,
  warn: Warn,
): Float64Array | undefined {
  const { hold, confirm } = heldWarnings(warn);
  const ends = instantsOf({ walls, areEnds: true }, zone, hold);
  const differs = ends.some((instant, at) => !Object.is(instant, usual[at]));
  if (!differs || countOf(ends) <= countOf(usual)) return undefined;
  confirm();
  return ends;
}

/** Makes a 00:00 that follows the last period of its own date the end of that day. */
export function moveClosingMidnights(days: Float64Array, clocks: Float64Array): void {
  let [last, step] = [NaN, NaN];
  days.forEach((day, at) => {
    if (day !== days[at - 1]) [last, step] = [NaN, NaN];
    if (clocks[at] === 0 && (last === DAY_MS || last + step === DAY_MS)) clocks[at] = DAY_MS;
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
