import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { storedUnit } from "./units";
import { CHECKED, type Checked, type Json, Value } from "./value";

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
