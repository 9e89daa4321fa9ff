import { DAY_MS, MINUTE_MS } from "../../value/time/calendar";
import { fixedDate } from "./date-text";
import { FIRST_SERIAL, wallOfSerial } from "./serial";
import { type TimeCells, UsualTimeCells } from "./time-cell";

/** Days, and then their fraction, or what a column of times that is joined to them holds. */
const SERIAL = /^(\d{1,7})(?:(?: 0)?[.,](\d+)| 0| (.+))?$/;

/** Reads a spreadsheet's count of days: `45292.5` is noon on 1 January 2024. */
export function serialCells(): TimeCells {
  const clocks = new UsualTimeCells();
  return {
    read(text) {
      const [, whole, fraction, clock] = SERIAL.exec(text) ?? [];
      const days = Number(whole);
      const wall = days >= FIRST_SERIAL ? wallOfSerial(days, false) : undefined;
      if (wall === undefined) return undefined;
      const midnight = new Date(wall);
      const date = fixedDate({
        year: midnight.getUTCFullYear(),
        month: midnight.getUTCMonth() + 1,
        day: midnight.getUTCDate(),
      });
      if (clock !== undefined) {
        const time = clocks.read(clock);
        return time?.kind === "time" ? { ...time, kind: "dateTime", date } : undefined;
      }
      const millis = millisOf(fraction ?? "0");
      const kind = text === whole ? "date" : "dateTime";
      return {
        kind,
        date,
        seconds: Math.floor(millis / 1000),
        nanos: (millis % 1000) * 1e6,
        zone: {},
        end: undefined,
      };
    },
  };
}

/** The roundest time that a day's fraction was rounded from: `.0104` is 00:15, and not 00:14:58.56. */
function millisOf(fraction: string): number {
  const exact = Number("0." + fraction) * DAY_MS;
  const leeway = DAY_MS / 10 ** fraction.length / 2;
  const nearest = [MINUTE_MS, 1000].map((step) => Math.round(exact / step) * step);
  return nearest.find((millis) => Math.abs(millis - exact) <= leeway) ?? Math.round(exact);
}
