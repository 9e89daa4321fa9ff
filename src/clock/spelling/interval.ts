import type { TimeCell } from "./time-cell";

const UNTIL = /\s+(?:to|until|bis|tot|till?|à|au?)\s+|\s*[-–—~〜/]\s*/gi;
const HALF_DAY = /[ap]\.?m\b/i;

/**
 * The start of an interval: `14.05.2024 00:00 - 14.05.2024 01:00`, `2024-05-14 08:00-08:15`. A zone after the end
 * holds for both.
 */
export function intervalStart(
  text: string,
  instant: (text: string) => TimeCell | undefined,
): TimeCell | undefined {
  const firstClock = text.indexOf(":");
  for (const { index, 0: until } of text.matchAll(UNTIL)) {
    if (index < firstClock) continue;
    const from = text.slice(0, index);
    const to = text.slice(index + until.length);
    const start = instant(from);
    // In `1:00 - 2:00 PM`, the start does not say its half of the day.
    if (!start || HALF_DAY.test(from) !== HALF_DAY.test(to)) continue;
    // Any date serves to tell whether the end is a time of day.
    const whole = instant(to);
    const end = whole ?? (start.kind === "date" ? undefined : instant(`2000-01-01 ${to}`));
    if (!end || (end.kind === "date") !== (start.kind === "date")) continue;
    const zone = Object.keys(start.zone).length > 0 ? start.zone : end.zone;
    return { ...start, zone, isInterval: true, until: whole?.date && whole };
  }
  return undefined;
}
