import { isValueHeader } from "../../header/column-names";
import { findColumn, keysIn } from "../../header/find-column";
import { says } from "../../header/vocabulary";
import { namingWords } from "../../header/words";
import { numberCell } from "../cells/number-cell";
import { gapsWith } from "../cells/words";
import type { NamedRoles, SheetSettings } from "../settings";
import type { Facts, ReadAs } from "./cell-rules";
import type { HeadedColumn } from "./columns";

// A sheet that is read for a history gives its columns their roles first, and these decide how some cells are typed.

/**
 * `timePart` is a column that `ts` names after its first, and `maybeTime` one that has the header of such a column.
 * `maybePoint` has a header of names, beside one of values.
 */
export type Role = "ts" | "timePart" | "maybeTime" | "point" | "maybePoint" | "val";

type Heading = Pick<HeadedColumn, "name" | "header" | "unit">;

const headsNames = ({ header, unit }: Heading): boolean =>
  unit === undefined && says(namingWords(header), "point", "owner", "pointId");

/** The role of each column, by the options and the headers. */
export function rolesOf(columns: readonly Heading[], named: NamedRoles): (Role | undefined)[] {
  const [ts = [], point = [], val = []] = [named.ts, named.point, named.val].map((texts) =>
    texts.flatMap((text) => keysIn(columns, text)).map((key) => findColumn(columns, key)),
  );
  const hasValues = columns.some(({ header, unit }) => isValueHeader(header, unit));
  const wordsAt = (at: number): string => namingWords(columns[at]?.header ?? "");
  const headsClock = (at: number): boolean =>
    (says(wordsAt(at), "hour", "timeOfDay", "period") && !says(wordsAt(at), "hours")) ||
    (says(wordsAt(at), "minute", "second") && says(wordsAt(at - 1), "hour", "minute"));
  return columns.map((column, at) => {
    if (ts.includes(column)) return column === ts[0] ? "ts" : "timePart";
    if (point.includes(column)) return "point";
    // A history that was saved as CSV has its series under `v0`, `v1` and so on.
    if (val.includes(column) || (columns[0]!.header === "ts" && /^v\d+$/.test(column.header))) return "val";
    if (headsClock(at)) return "maybeTime";
    return hasValues && point.length === 0 && headsNames(column) ? "maybePoint" : undefined;
  });
}

/** Whether a column's role keeps its cells as they are written: the points `1.1` and `1.10`, or the time `8.50`. */
export function keepsSpelling({ column, evidence }: Facts, reading: ReadAs): boolean {
  const hasFractions = reading === "number" && evidence.onlyWith["."] + evidence.onlyWith[","] > 0;
  switch (column.role) {
    case "point":
      return reading !== "ref";
    // `14.10` is a day and its month.
    case "ts":
      return hasFractions && Math.max(...evidence.labels.fractionLengths) <= 2;
    case "timePart":
      return hasFractions || (reading === "date" && evidence.labels.triples.count > 0);
    // `Signal` and `Room` may also head what was measured, so there it takes `1.1` beside `1.10`.
    case "maybePoint":
      return (
        hasFractions && (evidence.labels.counting.count > 0 || says(namingWords(column.header), "surePoint"))
      );
    default:
      return false;
  }
}

/** The settings for one column. A number that stands for a missing sample, such as 0, may well be an hour. */
export function settingsFor({ role }: HeadedColumn, settings: SheetSettings): SheetSettings {
  if (role !== "ts" && role !== "timePart" && role !== "maybeTime") return settings;
  const na = settings.na.filter((word) => !numberCell(word.trim()));
  return { ...settings, na, gapOf: gapsWith(na) };
}

/** Whether a table may have a row for each point. Its columns of values then have no one kind. */
export const mayBeLongLog = (columns: readonly { column: HeadedColumn; reading: string }[]): boolean =>
  columns.some(({ column, reading }) => reading === "str" || reading === "ref" || headsNames(column));
