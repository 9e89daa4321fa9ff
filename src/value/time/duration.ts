import { invalidValue, UnitError } from "../../error/errors";
import { describe } from "../../error/show";
import { unparsable } from "../../text/strings";
import { isKind } from "../kinds";
import { type Num, num } from "../num";
import { unitsById } from "../unit/units";
import { CHECKED, type Checked, isStandIn, StandIn } from "../value";

/** A Duration, its text, or a number with a unit of time. */
export type DurationInput = Duration | Num | string;

/** The units that a duration is written in, largest first. */
const NANOS = {
  day: 86_400_000_000_000n,
  hr: 3_600_000_000_000n,
  min: 60_000_000_000n,
  sec: 1_000_000_000n,
  ms: 1_000_000n,
  ns: 1n,
};
const UNITS = Object.entries(NANOS);

/** A length of time, exact to the nanosecond. Made by {@link duration}. In a dict it becomes a Number. */
export class Duration extends StandIn {
  /** The length in nanoseconds. */
  readonly ticks: bigint;

  /** @internal */
  constructor(proof: Checked, ticks: bigint) {
    super(proof);
    this.ticks = ticks;
    Object.freeze(this);
  }

  /** The sum: `d.plus("30sec")`. */
  plus(other: DurationInput): Duration {
    return durationOf(this.ticks + duration(other).ticks);
  }

  /** The difference: `d.minus("30sec")`. */
  minus(other: DurationInput): Duration {
    return durationOf(this.ticks - duration(other).ticks);
  }

  /** The multiple, cut to whole nanoseconds: `d.times(1.5)`. */
  times(factor: number): Duration {
    const [over, under] = fractionOf(factor);
    return durationOf((this.ticks * over) / under);
  }

  /** The part, cut to whole nanoseconds: `d.div(2)`. */
  div(divisor: number): Duration {
    const [over, under] = fractionOf(divisor);
    if (over === 0n) throw invalidValue("A duration cannot be divided by zero");
    return durationOf((this.ticks * under) / over);
  }

  /** The same length with the other sign: `d.negate()`. */
  negate(): Duration {
    return durationOf(-this.ticks);
  }

  /** The length without its sign: `d.abs()`. */
  abs(): Duration {
    return this.ticks < 0n ? this.negate() : this;
  }

  /** Cut toward zero to a multiple of `accuracy`: `d.floor("1min")`. */
  floor(accuracy: DurationInput): Duration {
    const { ticks } = duration(accuracy);
    if (ticks === 0n) throw invalidValue("An accuracy cannot be zero");
    return durationOf(this.ticks - (this.ticks % ticks));
  }

  /** The shorter of the two: `d.min("1hr")`. */
  min(other: DurationInput): Duration {
    return this.compare(other) <= 0 ? this : duration(other);
  }

  /** The longer of the two: `d.max("1sec")`. */
  max(other: DurationInput): Duration {
    return this.compare(other) >= 0 ? this : duration(other);
  }

  /** Kept between two bounds: `d.clamp("1sec", "1hr")`. */
  clamp(least: DurationInput, most: DurationInput): Duration {
    return this.max(least).min(most);
  }

  /** -1, 0 or 1: `d.compare("1hr")`. */
  compare(other: DurationInput): number {
    return Math.sign(Number(this.minus(other).ticks));
  }

  /** Whether the lengths are the same: `duration("60sec").equals("1min")`. */
  equals(other: DurationInput): boolean {
    return this.compare(other) === 0;
  }

  /** Where a number is wanted, as by `<`, it is the length in milliseconds. With `+` it is text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? Number(this.ticks) / 1e6 : this.toString();
  }

  /** The whole milliseconds: `setTimeout(wake, d.toMillis())`. */
  toMillis(): number {
    return Number(this.ticks / NANOS.ms);
  }

  /** A Number in the given unit of time, or in the largest that makes it whole: `d.toNum("hr")`. */
  toNum(unit?: string): Num {
    const size = unit === undefined ? this.#largestUnit()[1] : nanosIn(unit);
    return num(
      Number(this.ticks / size) + Number(this.ticks % size) / Number(size),
      unit ?? this.#largestUnit()[0],
    );
  }

  /** ISO 8601: `duration("3.5min").toIso()` is `PT3M30S`. */
  toIso(): string {
    const size = this.abs().ticks;
    // As in Fantom, exactly one day is 24 hours.
    const days = size > NANOS.day ? size / NANOS.day : 0n;
    const rest = size - days * NANOS.day;
    const seconds = `${(rest % NANOS.min) / NANOS.sec}.${String(rest % NANOS.sec).padStart(9, "0")}`.replace(
      /\.?0*$/,
      "",
    );
    const part = (count: bigint | string, letter: string): string =>
      String(count) === "0" ? "" : String(count) + letter;
    const clock = part(rest / NANOS.hr, "H") + part((rest % NANOS.hr) / NANOS.min, "M") + part(seconds, "S");
    return `${this.ticks < 0n ? "-" : ""}P${part(days, "D")}${clock ? "T" + clock : size === 0n ? "T0S" : ""}`;
  }

  toString(): string {
    const [unit, size] = this.#largestUnit();
    return String(this.ticks / size) + unit;
  }

  toVal(): Num {
    return this.toNum();
  }

  #largestUnit(): [string, bigint] {
    return this.ticks === 0n ? ["ns", 1n] : UNITS.find(([, size]) => this.ticks % size === 0n)!;
  }
}

export const durationOf = (ticks: bigint): Duration => new Duration(CHECKED, ticks);

/** Decimal digits as an exact fraction, so that 0.1 is a tenth. */
function fractionOf(given: number | string): [bigint, bigint] {
  const [, whole, decimals = "", exponent = "0"] =
    /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i.exec(String(given)) ?? [];
  if (whole === undefined) throw invalidValue(`Expected a finite number, not ${describe(given)}`);
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift < 0n
    ? [BigInt(whole + decimals), 10n ** -shift]
    : [BigInt(whole + decimals) * 10n ** shift, 1n];
}

function nanosIn(id: string | undefined): bigint {
  const unit = unitsById().get(id ?? "");
  if (unit?.quantity !== "time")
    throw new UnitError(
      `A duration needs a unit of time, not ${id === undefined ? "a bare number" : describe(id)}`,
    );
  const [over, under] = fractionOf(unit.scale);
  return (over * NANOS.sec) / under;
}

/** Rounds to the nearest nanosecond, so that a third of an hour as a float is 20 minutes. */
function ticksOf(amount: number | string, size: bigint): bigint {
  const [over, under] = fractionOf(amount);
  return (over * size * 2n + (over < 0n ? -under : under)) / (under * 2n);
}

const ISO = /^(-?)P(?=.)(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d{1,9})?)S)?)?$/;

function parseDuration(text: string): bigint {
  const [, amount, unit] = /^([+-]?\d[\d_]*(?:\.\d+)?(?:e[+-]?\d{1,3})?) ?(\D+)$/.exec(text) ?? [];
  if (amount !== undefined && unitsById().get(unit!)?.quantity === "time")
    return ticksOf(amount.replaceAll("_", ""), nanosIn(unit));
  const [, sign, ...parts] = ISO.exec(text) ?? [];
  if (sign === undefined) throw unparsable(text, "a duration such as 5min or PT5M");
  const sizes = [NANOS.day * 7n, NANOS.day, NANOS.hr, NANOS.min, NANOS.sec];
  return sizes.reduce((sum, size, at) => sum + ticksOf(sign + (parts[at] ?? "0"), size), 0n);
}

/**
 * Makes a Duration of text such as `5min` or `PT5M`, of a Number with a unit of time, or of a bigint of nanoseconds.
 *
 * @example
 * duration("1.5hr").toNum("min"); // 90min
 */
export function duration(source: DurationInput | bigint): Duration {
  if (typeof source === "bigint") return durationOf(source);
  if (typeof source === "string") return durationOf(parseDuration(source));
  if (isKind(source, "number")) return durationOf(ticksOf(source.value, nanosIn(source.unit)));
  if (isStandIn(source) && "ticks" in source) return source;
  throw invalidValue(
    `A duration is made of text or of a Number with a unit of time, not ${describe(source)}`,
  );
}
