import { keepSpecimen } from "../cache/specimens";
import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { isKind } from "./kinds";
import { convert, unitOfDifference, unitOfProduct, unitOfSum } from "./unit/unit-math";
import { storedUnit } from "./unit/units";
import { CHECKED, type Checked, isValue, type Json, Value } from "./value";

/** Zinc has no way to put a unit on `INF`. Every IEEE 754 parser reads these digits as infinity. */
export const INFINITE_DIGITS = "1e999";

/** A Haystack Number: a 64-bit float and an optional unit. Made by {@link num}. */
export class Num extends Value {
  readonly kind = "number";
  /** The number without its unit. */
  readonly value: number;
  /** The unit's symbol, such as `°F`. */
  readonly unit: string | undefined;

  /** @internal */
  constructor(proof: Checked, value: number, unit: string | undefined) {
    super(proof);
    this.value = value;
    this.unit = unit;
    Object.freeze(this);
  }

  /** Converts to another unit, or to the unit of another number: `num(20, "°C").to("°F")` is `68°F`. */
  to(unit: string | Num): Num {
    const target = this.as(unit).unit;
    return quantity(convert(this.value, this.unit, target), target);
  }

  /** The same digits with another unit, or with none: `num(20).as("°C")`. */
  as(unit: string | Num | null | undefined): Num {
    const symbol = isValue(unit) ? unit.unit : num(0, unit).unit;
    return quantity(this.value, symbol);
  }

  /** The sum. Units must match, or one be missing, or be a temperature and its difference: `t.plus(num(2, "Δ°F"))`. */
  plus(other: Num | number): Num {
    const { value, unit } = toNum(other);
    return quantity(this.value + value, unitOfSum(this.unit, unit));
  }

  /** The difference. That of two temperatures is in `Δ°F` or `Δ°C`: `supply.minus(room)`. */
  minus(other: Num | number): Num {
    const { value, unit } = toNum(other);
    return quantity(this.value - value, unitOfDifference(this.unit, unit));
  }

  /** The product: `num(2, "kW").times(num(3, "hr"))` is `6kWh`. */
  times(other: Num | number): Num {
    const { value, unit } = toNum(other);
    return quantity(this.value * value, unitOfProduct(this.unit, unit, 1));
  }

  /** The quotient: `num(6, "kWh").div(num(3, "hr"))` is `2kW`. */
  div(other: Num | number): Num {
    const { value, unit } = toNum(other);
    return quantity(this.value / value, unitOfProduct(this.unit, unit, -1));
  }

  /** The number without its sign: `num(-2, "kW").abs()`. */
  abs(): Num {
    return quantity(Math.abs(this.value), this.unit);
  }

  /** Where a number is wanted, as by `<` and `Math.max`, it is the value, whatever the unit. With `+` it is text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.value : this.toString();
  }

  toString(): string {
    const { value, unit } = this;
    if (unit === undefined) return numberText(value);
    if (!Number.isFinite(value)) return (value < 0 ? "-" : "") + INFINITE_DIGITS + unit;
    // Zero with a unit such as "xa" would read back as a hex number.
    return numberText(value) + (value === 0 && unit.startsWith("x") ? ".0" : "") + unit;
  }

  toJSON(): Json {
    const val = Number.isFinite(this.value) ? this.value : numberText(this.value);
    if (this.unit !== undefined) return { _kind: "number", val, unit: this.unit };
    return typeof val === "number" ? val : { _kind: "number", val };
  }
}
keepSpecimen(new Num(CHECKED, 0.5, undefined));

/** The result of arithmetic, which has no unit if it is NaN. */
function quantity(value: number, unit: string | undefined): Num {
  return num(value, Number.isNaN(value) ? undefined : unit);
}

/** A Num, or a plain number as one. */
export function toNum(given: unknown): Num {
  if (isKind(given, "number")) return given;
  if (typeof given === "number") return num(given);
  throw invalidValue(`Expected a number, not ${describe(given)}`);
}

/** The shortest digits that read back as the same float, or `INF`, `-INF` or `NaN`. */
export function numberText(value: number): string {
  if (value === Infinity) return "INF";
  if (value === -Infinity) return "-INF";
  return value === 0 && Object.is(value, -0) ? "-0" : String(value);
}

/**
 * Makes a Number. A unit of the database may go by any of its ids; any other unit is kept as written.
 *
 * @example
 * num(1, "hour"); // 1hr
 */
export function num(value: number, unit?: string | null): Num {
  if (typeof value !== "number") throw invalidValue(`num needs a number, not ${describe(value)}`);
  if (unit === undefined || unit === null || unit === "") return new Num(CHECKED, value, undefined);
  const symbol = typeof unit === "string" ? storedUnit(unit) : undefined;
  if (symbol === undefined) throw invalidValue(illegalUnit(unit));
  if (Number.isNaN(value)) throw invalidValue(`NaN cannot have a unit, but was given ${describe(unit)}`);
  return new Num(CHECKED, value, symbol);
}

/** The message for a unit that Zinc cannot hold. */
export function illegalUnit(unit: unknown): string {
  return `${describe(unit)} is not a legal unit: use letters, % _ / $ and signs such as ° or ², but no digit or space`;
}
