import { keepSpecimen } from "../../cache/specimens";
import { COLON, DOT, isDigit, ZERO } from "../../text/chars";
import { DAY_MS, isInCalendar } from "../../value/time/calendar";
import { findZone, UTC, type Zone } from "../../value/time/zone";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import { type Codes, codesOf, past, wantedOf } from "./codes";

const HALF_OF_DAY = /^\s*[ap]\.? ?m\b/i;

/** Two digits as a number below 60, or else -1. */
function sixtiethsAt(array: Uint16Array, at: number): number {
  const tens = array[at]! - ZERO;
  const ones = array[at + 1]! - ZERO;
  return tens >= 0 && tens < 6 && ones >= 0 && ones < 10 ? tens * 10 + ones : -1;
}

/** The day of the month in a known timestamp, and the other days that may stand in its place. */
export interface OtherDays {
  readonly day: number;
  allows(day: number): boolean;
}

/** Reads the timestamps that differ from a known one only in their clock, or in their day too, by how much later they are. */
export class ClockPattern {
  /** The last timestamp that was scanned. */
  epochMillis = 0.5;
  zone: Zone = UTC;
  /** The milliseconds that its clock shows, within its half of the day if it names one. */
  clock = 0;
  /** The timestamp at which the clock of the known one would show 0. */
  atZero = 0.5;
  /** The same for the day that `#before` spells. */
  #atDaysZero = 0.5;
  #otherDays: OtherDays | undefined;
  #knownDate = "";
  #before: readonly number[] = [];
  #after: readonly number[] = [];
  #hasSeconds = false;
  #hasHalves = false;
  #end = 0;

  /** Takes a cell as the known one. Its clock has the first colon from `from` on. */
  learn(text: string, from: number, known: ZonedDateTime, otherDays?: OtherDays): boolean {
    const { array } = codesOf(text);
    const colon = from + text.slice(from).search(/\d:/) + 1;
    const hour = colon > 1 && isDigit(array[colon - 2]!) ? colon - 2 : colon - 1;
    const zone = findZone(known.tz);
    this.#hasSeconds = array[colon + 3]! === COLON;
    this.#hasHalves = false;
    if (colon === from || hour <= 0 || isDigit(array[hour - 1]!) || !this.#scanClock(array, hour))
      return false;
    const after = text.slice(this.#end);
    this.#hasHalves = HALF_OF_DAY.test(after);
    if (/^[.,:]?\d/.test(after) || !this.#scanClock(array, hour) || zone?.name !== known.tz) return false;
    if (![-33, 33].every((days) => isInCalendar(known.epochMillis + days * DAY_MS))) return false;
    this.zone = zone;
    this.#atDaysZero = this.atZero = known.epochMillis - this.clock;
    this.#knownDate = text.slice(0, hour);
    this.#otherDays = otherDays;
    this.#before = wantedOf(text.slice(0, hour));
    this.#after = wantedOf(after);
    return true;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan({ array }: Codes, start: number): number {
    let hour = past(this.#before, array, start);
    if (hour < 0 && this.#otherDays) hour = this.#pastOtherDay(array, start, this.#otherDays);
    if (hour < 0 || !this.#scanClock(array, hour)) return -1;
    this.epochMillis = this.#atDaysZero + this.clock;
    return past(this.#after, array, this.#end);
  }

  /** Moves on to the date at `start`, if that differs only in the digits of its day. Gives the index after it, or -1. */
  #pastOtherDay(array: Uint16Array, start: number, otherDays: OtherDays): number {
    const date = this.#knownDate;
    const [digits, rival] = [...date.matchAll(/\d+/g)].filter(([run]) => Number(run) === otherDays.day);
    if (!digits || rival || digits[0].length > 2) return -1;
    const [from, to] = [digits.index, digits.index + digits[0].length];
    const written = String.fromCharCode(...array.subarray(start + from, start + to));
    const before = wantedOf(date.slice(0, from) + written + date.slice(to));
    const hour = /^\d+$/.test(written) ? past(before, array, start) : -1;
    if (hour < 0 || !otherDays.allows(Number(written))) return -1;
    this.#before = before;
    this.#atDaysZero = this.atZero + (Number(written) - otherDays.day) * DAY_MS;
    return hour;
  }

  /** `24:00`, and a fraction that is finer than a millisecond, are left to the formats. */
  #scanClock(array: Uint16Array, start: number): boolean {
    let pos = start;
    let hour = array[pos++]! - ZERO;
    if (!(hour >= 0 && hour < 10)) return false;
    if (isDigit(array[pos]!)) hour = hour * 10 + array[pos++]! - ZERO;
    if (array[pos]! !== COLON || (this.#hasHalves ? hour < 1 || hour > 12 : hour > 23)) return false;
    const minute = sixtiethsAt(array, pos + 1);
    if (minute < 0) return false;
    let millis = ((this.#hasHalves ? hour % 12 : hour) * 60 + minute) * 60_000;
    pos += 3;
    if (this.#hasSeconds) {
      const second = array[pos]! === COLON ? sixtiethsAt(array, pos + 1) : -1;
      if (second < 0) return false;
      millis += second * 1000;
      pos += 3;
      if (array[pos]! === DOT && isDigit(array[pos + 1]!)) {
        for (let worth = 100; isDigit(array[++pos]!); worth = (worth / 10) | 0) {
          const digit = array[pos]! - ZERO;
          if ((worth === 0 && digit > 0) || pos - start > 20) return false;
          millis += digit * worth;
        }
      }
    }
    this.clock = millis;
    this.#end = pos;
    return true;
  }
}
keepSpecimen(new ClockPattern());
