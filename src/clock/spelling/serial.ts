import { DAY_MS } from "../../value/time/calendar";

// A workbook keeps a time as a count of days. That of 1900 counts a 29 February which that year did not have.

const ZERO_1900 = Date.UTC(1899, 11, 30);
const ZERO_1904 = Date.UTC(1904, 0, 1);
const PHANTOM_DAY = 60;
/** That of 1 March 1900. Spreadsheets disagree about the days before. */
export const FIRST_SERIAL = PHANTOM_DAY + 1;
const END_OF_CALENDAR = Date.UTC(10_000, 0, 1);

/** The wall-clock reading of a serial, to the millisecond, if it has one. */
export function wallOfSerial(serial: number, is1904: boolean): number | undefined {
  const zero = is1904 ? ZERO_1904 : serial < PHANTOM_DAY ? ZERO_1900 + DAY_MS : ZERO_1900;
  const wall = zero + Math.round(serial * DAY_MS);
  return serial >= 0 && wall < END_OF_CALENDAR && (is1904 || Math.floor(serial) !== PHANTOM_DAY)
    ? wall
    : undefined;
}

/** A database keeps time in steps of 3⅓ ms, and a serial of seven decimals is off by up to 4.3 ms. */
const DRIFT_MS = 10;

/** The whole second that a count of milliseconds has drifted from, or else that count. */
export function withoutDrift(millis: number): number {
  // Adding zero mends a negative one.
  const whole = Math.round(millis / 1000) * 1000 + 0;
  return Math.abs(millis - whole) <= DRIFT_MS ? whole : millis;
}

/** The serial in the 1900 system, from March 1900 on. */
export function serialOfWall(wall: number): number | undefined {
  const serial = (wall - ZERO_1900) / DAY_MS;
  return serial >= FIRST_SERIAL ? serial : undefined;
}
