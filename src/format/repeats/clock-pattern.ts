import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { COLON, DOT, isDigit, ZERO } from "../../text/chars";
import { DAY_MS, isInCalendar } from "../../value/time/calendar";
import { findZone, UTC, type Zone } from "../../value/time/zone";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import { FixedText, NO_TEXT } from "./fixed-text";

const HALF_OF_DAY = /^\s*[ap]\.? ?m\b/i;

/** Two digits as a number below 60, or else -1. */
function sixtiethsAt(text: string, at: number): number {
  const tens = codeAt(text, at) - ZERO;
  const ones = codeAt(text, at + 1) - ZERO;
  return tens >= 0 && tens < 6 && ones >= 0 && ones < 10 ? tens * 10 + ones : -1;
}

/** Reads the timestamps that differ from a known one only in their clock, by how much later that is. */
export class ClockPattern {
  /** The last timestamp that was scanned. */
  epochMillis = 0.5;
  zone: Zone = UTC;
  /** The milliseconds that its clock shows, within its half of the day if it names one. */
  clock = 0;
  #before = NO_TEXT;
  #date = NO_TEXT;
  #after = NO_TEXT;
  #hasSeconds = false;
  #hasHalves = false;
  #atZero = 0.5;
  #end = 0;

  /** Takes the cell from `start` to `end` as the known one. Its clock has the first colon from `from` on. */
  learn(text: string, start: number, from: number, end: number, known: ZonedDateTime): boolean {
    const colon = from + text.slice(from, end).search(/\d:/) + 1;
    const hour = isDigit(codeAt(text, colon - 2)) ? colon - 2 : colon - 1;
    const zone = findZone(known.tz);
    this.#hasSeconds = codeAt(text, colon + 3) === COLON;
    this.#hasHalves = false;
    if (colon === from || hour <= start || isDigit(codeAt(text, hour - 1)) || !this.#scanClock(text, hour))
      return false;
    const after = text.slice(this.#end, end);
    this.#hasHalves = HALF_OF_DAY.test(after);
    if (/^[.,:]?\d/.test(after) || !this.#scanClock(text, hour) || zone?.name !== known.tz) return false;
    if (![-3, 3].every((days) => isInCalendar(known.epochMillis + days * DAY_MS))) return false;
    this.zone = zone;
    this.#atZero = known.epochMillis - this.clock;
    // In Hayson, a key and a kind come before the date.
    const date = start + text.slice(start, hour).lastIndexOf('":"') + 1;
    this.#before = new FixedText(text.slice(start, date));
    this.#date = new FixedText(text.slice(date, hour), false);
    this.#after = new FixedText(after);
    return true;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(text: string, start: number): number {
    const hour = this.#date.past(text, this.#before.past(text, start));
    if (hour < 0 || !this.#scanClock(text, hour)) return -1;
    this.epochMillis = this.#atZero + this.clock;
    return this.#after.past(text, this.#end);
  }

  /** `24:00`, and a fraction that is finer than a millisecond, are left to the formats. */
  #scanClock(text: string, start: number): boolean {
    let pos = start;
    let hour = codeAt(text, pos++) - ZERO;
    if (!(hour >= 0 && hour < 10)) return false;
    if (isDigit(codeAt(text, pos))) hour = hour * 10 + codeAt(text, pos++) - ZERO;
    if (codeAt(text, pos) !== COLON || (this.#hasHalves ? hour < 1 || hour > 12 : hour > 23)) return false;
    const minute = sixtiethsAt(text, pos + 1);
    if (minute < 0) return false;
    let millis = ((this.#hasHalves ? hour % 12 : hour) * 60 + minute) * 60_000;
    pos += 3;
    if (this.#hasSeconds) {
      const second = codeAt(text, pos) === COLON ? sixtiethsAt(text, pos + 1) : -1;
      if (second < 0) return false;
      millis += second * 1000;
      pos += 3;
      if (codeAt(text, pos) === DOT && isDigit(codeAt(text, pos + 1))) {
        for (let worth = 100; isDigit(codeAt(text, ++pos)); worth = (worth / 10) | 0) {
          const digit = codeAt(text, pos) - ZERO;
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
