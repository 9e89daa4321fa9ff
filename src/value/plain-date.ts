import { twoDigits } from "./calendar";
import { type Checked, type Json, Value } from "./value";

/** A day in the calendar, in no time zone. Made by {@link date}. */
export class PlainDate extends Value {
  readonly kind = "date";
  /** From 0 to 9999. */
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  /** From 1 to 31. */
  readonly day: number;

  /** @internal */
  constructor(proof: Checked, year: number, month: number, day: number) {
    super(proof);
    this.year = year;
    this.month = month;
    this.day = day;
    Object.freeze(this);
  }

  toString(): string {
    return `${String(this.year).padStart(4, "0")}-${twoDigits(this.month)}-${twoDigits(this.day)}`;
  }

  toJSON(): Json {
    return { _kind: "date", val: this.toString() };
  }
}
