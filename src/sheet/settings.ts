import { invalidOption } from "../error/errors";
import { describe, quote } from "../error/show";
import { type Kind, KINDS } from "../value/kinds";
import { illegalUnit } from "../value/num";
import { storedUnit } from "../value/unit/units";
import { findZone, unknownZone, type Zone } from "../value/time/zone";
import type { ReadOptions } from "../error/warning";
import { checkTimeFormat } from "../clock/spelling/pattern-cell";
import { headerUnit } from "../header/unit-spellings";
import { type GapOf, gapsWith } from "./cells/words";

/** The order of month, day and year in a date such as `03/04/24`. */
export type DateOrder = "mdy" | "dmy" | "ymd";
/** The character before a number's fraction. */
export type DecimalMark = "." | ",";
/** What a column can be declared as: a kind, a count since 1970, or a spreadsheet's count of days since 1900. */
export type ColumnKind = Kind | "epochSeconds" | "epochMillis" | "serialDate";

/** How a sheet of cells is read. Each option settles something that is otherwise taken from the file. */
export interface SheetReadOptions extends ReadOptions {
  /** The zone of the timestamps: `New_York` or `America/New_York`. */
  readonly tz?: string;
  /** The order of a date's parts. */
  readonly dateOrder?: DateOrder;
  /** How dates or timestamps are written, as a pattern of `parseDateTime`: `DD.MM.YYYY hh'h'mm`. */
  readonly timeFormat?: string;
  /** The year of the first row, for dates that have none. It counts on past New Year. */
  readonly year?: number;
  /** The decimal mark. */
  readonly decimal?: DecimalMark;
  /** More words or numbers that stand for a missing sample: `["Comm Fail", "-999"]`. */
  readonly na?: string | readonly string[];
  /** The header's line, from 1, or `false` if there is none. */
  readonly header?: number | boolean;
  /** The line of the first row of data, from 1. The lines that it skips go into the meta. */
  readonly dataLine?: number;
  /** The kinds of columns, by tag name or header text: `{ room: "str", flow: "number:cfm" }`. */
  readonly columns?: Readonly<Record<string, ColumnKind | `number:${string}`>>;
  /** A timestamp column, or a date and a time column, to be replaced by a first column `ts`. */
  readonly timestamp?: string | readonly string[];
  /** `false` keeps every cell as its exact text. */
  readonly infer?: boolean;
  /** @internal Columns that are read as text if they are there, by tag name or header. */
  readonly textColumns?: readonly string[];
}

/** An entry of the `columns` option. */
export interface Declaration {
  readonly kind: ColumnKind;
  readonly unit?: string;
}

/** The options, checked. */
export interface SheetSettings {
  readonly zone: Zone | undefined;
  readonly dateOrder: DateOrder | undefined;
  readonly timeFormat: string | undefined;
  readonly year: number | undefined;
  readonly decimal: DecimalMark | undefined;
  /** The words of the `na` option. */
  readonly na: readonly string[];
  readonly gapOf: GapOf;
  readonly header: number | boolean | undefined;
  readonly dataLine: number | undefined;
  readonly columns: ReadonlyMap<string, Declaration>;
  readonly timestamp: string | readonly string[] | undefined;
  readonly infer: boolean;
  readonly textColumns: readonly string[];
}

const COLUMN_KINDS: readonly ColumnKind[] = [...KINDS, "epochSeconds", "epochMillis", "serialDate"];

const isLine = (given: number): boolean => Number.isInteger(given) && given >= 1;

/** Checks the options of a reader before any input is read. */
export function sheetSettingsOf(options: SheetReadOptions): SheetSettings {
  const { tz, header, dataLine, timestamp, timeFormat, year } = options;
  const zone = typeof tz === "string" ? findZone(tz) : undefined;
  if (tz !== undefined && !zone) throw invalidOption(unknownZone(tz));
  if (header !== undefined && typeof header !== "boolean" && !isLine(header)) {
    throw invalidOption(`header must be a line number from 1, or false, not ${describe(header)}`);
  }
  if (dataLine !== undefined && !(isLine(dataLine) && dataLine > Number(header ?? 0))) {
    const least = header ? "a line after the header" : "a line number from 1";
    throw invalidOption(`dataLine must be ${least}, not ${describe(dataLine)}`);
  }
  if (year !== undefined && !(Number.isInteger(year) && year >= 1000 && year <= 9999))
    throw invalidOption(`year must be a number of four digits, not ${describe(year)}`);
  if (timeFormat !== undefined) checkTimeFormat(timeFormat);
  if (timestamp !== undefined && ![timestamp].flat().every((name) => typeof name === "string")) {
    throw invalidOption(`timestamp must name one or two columns, not ${describe(timestamp)}`);
  }
  return {
    zone,
    dateOrder: oneOf("dateOrder", options.dateOrder, ["mdy", "dmy", "ymd"]),
    timeFormat,
    year,
    decimal: checkedDecimal(options.decimal),
    na: naWordsOf(options.na ?? []),
    gapOf: gapsWith(naWordsOf(options.na ?? [])),
    header,
    dataLine,
    columns: new Map(
      Object.entries(options.columns ?? {}).map(([name, kind]) => [name, declarationOf(name, kind)]),
    ),
    timestamp,
    textColumns: options.textColumns ?? [],
    infer: oneOf("infer", options.infer, [true, false]) ?? true,
  };
}

/** A `decimal` option, for reading or writing. */
export function checkedDecimal(given: DecimalMark | undefined): DecimalMark | undefined {
  return oneOf("decimal", given, [".", ","]);
}

function naWordsOf(given: unknown): string[] {
  return [given].flat().map((word: unknown) => {
    if (typeof word === "number" || (typeof word === "string" && word.trim() !== "")) return String(word);
    throw invalidOption(`na must be words that stand for a missing sample, not ${describe(word)}`);
  });
}

function oneOf<T>(name: string, given: T | undefined, choices: readonly T[]): T | undefined {
  if (given === undefined || choices.includes(given)) return given;
  throw invalidOption(`${name} must be ${choices.map(describe).join(" or ")}, not ${describe(given)}`);
}

function declarationOf(name: string, given: unknown): Declaration {
  const [word = "", spelling] = typeof given === "string" ? given.split(/:(.*)/s) : [];
  const kind = COLUMN_KINDS.find((each) => each.toLowerCase() === word.toLowerCase());
  if (!kind) {
    throw invalidOption(
      `${describe(given)}, given for the column ${quote(name)}, is not one of ${COLUMN_KINDS.join(", ")}`,
    );
  }
  if (spelling === undefined) return { kind };
  if (kind !== "number")
    throw invalidOption(`The column ${quote(name)} is a ${kind}, and only a number has a unit`);
  const unit = headerUnit(spelling) ?? storedUnit(spelling);
  if (unit === undefined) throw invalidOption(illegalUnit(spelling));
  return { kind, unit };
}
