import { askFor, option, type Phrase, phrase } from "../../error/phrase";
import { says } from "../../header/vocabulary";
import { medianOf } from "../series/steps";

/** The sound readings of a register, and the usage from each to the next, in which NaN stands for NA. */
export interface RegisterSteps {
  readonly times: Float64Array;
  readonly readings: Float64Array;
  readonly used: Float64Array;
}

/** A meter is changed seldom. */
const MOST_LEAPS = 3;
/** A step is a leap if it is so many times the largest of the others, in itself and for its time. */
const LEAP = 100;
/** A cold month may be that too, but only moves the register by a small share of itself. From this on, no month is. */
const SURE_LEAP = 1000;

/** The indexes of the steps that are far above all others. */
export function leapsAmong({ times, readings, used }: RegisterSteps): number[] {
  const largest: { at: number; size: number; rate: number }[] = [];
  let [moves, fastestOfRest] = [0, 0];
  for (let at = 0, since = 0; at < used.length; at++) {
    if (used[at] === 0) continue;
    // A logger that was stuck catches up on all the time since it last moved.
    const size = Math.abs(used[at]!);
    const rate = size / (times[at + 1]! - times[since]!);
    since = at + 1;
    if (Number.isNaN(size)) continue;
    moves++;
    if (size <= (largest[MOST_LEAPS]?.size ?? 0)) fastestOfRest = Math.max(fastestOfRest, rate);
    else {
      largest.push({ at, size, rate });
      const [passed] = largest.sort((a, b) => b.size - a.size).splice(MOST_LEAPS + 1);
      fastestOfRest = Math.max(fastestOfRest, passed?.rate ?? 0);
    }
  }
  for (let count = 1; count <= MOST_LEAPS && count * 3 <= moves; count++) {
    const others = largest.slice(count);
    const fastest = Math.max(fastestOfRest, ...others.map(({ rate }) => rate));
    const leaps = largest
      .slice(0, count)
      .filter(
        ({ at, size, rate }) =>
          Math.min(size / others[0]!.size, rate / fastest) >
          (size * 5 > Math.abs(readings[at]!) ? LEAP : SURE_LEAP),
      );
    if (leaps.length > 0) return leaps.map(({ at }) => at);
  }
  return [];
}

/** The indexes of a net meter's steps that fall to nearly nothing at once, as a bad reading or a new meter does. */
export function plungesAmong({ readings, used }: RegisterSteps): number[] {
  const plunges = [...used.keys()].filter((at) => Math.abs(readings[at + 1]!) * 10 < Math.abs(readings[at]!));
  const usual = plunges.length > 0 ? medianOf(used.map(Math.abs).filter(Boolean)) : 0;
  return plunges.filter((at) => Math.abs(used[at]!) > usual * 20);
}

/** The least usual size of a register that can show a reading. */
function sizeFor(reading: number): number {
  return Math.min(
    ...[10 ** Math.ceil(Math.log10(reading)), 2 ** 16, 2 ** 32].filter((size) => size >= reading),
  );
}

/** The options that would explain the drops among some readings, if any does. `words` are those of the series' name. */
export function adviceOnDrops(readings: Float64Array, words: string): Phrase | undefined {
  const steps = readings.subarray(1).map((reading, at) => reading - readings[at]!);
  const drops = [...steps.keys()].filter((at) => steps[at]! < 0);
  const rise = medianOf(steps.filter((step) => step > 0));
  const isDeep = (at: number): boolean => readings[at + 1]! < readings[at]! / 2 && readings[at + 1]! >= 0;
  const deep = drops.filter(isDeep);
  if (deep.length * 2 < drops.length) {
    const fall = medianOf(Float64Array.from(drops, (at) => -steps[at]!));
    return fall > rise * 20
      ? undefined
      : phrase`If the meter also runs backwards, say so with ${option("net", true)}`;
  }

  const highest = deep.reduce((most, at) => Math.max(most, readings[at]!), 0);
  const size = sizeFor(highest);
  const wraps = deep.every((at) => size - readings[at]! <= (rise * 3 || size / 10) + size / 100);
  const climbsBack = readings.subarray(deep[0]! + 1).some((reading) => reading > highest / 2);
  const restarts =
    !wraps || says(words, "restarting") || (climbsBack && deep.length === 1 && rise * 20 > size);
  const ofRollover = phrase`If the register started again from zero, name its size with ${highest < size ? option("rollover", size) : askFor("rollover")}`;
  const ofResets = phrase`If it is a counter that is set back to zero, say so with ${option("resets", true)}`;
  return wraps && restarts && !says(words, "restarting")
    ? [ofResets, ". ", ofRollover]
    : restarts
      ? ofResets
      : ofRollover;
}
