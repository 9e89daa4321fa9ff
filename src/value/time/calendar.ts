// The proleptic Gregorian calendar for the years 0000 to 9999, which is what Zinc can write.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_528;

const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Whether three whole numbers name a day. */
export function isRealDate(year: number, month: number, day: number): boolean {
  if (!(year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return false;
  const leapDay = month === 2 && isLeapYear(year) ? 1 : 0;
  return day <= DAYS_BEFORE_MONTH[month]! - DAYS_BEFORE_MONTH[month - 1]! + leapDay;
}

/** Whether three whole numbers, none negative, name a time of day. */
export function isRealTime(hour: number, minute: number, second: number): boolean {
  return hour < 24 && minute < 60 && second < 60;
}

/** What a clock on the wall shows, as milliseconds since it showed the start of 1970. */
export function wallMillis(year: number, month: number, day: number, secondOfDay: number): number {
  const leapDaysBefore = Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
  const dayOfYear = DAYS_BEFORE_MONTH[month - 1]! + (month > 2 && isLeapYear(year) ? 1 : 0) + day - 1;
  return (year * 365 + leapDaysBefore + dayOfYear - DAYS_BEFORE_1970) * DAY_MS + secondOfDay * 1000;
}

/** Whether a wall-clock reading lies in the years 0000 to 9999. */
export function isInCalendar(wall: number): boolean {
  return wall >= -DAYS_BEFORE_1970 * DAY_MS && wall < 253_402_300_800_000;
}

/** A number from 0 to 99 in two digits. */
export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}
