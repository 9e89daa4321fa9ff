import { columnAs, option, type Phrase, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { Notice } from "../../error/warning";
import { headerUnit, twoMeaningsOf } from "../../value/unit/unit-spellings";
import { extentOf } from "../rows";
import type { SheetSettings } from "../settings";
import type { Facts } from "./cell-rules";
import type { Doubt } from "./labels";
import type { ColumnPlan, Plan } from "./plan";

/** The warnings that concern no one cell. */
export function planWarnings(
  { layout, columns }: Plan,
  { timeFormat, timestamp, roles }: SheetSettings,
): Notice[] {
  const line = layout.headerLine ?? 1;
  const warnings: Notice[] = [];
  const warn = (code: Notice["code"], { name, cell }: ColumnPlan, message: Phrase): void =>
    void warnings.push({ code, message, line, col: name, column: cell + 1 });

  // Values after the last name may be a row that has shifted in a file whose lines were all padded.
  const named = extentOf(layout.headers);
  const nameless = columns.find(({ cell }) => cell >= named);
  if (nameless && layout.headerLine) {
    const message = `Column ${nameless.name} has values but no header. ${layout.delimiter === undefined ? "Give it one, or clear its cells" : "If a row's cells have shifted, put quotes around the cell that holds the delimiter"}`;
    warn("nameless-column", nameless, message);
  }
  for (const column of columns) {
    if (column.mayBeSerials) {
      const message = phrase`Column ${column.name} has numbers. If they count a spreadsheet's days, say so with ${columnAs(column.name, "serialDate")}`;
      warnings.push({
        code: "serial",
        message,
        line,
        col: column.name,
        column: column.cell + 1,
        isHint: true,
      });
    }
    const says = column.unitText && twoMeaningsText(column.unitText, column.name);
    if (says) warn("unit", column, phrase`In column ${column.name}, ${quote(column.unitText)} ${says}`);
  }
  if (timeFormat !== undefined && !columns.some(({ timeSpelling }) => timeSpelling.by === "pattern")) {
    const orName =
      (timestamp ?? roles?.ts[0])
        ? ""
        : phrase`, or name its column with ${option(roles ? "ts" : "timestamp")}`;
    const message = phrase`No column is written as ${quote(timeFormat)}. Correct ${option("timeFormat")}${orName}`;
    warnings.push({ code: "time-format", message, line });
  }
  return warnings;
}

function twoMeaningsText(spelling: string, name: string): Phrase | undefined {
  const [thousand, million] = twoMeaningsOf(spelling) ?? [];
  if (thousand === undefined) return undefined;
  const unit = headerUnit(spelling);
  const read = unit ? `It was read as ${unit}` : "The numbers were given no unit";
  return phrase`has an M, which is a thousand to some and a million to others. ${read}. Name the unit with ${columnAs(name, `number:${thousand}`, `number:${million!}`)}`;
}

/** The doubt about cells such as `500 MBtu`, unless an option names their unit. */
export function twoMeaningsDoubt({ column, evidence: { twoMeanings: example } }: Facts): Doubt | undefined {
  const says =
    example && !column.declared?.unit && twoMeaningsText(example.replace(/^.*\d\s*/, ""), column.name);
  return says ? { code: "unit", example, says } : undefined;
}
