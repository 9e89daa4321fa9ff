import { option, type Phrase, phrase } from "../../error/phrase";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import { instantsAt, type Zone, zoneOfOffset } from "../../value/time/zone";
import { resolveRepeatedHour } from "./repeated-hour";

/** What is wrong with the times in a skipped or a repeated hour. `why` goes on from the first one's text. */
export interface HourFault {
  readonly code: "skipped-hour" | "repeated-hour";
  readonly why: string;
  /** How they were taken, unless they have no instant. */
  readonly taken?: string;
  /** The zone that mends it, if the rows so far bear out that their clock ignores daylight saving. */
  readonly advice: () => Phrase | undefined;
}

/** Is given the instants of the times that have waited, in their order. NaN stands for none. */
export type OnSettled = (instants: readonly number[], fault: HourFault | undefined) => void;

/** The times in one skipped or repeated hour. */
interface Hour {
  readonly zone: Zone;
  readonly isRepeated: boolean;
  readonly walls: number[];
  /** The zone's offsets before and after the change, in milliseconds. */
  readonly offsets: readonly [old: number, now: number];
}

/** Zones that stay all year on an offset that no `GMT±n` has, by that offset. */
const STEADY_ZONES: Readonly<Record<number, string>> = { 570: "Darwin" };
/** If the offset is the same a day before and after a time, then so it is for all times this near to it. */
const NEAR = 6 * HOUR_MS;
/** Steps count as even if they differ by less than this share. */
const JITTER = 0.02;

const stepsOf = (times: readonly number[]): number[] =>
  times.slice(1).flatMap((time, at) => time - times[at]! || []);
const areEven = ([first = 0, ...rest]: readonly number[]): boolean =>
  rest.every((step) => Math.abs(step - first) <= Math.abs(first) * JITTER);

/** Gives local times their instants, in the order of a file. Those in a skipped or a repeated hour wait for the next rows. */
export class Resolver {
  readonly #tz: Zone | undefined;
  readonly #onSettled: OnSettled;
  /** The end of a period belongs to the millisecond before it, so 02:00 ends the repeated hour twice. */
  readonly #shift: number;
  #hour: Hour | undefined;
  #steady = { zone: undefined as Zone | undefined, wall: NaN, offset: NaN };
  // What the instants so far show: the last, how many rows had it, the step to it, and whether they mostly rise.
  #last = NaN;
  #rowsPerTime = 1;
  #step = NaN;
  #trend = 0;
  #followsSaving = false;

  /** `tz` is the zone of the option, which advice may replace. */
  constructor(tz: Zone | undefined, onSettled: OnSettled, areEnds = false) {
    this.#tz = tz;
    this.#onSettled = onSettled;
    this.#shift = Number(areEnds);
  }

  /** The instant of the next row, or `undefined` if it has to wait. */
  add(wall: number, zone: Zone): number | undefined {
    const steady = this.#steady;
    if (zone === steady.zone && Math.abs(wall - steady.wall) < NEAR) return this.pass(wall - steady.offset);
    const [old, now] = [-DAY_MS, DAY_MS].map((days) => zone.offsetAt(wall + days) * MINUTE_MS) as [
      number,
      number,
    ];
    if (old === now) this.#steady = { zone, wall, offset: old };
    const instants = instantsAt(wall - this.#shift, zone);
    if (instants.length === 1) {
      const instant = instants[0]! + this.#shift;
      // The rows leap over the skipped hour without a gap.
      const leaps = !this.#hour && now > old && Math.abs(instant - this.#last) <= now - old;
      this.#followsSaving ||= leaps && zone.offsetAt(instant) !== zone.offsetAt(this.#last);
      return this.pass(instant);
    }
    if (this.#hour && Math.abs(wall - this.#hour.walls[0]!) > DAY_MS) this.settle();
    (this.#hour ??= { zone, isRepeated: old > now, walls: [], offsets: [old, now] }).walls.push(wall);
    return undefined;
  }

  /** Records a row whose instant is known. */
  pass(instant: number): number {
    if (this.#hour) this.settle(instant);
    const step = instant - this.#last;
    this.#rowsPerTime = step === 0 ? this.#rowsPerTime + 1 : 1;
    if (step) [this.#step, this.#trend] = [step, this.#trend + Math.sign(step)];
    return (this.#last = instant);
  }

  /** Settles the times that wait. `next` is the instant of the row after them. */
  settle(next = NaN): void {
    const hour = this.#hour;
    this.#hour = undefined;
    if (!hour) return;
    const [before, after] = [this.#last, next].map((instant) =>
      Number.isNaN(instant) ? undefined : instant + hour.zone.offsetAt(instant - this.#shift) * MINUTE_MS,
    );
    if (hour.isRepeated) this.#settleRepeated(hour, before, after);
    else this.#settleSkipped(hour, [before ?? [], hour.walls, after ?? []].flat(), next);
  }

  #settleRepeated(hour: Hour, before: number | undefined, after: number | undefined): void {
    const { walls, offsets } = hour;
    const found = resolveRepeatedHour({
      walls,
      before,
      after,
      rowsPerTime: this.#rowsPerTime,
      trend: this.#trend,
    });
    this.#followsSaving ||= new Set(found?.isSecond).size === 2;
    const instants = walls.map((wall, at) => (found ? wall - offsets[found.isSecond[at] ? 1 : 0] : NaN));
    if (found?.isGuess === false) return this.#onSettled(instants, undefined);
    const round = found?.isSecond[0] ? "second" : "first";
    this.#onSettled(instants, {
      code: "repeated-hour",
      why: `lies in the hour that repeats when daylight saving ends${found ? "" : ", and the rows are in no order"}`,
      taken:
        found && `The order of the rows does not settle which is meant, and it was taken as the ${round}`,
      advice: () => this.#advice(hour),
    });
  }

  /** `around` has the hour's times on the wall with their neighbours. */
  #settleSkipped(hour: Hour, around: readonly number[], next: number): void {
    const {
      walls,
      zone,
      offsets: [old, now],
    } = hour;
    // The period that ends as the clocks go forward may go by the time after the change, unless a row has that instant.
    const isEnd = (wall: number): boolean =>
      this.#shift > 0 && instantsAt(wall, zone).length > 0 && ![this.#last, next].includes(wall - now);
    const ends = walls.map((wall) => (isEnd(wall) ? wall - now : NaN));
    if (!ends.includes(NaN)) return this.#onSettled(ends, undefined);

    const onOldClock = walls.map((wall) => wall - old);
    const all = [this.#last, ...onOldClock, next];
    const areMissing =
      !all.includes(NaN) && stepsOf(all).length > new Set(walls).size && areEven(stepsOf(all));
    const wallSteps = [...stepsOf(around), this.#step || []].flat();
    this.#followsSaving ||=
      areMissing || (!areEven(wallSteps) && stepsOf(around).some((step) => Math.abs(step) >= now - old));
    this.#onSettled(areMissing ? onOldClock : ends, {
      code: "skipped-hour",
      why: `lies in the hour that ${zone.name} skips when daylight saving starts`,
      taken: areMissing ? "It was taken as the sample that is missing after the change" : undefined,
      advice: () => this.#advice(hour),
    });
  }

  #advice({ zone, offsets }: Hour): Phrase | undefined {
    const offset = Math.min(...offsets) / MINUTE_MS;
    const name = offset % 60 === 0 ? zoneOfOffset(offset).name : STEADY_ZONES[offset];
    // No option overrules a zone that the file names.
    if (!name || zone !== this.#tz || this.#followsSaving) return undefined;
    return phrase`If the clock ignores daylight saving, name its standard time with ${option("tz", name)}`;
  }
}
