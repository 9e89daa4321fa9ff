import { isValueHeader } from "../../header/column-names";
import { findColumn, keysIn } from "../../header/find-column";
import { says } from "../../header/vocabulary";
import { namingWords } from "../../header/words";
import type { NamedRoles } from "../settings";
import type { Facts, ReadAs } from "./cell-rules";
import type { HeadedColumn } from "./columns";

// A sheet that is read for a history gives its columns their roles first, and these decide how some cells are typed.

/** `timePart` is a column that `ts` names after its first. `maybePoint` has a header of names, beside one of values. */
export type Role = "ts" | "timePart" | "point" | "maybePoint" | "val";

type Heading = Pick<HeadedColumn, "name" | "header" | "unit">;

const headsNames = ({ header, unit }: Heading): boolean =>
  unit === undefined && says(namingWords(header), "point", "owner", "pointId");

/** The role of each column, by the options and the headers. */
export function rolesOf(columns: readonly Heading[], named: NamedRoles): (Role | undefined)[] {
  const [ts = [], point = [], val = []] = [named.ts, named.point, named.val].map((texts) =>
    texts.flatMap((text) => keysIn(columns, text)).map((key) => findColumn(columns, key)),
  );
  const hasValues = columns.some(({ header, unit }) => isValueHeader(header, unit));
  return columns.map((column) => {
    if (ts.includes(column)) return column === ts[0] ? "ts" : "timePart";
    if (point.includes(column)) return "point";
    if (val.includes(column)) return "val";
    return hasValues && point.length === 0 && headsNames(column) ? "maybePoint" : undefined;
  });
}

/** Whether a column's role keeps its cells as they are written: the points `1.1` and `1.10`, or the time `8.50`. */
export function keepsSpelling({ column, evidence }: Facts, reading: ReadAs, all: readonly Facts[]): boolean {
  const hasFractions = reading === "number" && evidence.onlyWith["."] + evidence.onlyWith[","] > 0;
  switch (column.role) {
    case "point":
      return reading !== "ref";
    case "timePart":
      return hasFractions || (reading === "date" && evidence.labels.triples.count > 0);
    case "maybePoint": {
      // `Signal` and `Room` may also head what was measured, so the rows must show that they are of several points.
      const isOnlyOne = all.every((each) => each.column === column || each.column.role !== "maybePoint");
      const timesRepeat = all.some(({ times }) => times.hasRepeats && times.kind !== "date");
      const { counting, hasRepeats } = evidence.labels;
      return (
        hasFractions &&
        (counting.count > 0 ||
          (isOnlyOne && timesRepeat && hasRepeats && evidence.labels.distinct * 2 <= evidence.cells))
      );
    }
    default:
      return false;
  }
}

/** Whether a table may have a row for each point. Its columns of values then have no one kind. */
export const mayBeLongLog = (columns: readonly { column: HeadedColumn; reading: string }[]): boolean =>
  columns.some(({ column, reading }) => reading === "str" || reading === "ref" || headsNames(column));
