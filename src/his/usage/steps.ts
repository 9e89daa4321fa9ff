import { askFor, option, type Phrase, phrase } from "../../error/phrase";
import { says } from "../../header/vocabulary";
import { medianOf } from "../series/steps";

/** From one sound reading of a register to the next. */
export interface RegisterStep {
  readonly from: number;
  readonly to: number;
  readonly before: number;
  readonly after: number;
  /** NaN stands for NA. */
  used: number;
}

/** A step is a leap if it is so many times the largest of the others, in itself and for its time. */
const LEAP = 100;
/** A cold month may be that too, but only moves the register by a small share of itself. From this on, no month is. */
const SURE_LEAP = 1000;

/** The steps that are far above all others. A meter is changed seldom, so they are few. */
export function leapsAmong(steps: readonly RegisterStep[]): RegisterStep[] {
  let since: number | undefined;
  const moves = steps.flatMap((step) => {
    // A logger that was stuck catches up on all the time since it last moved.
    const time = step.to - (since ??= step.from);
    if (step.used !== 0) since = undefined;
    return step.used ? [{ step, size: Math.abs(step.used), rate: Math.abs(step.used) / time }] : [];
  });
  moves.sort((a, b) => b.size - a.size);
  for (let count = 1; count <= 3 && count * 3 <= moves.length; count++) {
    const size = moves[count]!.size;
    const rate = moves.slice(count).reduce((most, move) => Math.max(most, move.rate), 0);
    const isLeap = (move: (typeof moves)[number]): boolean =>
      Math.min(move.size / size, move.rate / rate) >
      (move.size * 5 > Math.abs(move.step.before) ? LEAP : SURE_LEAP);
    const leaps = moves.slice(0, count).filter(isLeap);
    if (leaps.length > 0) return leaps.map(({ step }) => step);
  }
  return [];
}

/** The steps of a net meter that fall to nearly nothing at once, as a bad reading or a new meter does. */
export function plungesAmong(steps: readonly RegisterStep[]): RegisterStep[] {
  const usual = medianOf(Float64Array.from(steps, ({ used }) => Math.abs(used)).filter(Boolean));
  return steps.filter(
    ({ before, after, used }) => Math.abs(after) * 10 < Math.abs(before) && Math.abs(used) > usual * 20,
  );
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
