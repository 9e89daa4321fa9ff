import { WallReader } from "../../clock/read/wall-reader";
import { timeCellsOf } from "../../clock/spelling/spellings";
import { askFor, phrase } from "../../error/phrase";
import { DAY_MS } from "../../value/time/calendar";
import { PlainDate } from "../../value/time/plain-date";
import { PlainTime } from "../../value/time/plain-time";
import { CHECKED } from "../../value/value";
import type { ColumnPlan } from "../plan/plan";
import type { SheetSettings } from "../settings";
import type { ColumnReader, ColumnWarner } from "./column-reader";

export function dateReader(plan: ColumnPlan, warner: ColumnWarner, settings: SheetSettings): ColumnReader {
  const walls = new WallReader(plan, settings);
  return {
    read(text, line) {
      const cell = walls.cells.read(text);
      const day = cell?.kind === "date" ? walls.dayOf(cell) : undefined;
      if (day && "why" in day) return warner.keep(day, text, line);
      if (day) warner.seeYear(day.year, text, line);
      return day && new PlainDate(CHECKED, day.year, day.month, day.day);
    },
  };
}

const NEXT_DAY = {
  code: "misfit",
  why: "lies on the next day",
  advice: () => phrase`Join it to its date with ${askFor("timestamp")}`,
} as const;

export function timeReader(plan: ColumnPlan, warner: ColumnWarner): ColumnReader {
  const timeCells = timeCellsOf(plan.timeSpelling);
  return {
    read(text, line) {
      const cell = timeCells.read(text);
      if (cell?.kind !== "time") return undefined;
      if (cell.seconds * 1000 < DAY_MS) return new PlainTime(CHECKED, cell.seconds, cell.nanos);
      return plan.leavesMisfits ? undefined : warner.keep(NEXT_DAY, text, line);
    },
  };
}
