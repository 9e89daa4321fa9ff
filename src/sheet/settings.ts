import type { DateOrder } from "../clock/spelling/date-text";
import { invalidOption } from "../error/errors";
import { describe, quote } from "../error/show";
import type { ReadOptions } from "../error/warning";
import { type Kind, KINDS, type Val } from "../value/kinds";
import { illegalUnit } from "../value/num";
import type { Zone } from "../value/time/zone";
import { headerUnit } from "../value/unit/unit-spellings";
import { storedUnit } from "../value/unit/units";
import type { GapOf } from "./cells/words";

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
  readonly textColumns?: readonly string[] | undefined;
  /** @internal Says that the sheet is read for a history, and which columns the caller has named. */
  readonly roles?: NamedRoles | undefined;
}

/** The columns of a history's times, names and values, by tag name or header. */
export type NamedRoles = Readonly<Record<"ts" | "point" | "val", readonly string[]>>;

/** An entry of the `columns` option. */
export interface Declaration {
  readonly kind: ColumnKind;
  readonly unit?: string;
}

/** The options, checked. */
export interface SheetSettings extends Omit<SheetReadOptions, "tz" | "columns"> {
  readonly tz?: Zone | undefined;
  readonly delimiter?: string | undefined;
  readonly na: readonly string[];
  readonly columns: ReadonlyMap<string, Declaration>;
  readonly infer: boolean;
  /** Knows the words of `na` too. */
  readonly gapOf: GapOf;
  /** Reads a cell that is written in Zinc, such as a list. */
  readonly parseLiteral: (text: string) => Val | null;
}

const COLUMN_KINDS: readonly ColumnKind[] = [...KINDS, "epochSeconds", "epochMillis", "serialDate"];

/** The `columns` option, checked. */
export function declarationsOf(given: unknown): Map<string, Declaration> {
  return new Map(Object.entries(given ?? {}).map(([name, kind]) => [name, declarationOf(name, kind)]));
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
