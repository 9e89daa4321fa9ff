import { DAY_MS } from "../../value/time/calendar";
import { PlainDate } from "../../value/time/plain-date";
import { PlainTime } from "../../value/time/plain-time";
import { UTC, type Zone } from "../../value/time/zone";
import { atEpochNanos } from "../../value/time/zoned-date-time";
import { CHECKED } from "../../value/value";
import type { SheetSettings } from "../settings";
import type { ColumnPlan } from "../plan/plan";
import type { ColumnReader, ColumnWarner } from "./column-reader";
import { Days } from "../../clock/read/wall-reader";
import { timeCellsOf } from "../../clock/spelling/spellings";

export function dateReader(plan: ColumnPlan, warner: ColumnWarner, { year }: SheetSettings): ColumnReader {
  const timeCells = timeCellsOf(plan.timeSpelling);
  const days = new Days(plan, warner, year);
  return {
    read(text, line) {
      const cell = timeCells.read(text);
      if (cell?.kind !== "date") return undefined;
      const day = days.dayOf(cell.date!);
      if (day === null) return days.keep(cell.date!, text, line);
      return day && new PlainDate(CHECKED, day.year, day.month, day.day);
    },
  };
}

export function timeReader(plan: ColumnPlan, warner: ColumnWarner): ColumnReader {
  const timeCells = timeCellsOf(plan.timeSpelling);
  return {
    read(text, line) {
      const cell = timeCells.read(text);
      if (cell?.kind !== "time") return undefined;
      if (cell.seconds * 1000 < DAY_MS) return new PlainTime(CHECKED, cell.seconds, cell.nanos);
      return warner.keep(
        "misfit",
        text,
        line,
        "lies on the next day",
        "Join it to its date with timestamp (--ts DATE,TIME)",
      );
    },
  };
}

/** Reads a count of seconds or milliseconds since 1970, whose fraction is kept digit for digit. */
export function epochReader(digitsPerUnit: number, zone: Zone = UTC): ColumnReader {
  return {
    read(text) {
      const [, sign, whole, fraction = ""] = /^(-?)(\d{1,19})(?:[.,](\d+))?$/.exec(text) ?? [];
      if (whole === undefined || /[1-9]/.test(fraction.slice(digitsPerUnit))) return undefined;
      const nanos = BigInt(`${sign!}${whole}${fraction.slice(0, digitsPerUnit).padEnd(digitsPerUnit, "0")}`);
      return atEpochNanos(nanos, zone);
    },
  };
}
