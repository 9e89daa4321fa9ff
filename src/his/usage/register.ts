import { medianOf } from "../series/steps";

/** So many readings on end are a fault whatever they are, if the register then goes on as before. */
const SHORT_FAULT = 2;
/** A step that is so many times the usual one is no usage, if another reading speaks against it. */
const LEAP = 100;
/** A step up to so many times the usual one is that of a register that counts. */
const PACE = 3;
/** No counter that was set back reaches so many times its largest step by the next reading. */
const SINCE_RESET = 10;

/** The way back from a dip is no usage. Where most rises look like that, they are those of a counter. */
function largestRise(readings: Float64Array): number {
  const [plain, back] = [
    { count: 0, largest: 0 },
    { count: 0, largest: 0 },
  ];
  for (let at = 1, beforeDrop = -Infinity; at < readings.length; at++) {
    const [last, reading] = [readings[at - 1]!, readings[at]!];
    if (reading < last) beforeDrop = last;
    if (reading <= last) continue;
    const rises = last < beforeDrop && reading >= beforeDrop ? back : plain;
    rises.count++;
    rises.largest = Math.max(rises.largest, reading - last);
  }
  return (back.count * 2 > plain.count ? Math.max(plain.largest, back.largest) : plain.largest) || NaN;
}

/** Tells the sound readings of a meter from those that were misread. */
export class Register {
  readonly #readings: Float64Array;
  readonly #mayRollOver: boolean;
  /** The highest reading from each index on. */
  readonly #highest: Float64Array;
  /** The median rise from a reading to the next. NaN if there is none. */
  readonly #usual: number;
  /** The largest rise that may be usage. NaN if there is none. */
  readonly #largest: number;

  constructor(readings: Float64Array, mayRollOver: boolean) {
    this.#readings = readings;
    this.#mayRollOver = mayRollOver;
    const highest = (this.#highest = readings.slice());
    for (let at = readings.length - 2; at >= 0; at--) highest[at] = Math.max(readings[at]!, highest[at + 1]!);
    const rises = readings.map((reading, at) => reading - readings[at - 1]!).filter((step) => step > 0);
    this.#usual = medianOf(rises);
    this.#largest = largestRise(readings);
  }

  isLeap(step: number): boolean {
    return step > this.#usual * LEAP;
  }

  /** A logger may write 0 until it first reaches its meter. */
  firstSound(): number {
    const first = this.#readings.findIndex((reading) => reading !== 0);
    return first > 0 && this.isLeap(this.#readings[first]! / 10) ? first : 0;
  }

  /** Whether the reading after a drop can be the count since a reset. */
  mayHaveReset(before: number, after: number): boolean {
    return after >= 0 && !(after > this.#largest * (after > before * 0.9 ? PACE : SINCE_RESET));
  }

  /** In a counter that starts again, a lone 0 or spike is a fault only if the next reading goes on from the one before it. */
  nextOfCounter(from: number): number {
    const [before, next, back] = [0, 1, 2].map((at) => this.#readings[from + at]!) as [
      number,
      number,
      number,
    ];
    if (next < before && !this.mayHaveReset(before, next)) return this.#afterDip(from);
    const pace = this.#usual * PACE;
    const isOdd = next === 0 ? before > pace : this.isLeap(next - before);
    return isOdd && back >= before && back - before <= pace ? from + 2 : from + 1;
  }

  /** The index of the next reading that is no fault, after a sound one. */
  nextSound(from: number): number {
    const before = this.#readings[from]!;
    if (this.#highest[from + 1]! < before) return from + 1;
    return this.#readings[from + 1]! >= before ? this.#afterSpike(from) : this.#afterDrop(from);
  }

  /** A counter's dip ends where it is back, unless it is reset before that. */
  #afterDip(from: number): number {
    const [readings, before] = [this.#readings, this.#readings[from]!];
    if (this.#highest[from + 1]! < before) return from + 1;
    let at = from + 2;
    while (readings[at]! < before && !this.mayHaveReset(before, readings[at]!)) at++;
    return readings[at]! >= before ? at : from + 1;
  }

  #afterSpike(from: number): number {
    const readings = this.#readings;
    const before = readings[from]!;
    let lowest = Infinity;
    for (let at = from + 2; at <= from + 1 + SHORT_FAULT; at++) {
      lowest = Math.min(lowest, readings[at - 1]!);
      const [back, later = back!] = [readings[at], readings[at + 1]];
      const isBack = back! >= before && back! < lowest && later < lowest;
      const isFar = back === before ? lowest > before * 2 : lowest - before > (back! - before) * LEAP;
      const isAtPace = this.isLeap(lowest - before) && back! - before <= this.#usual * PACE * (at - from);
      if (isBack && isFar && (back! <= before * 1.1 || isAtPace)) return at;
    }
    return from + 1;
  }

  /** A register that has started again counts its way back up. One that was misread leaps back. */
  #afterDrop(from: number): number {
    const readings = this.#readings;
    const [before, low] = [readings[from]!, readings[from + 1]!];
    for (let at = from + 2; ; at++) {
      const [last, reading] = [readings[at - 1]!, readings[at]!];
      if (reading >= before)
        return last > low && low < before / 2 && reading - last <= this.#usual * PACE ? from + 1 : at;
      const isShort = at - from <= SHORT_FAULT && !this.#mayRollOver;
      if (!isShort && reading - low >= (before - low) / 2) return from + 1;
    }
  }
}
