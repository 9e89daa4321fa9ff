import { numberCell } from "../cells/number-cell";
import { intervalStart } from "../../clock/spelling/interval";
import { timeCellsOf } from "../../clock/spelling/spellings";
import { LONGEST_TIME } from "../../clock/spelling/time-cell";
import { boolOf, gapOf, TICK, TRUE_FALSE } from "../cells/words";
import type { SheetSettings } from "../settings";

/** A rough type, enough to tell a name from a value. A `measure` is a number with a unit. */
export type CellType = "blank" | "gap" | "text" | "number" | "measure" | "time" | "flag" | "ref";

/** The type of a trimmed cell. */
export type TypeOf = (cell: string) => CellType;

export const isValueType = (type: CellType | undefined): boolean =>
  type !== undefined && type !== "blank" && type !== "gap" && type !== "text";

/** Types cells, with the gaps and the pattern of times that the options add. */
export function cellTyper(settings?: SheetSettings): TypeOf {
  const times = timeCellsOf();
  const pattern = settings?.timeFormat;
  const patterned = pattern === undefined ? undefined : timeCellsOf({ by: "pattern", pattern });
  const isInterval = (cell: string): boolean =>
    cell.length <= LONGEST_TIME &&
    cell.includes(":") &&
    intervalStart(cell, (text) => times.read(text))?.kind === "dateTime";
  return (cell) => {
    if (cell === "") return "blank";
    if (cell === TICK || boolOf(cell, [TRUE_FALSE]) !== undefined) return "flag";
    if (/^@[\w:.~-]+(?: |$)/.test(cell)) return "ref";
    if ((settings?.gapOf ?? gapOf)(cell) !== undefined || /^(?:tb[acd]|nan|\?+)$/i.test(cell)) return "gap";
    if (!/\d/.test(cell)) return "text";
    if (patterned?.read(cell)) return "time";
    const number = numberCell(cell);
    if (number && !number.letter && number.notation !== "brackets") return number.unit ? "measure" : "number";
    return times.read(cell) || isInterval(cell) ? "time" : "text";
  };
}
