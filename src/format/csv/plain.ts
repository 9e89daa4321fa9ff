import { UnitError } from "../../error/errors";
import { warnerOf } from "../../error/warning";
import type { GridHead } from "../../grid/head";
import { isKind, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { isoText } from "../../value/time/zoned-date-time";
import { distinctNames, seriesHeader, withUnit } from "../flat/names";
import { type ColumnSurvey, mixedNotice, type Survey, type SurveyOptions, unitsText } from "../flat/survey";

// CSV that pandas, DuckDB and Postgres read as it is.

/** The headers, with their units. A column whose units do not convert to one is an error. */
export function plainHeaders(head: GridHead, { columns }: Survey): string[] {
  const stray = columns.find(({ strayUnit }) => strayUnit);
  if (stray)
    throw new UnitError(`${unitsText(stray)![0]}. Plain CSV has one unit for a column: leave that one out`);
  return distinctNames(columns.map(({ col, unit }) => withUnit(seriesHeader(head, col), unit)));
}

/** The value that stands for another in plain CSV. NA has none. */
export function plainVal(val: Val, column: ColumnSurvey): Val | undefined {
  if (isKind(val, "number")) return num(column.bare(val));
  if (isKind(val, "dateTime")) return isoText(val);
  if (isKind(val, "marker")) return true;
  if (isKind(val, "ref")) return val.id;
  return isKind(val, "na") ? undefined : val;
}

export function warnOfText({ columns }: Survey, options: SurveyOptions): void {
  const notice = mixedNotice(columns, "other tools will read it as text");
  if (notice) warnerOf(options)(notice);
}
