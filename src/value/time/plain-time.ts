import { twoDigits } from "./calendar";
import { type Checked, type Json, Value } from "../value";

/** A time of day, in no time zone. Made by {@link time}. */
export class PlainTime extends Value {
  readonly kind = "time";
  /** From 0 to 23. */
  readonly hour: number;
  /** From 0 to 59. */
  readonly minute: number;
  /** From 0 to 59. */
  readonly second: number;
  /** The fraction of the second, from 0 to 999,999,999. */
  readonly nanosecond: number;

  /** @internal */
  constructor(proof: Checked, secondOfDay: number, nanosecond: number) {
    super(proof);
    this.hour = Math.floor(secondOfDay / 3600);
    this.minute = Math.floor(secondOfDay / 60) % 60;
    this.second = secondOfDay % 60;
    this.nanosecond = nanosecond;
    Object.freeze(this);
  }

  toString(): string {
    return timeText(secondOfDay(this), this.nanosecond);
  }

  toJSON(): Json {
    return { _kind: "time", val: this.toString() };
  }
}

/** The whole seconds since midnight. */
export function secondOfDay(time: PlainTime): number {
  return time.hour * 3600 + time.minute * 60 + time.second;
}

/** `hh:mm:ss`, and the fraction without trailing zeros. */
export function timeText(seconds: number, nanosecond: number): string {
  const minutes = Math.floor(seconds / 60);
  const whole = `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}:${twoDigits(seconds % 60)}`;
  return nanosecond === 0 ? whole : `${whole}.${String(nanosecond).padStart(9, "0").replace(/0+$/, "")}`;
}
