import type { PackedColumn } from "../../grid/columns/column";
import type { Grid } from "../../grid/grid";
import { rowLayout } from "../../grid/row-layout";
import { writtenHeader } from "../../header/column-names";
import { TICK } from "../../sheet/cells/words";
import { quoteCell } from "../../sheet/rows";
import type { DecimalMark } from "../../sheet/settings";
import { LF } from "../../text/chars";
import { guardText, hasInnerFormula, isRiskyDis } from "../../text/formula-guard";
import { isKind, isList, type Val } from "../../value/kinds";
import { numberText } from "../../value/num";
import type { RowWriter } from "../codec";
import { Survey, type SurveyOptions } from "../flat/survey";
import { ByteWriter } from "../io/byte-writer";
import { writeWhole } from "../io/in-memory";
import { ColumnWriter, lineWriter, type Spelling, spellingOf } from "../io/write-block";
import { oneOf } from "../option-table";
import { writeVal, zincSpelling } from "../zinc/write";
import { checkedDelimiter } from "./options";
import { plainHeaders, plainVal, warnOfText } from "./plain";

/** How CSV is written. */
export interface CsvWriteOptions extends SurveyOptions {
  /** One character, or `tab`. Default: a comma. */
  readonly delimiter?: string;
  /** The decimal mark of numbers. Default: a dot. */
  readonly decimal?: DecimalMark;
  /** `false` leaves the header out. */
  readonly header?: boolean;
  /** Writes numbers without their units. */
  readonly stripUnits?: boolean;
  /**
   * For pandas, DuckDB and Postgres: timestamps without a zone's name, bare numbers with their unit in the header, NA as
   * an empty cell, a marker as `true` and a Ref as its id. A column of several units is converted to its first.
   */
  readonly plain?: boolean;
  /** Starts with a byte-order mark, which Excel needs to read UTF-8. */
  readonly bom?: boolean;
  /** `false` leaves out the `'` that keeps a spreadsheet from running text as a formula. */
  readonly escapeFormulas?: boolean;
}

const NEEDS_QUOTES = /["\r\n]|^\s|\s$/;
/** Where there is little else to go by, a reader could take any of these for the delimiter. */
const ANY_DELIMITER = /[,;\t|]/;

/** Writes a grid's header, and returns what writes its rows. */
export function csvWriter(head: Grid, out: ByteWriter, options: CsvWriteOptions): RowWriter {
  const delimiter = checkedDelimiter(options.delimiter ?? ",");
  if (options.decimal !== undefined) oneOf(".", ",").check!(options.decimal, "decimal");
  const hasZincNumbers = options.decimal !== "," && !options.stripUnits;
  const survey = options.plain ? (options.survey ?? new Survey(head)) : undefined;
  const headers = survey ? plainHeaders(head, survey) : head.cols.map(writtenHeader);
  const lastCol = head.cols.length - 1;
  let isFirst = true;
  const writeCell = (cell: string, quotesAnyDelimiter: boolean): void => {
    // At the start of a file, `sep=;` would name the delimiter. Readers trim the space that prevents this.
    const text = isFirst && /^sep=.?$/is.test(cell) ? " " + cell : cell;
    isFirst = false;
    const needsQuotes =
      NEEDS_QUOTES.test(text) ||
      text.includes(delimiter) ||
      (ANY_DELIMITER.test(text) && (quotesAnyDelimiter || hasInnerFormula(text)));
    // A blank line would not be a row.
    out.text(needsQuotes || (text === "" && lastCol === 0) ? quoteCell(text) : text);
  };
  const writeDelimiters = (count: number): void =>
    delimiter < "\x80" ? out.repeat(delimiter.charCodeAt(0), count) : out.text(delimiter.repeat(count));

  if (options.bom) out.text("\ufeff");
  if (options.header !== false) {
    headers.forEach((header, index) => {
      writeDelimiters(index === 0 ? 0 : 1);
      writeCell(cellText(header, options), true);
    });
    out.byte(LF);
  }

  // The fast path for most cells of a history, which saves a string each. They never hold one of the usual delimiters.
  const isUsual = ANY_DELIMITER.test(delimiter);
  const isBareZinc = (val: Val): boolean =>
    isUsual && (isKind(val, "dateTime") || (hasZincNumbers && isKind(val, "number")));
  const writeAny = (val: Val): void =>
    isBareZinc(val) ? writeVal(val, out) : writeCell(cellText(val, options), lastCol === 0);
  const plainWriters = survey?.columns.map((column) => (given: Val): void => {
    const val = plainVal(given, column);
    if (val === undefined) return lastCol === 0 ? writeCell("", false) : undefined;
    // Other tools do not know `INF`.
    if (isKind(val, "number") && Math.abs(val.value) === Infinity) return writeCell(String(val.value), false);
    writeAny(val);
  });
  const spellingIn = (column: PackedColumn, col: number): Spelling | undefined => {
    if (column.kind === "bool") return spellingOf("false", "true");
    if (survey) {
      const { unit, bareUnit } = survey.columns[col]!;
      const isAsItIs = column.kind === "dateTime" || (hasZincNumbers && (column.unit ?? bareUnit) === unit);
      return isAsItIs ? spellingOf("", "") : undefined;
    }
    return column.kind === "dateTime" || hasZincNumbers ? zincSpelling(column) : undefined;
  };
  const slotsOf = rowLayout(head.colNames);
  return {
    block: (block) =>
      isUsual && lastCol > 0 && !isFirst
        ? lineWriter(
            block,
            head.colNames,
            (column, col) =>
              new ColumnWriter(column, spellingIn(column, col), plainWriters?.[col] ?? writeAny),
            out,
            delimiter.charCodeAt(0),
          )
        : undefined,
    row(row) {
      let col = 0;
      for (const slot of slotsOf(row)) {
        writeDelimiters(slot.col - col);
        col = slot.col;
        (plainWriters?.[col] ?? writeAny)(row.vals[slot.index]!);
      }
      if (lastCol === 0 && row.size === 0) writeCell("", false);
      writeDelimiters(lastCol - col);
      out.byte(LF);
    },
    end: () => survey && warnOfText(survey, options),
  };
}

/** A value as the text of its cell. */
export function cellText(val: Val, options: CsvWriteOptions): string {
  const guards = options.escapeFormulas !== false;
  if (typeof val === "string") return guards ? guardText(val) : val;
  if (typeof val === "boolean") return String(val);
  if (isList(val) || val.kind === "dict" || val.kind === "grid") {
    const zinc = new ByteWriter();
    writeVal(val, zinc);
    return zinc.takeText();
  }
  switch (val.kind) {
    case "marker":
      return TICK;
    case "uri":
      return cellText(val.value, options);
    case "ref":
      return val.dis === undefined
        ? `@${val.id}`
        : `${guards && isRiskyDis(val.dis) ? "'" : ""}@${val.id} ${val.dis}`;
    case "number": {
      const text = options.stripUnits ? numberText(val.value) : val.toString();
      return options.decimal === "," ? text.replace(/(?<=^-?\d+)\./, ",") : text;
    }
    default:
      return val.toString();
  }
}

/**
 * Writes a grid as CSV in Haystack's mapping. Text that a spreadsheet would run as a formula gets a leading `'`,
 * which `readCsv` takes off again.
 *
 * @example
 * writeCsv(toGrid([{ dis: "AHU-1", equip: MARKER }]), { bom: true });
 */
export function writeCsv(grid: Grid, options?: CsvWriteOptions): string {
  return writeWhole(csvWriter, grid, options);
}
