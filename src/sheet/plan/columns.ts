import type { DateOrder } from "../../clock/spelling/date-text";
import { headerZone, type ZoneText } from "../../clock/spelling/zone-text";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { distinctNames, type Heading, headingsOf } from "../../header/column-names";
import { findColumn, keysIn, requiredColumn } from "../../header/find-column";
import { scaledUnit } from "../../header/multiplier";
import { spelledOrder, type Subject, subjectOf } from "../../header/subject";
import { num } from "../../value/num";
import { headerUnit } from "../../value/unit/unit-spellings";
import type { Layout } from "../layout/layout";
import { type Cells, isBlank, type Known } from "../rows";
import type { Declaration, SheetSettings } from "../settings";
import { type Role, rolesOf } from "./history-roles";

/** A column as the header and the options give it, before its cells are seen. */
export interface HeadedColumn extends Heading {
  /** The cell of a row that it takes its text from, counted from 0. */
  readonly cell: number;
  /** The cell with the time of day, if the `timestamp` option joins two. */
  readonly timeCell?: number | undefined;
  readonly declared?: Declaration | undefined;
  readonly zone?: ZoneText | undefined;
  /** Whether it is the `ts` that the `timestamp` option makes. */
  readonly isJoined?: boolean;
  readonly subject?: Subject | undefined;
  /** The order of dates that the header's lines spell out. */
  readonly order?: DateOrder | undefined;
  /** What the header's other lines say of it, above its name and below. */
  readonly group?: string | undefined;
  readonly detail?: string | undefined;
  /** Whether it came with a table under the first. */
  readonly isLater?: boolean | undefined;
  /** What it is for, if the sheet is read for a history. */
  readonly role?: Role | undefined;
}

/** Whether a column's name asks for Refs. */
export const isRefTag = (name: string): boolean => name === "id" || name.endsWith("Ref");

/** A midnight that a spreadsheet leaves in a column of dates. */
const MIDNIGHT = /[ T](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?AM)$/i;

const DATE_LENGTH = "2024-05-01".length;

/** The columns of a table, in the order of the grid. */
export function columnsOf(layout: Layout, settings: SheetSettings): HeadedColumn[] {
  const headings = layout.headerLine
    ? headingsOf(layout.headers)
    : layout.headers.map((_, cell) => namelessColumn(cell));
  const names = distinctNames(headings.map((heading) => heading.name));
  const plain = new Set(
    layout.notes.flatMap(({ group, detail }, cell) => (detail ? [] : `${headings[cell]?.header}\n${group}`)),
  );
  const named = headings.map(({ header, unit }, cell) => ({ header, unit, name: names[cell]! }));
  const texts = new Set(settings.textColumns?.map((key) => findColumn(named, key)));
  const roles = settings.roles ? rolesOf(named, settings.roles) : [];
  const columns = headings.map((heading, cell): HeadedColumn => {
    const { header } = heading;
    const { unitText: ownUnit, group, detail, format = "" } = layout.notes[cell] ?? {};
    // Under one name, the column without a detail holds the samples, and the others their quality or the like.
    const isAboutAnother = detail !== undefined && plain.has(`${header}\n${group}`);
    const unitText = ownUnit ? scaledUnit(header, ownUnit) : isAboutAnother ? undefined : heading.unitText;

    return {
      header,
      name: names[cell]!,
      unit: unitText && headerUnit(unitText),
      unitText,
      cell,
      zone: headerZone(header) ?? headerZone(format),
      role: roles[cell],
      isLater: cell >= (layout.later?.firstWidth ?? Infinity),
      declared: texts.has(named[cell]) ? { kind: "str" } : undefined,
      subject: format ? "time" : subjectOf(header),
      order: spelledOrder(`${header} ${format}`),
      group,
      detail,
    };
  });
  const parts = timestampParts(columns, settings);
  for (const [key, declared] of settings.columns) {
    const ts = key === "ts" ? (parts[0] ?? columns.find(({ role }) => role === "ts")) : undefined;
    const column = ts ?? requiredColumn(columns, "columns", key);
    columns[column.cell] = {
      ...column,
      declared,
      ...(declared.unit && { unit: declared.unit, unitText: undefined }),
    };
  }
  return parts.length > 0
    ? withTimestamp(
        columns,
        parts.map((part) => columns[part.cell]!),
      )
    : columns;
}

/** A column of a table that has no header. */
export function namelessColumn(cell: number): HeadedColumn {
  return { header: "", name: `v${cell}`, unit: undefined, unitText: undefined, cell };
}

/** A column's text in a row. */
export function textOf({ cell, timeCell }: HeadedColumn, cells: Cells): string {
  const text = cell < cells.length ? cells[cell]! : "";
  if (timeCell === undefined) return text;
  const time = cells[timeCell] ?? "";
  if (isBlank(time)) return text;
  // A workbook may hold one timestamp in both cells, and show a part of it in each.
  if (cells.known && time.length > DATE_LENGTH && time.startsWith(text.slice(0, DATE_LENGTH) + " "))
    return time;
  return `${text.trim().replace(MIDNIGHT, "")} ${time.trim()}`;
}

/** What the source knows of a column's cell in a row. Under `Reading (kWh)`, padded digits are no code. */
export function knownOf({ cell, timeCell, unit, subject }: HeadedColumn, cells: Cells): Known | undefined {
  const known = timeCell === undefined ? cells.known?.[cell] : undefined;
  const isAmount =
    typeof known === "string" && (unit !== undefined || subject === "quantity") && /^\d{1,15}$/.test(known);
  return isAmount ? num(Number(known)) : known;
}

function timestampParts(columns: readonly HeadedColumn[], { timestamp }: SheetSettings): HeadedColumn[] {
  if (timestamp === undefined) return [];
  const keys = typeof timestamp === "string" ? keysIn(columns, timestamp) : timestamp;
  const parts = keys.map((key) => requiredColumn(columns, "timestamp", key));
  if (parts.length < 1 || parts.length > 2 || parts[0] === parts[1])
    throw invalidOption(phrase`${option("timestamp")} takes one column, or a date column and a time column`);
  return parts;
}

function withTimestamp(columns: readonly HeadedColumn[], parts: readonly HeadedColumn[]): HeadedColumn[] {
  const [date, time] = parts as [HeadedColumn, HeadedColumn?];
  const kind = date.declared?.kind;
  const isCount = kind === "serialDate" || (!time && kind?.startsWith("epoch"));
  const ts: HeadedColumn = {
    header: "ts",
    name: "ts",
    unit: undefined,
    unitText: undefined,
    isJoined: true,
    order: date.order,
    cell: date.cell,
    timeCell: time?.cell,
    declared: isCount ? date.declared : { kind: "dateTime" },
    zone: time?.zone ?? date.zone,
  };
  const all = [ts, ...columns.filter((column) => !parts.includes(column))];
  const names = distinctNames(all.map((column) => column.name));
  return all.map((column, index) => ({ ...column, name: names[index]! }));
}
