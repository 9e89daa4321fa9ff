import type { Dict } from "../../../dict/dict";
import { overLimit } from "../../../error/limits";
import type { Grid } from "../../../grid/grid";
import type { GridHead } from "../../../grid/head";
import { rowLayout } from "../../../grid/row-layout";
import type { Val } from "../../../value/kinds";
import { PIECE_SIZE, type RowWriter } from "../../codec";
import { ByteWriter } from "../../io/byte-writer";
import { checkedGrid, writeRows } from "../../io/in-memory";
import { TICK } from "../../../sheet/cells/words";
import { lettersOf, MAX_SHEET_ROWS } from "../address";
import { escapedCell } from "../package/escapes";
import { MAX_UNPACKED_BYTES } from "../package/faults";
import { asText, type Cell, cellOfVal, textCell } from "./cells";
import {
  fixedParts,
  SHEET_PATH,
  sheetEnd,
  sheetStart,
  STYLES_PATH,
  WORKBOOK_PATH,
  workbookXml,
} from "./parts";
import { HEADER_STYLE, type Look, Styles } from "./styles";
import { zipInto } from "./zip-into";

const LONGEST_CELL = 32_767;
/** Excel shows a longer text in the format for text as `####`. */
const LONGEST_AS_TEXT = 255;
/** The widths are those of so many first rows. */
const MEASURED_ROWS = 1000;
const [NARROWEST, WIDEST, WIDEST_HEADER] = [8, 60, 36];
/** Room for a header's filter button, and for letters that are wider than a digit. */
const [BUTTON, SPARE] = [4, 1.1];
const TOO_MANY_ROWS = "A sheet holds up to 1,048,575 rows under its header. Write a part of the grid, or CSV";

/**
 * Writes a grid as an Excel workbook of one sheet. Numbers and dates are real ones, with their unit or zone as their
 * format, and text is never a formula.
 *
 * @example
 * await writeFile("model.xlsx", writeXlsx(model));
 */
export function writeXlsx(grid: Grid): Uint8Array {
  if (checkedGrid(grid).size >= MAX_SHEET_ROWS) throw overLimit(TOO_MANY_ROWS);
  const out = new ByteWriter();
  const rows = xlsxWriter(grid, out);
  writeRows(rows, grid, out, Infinity).next();
  rows.end?.();
  return out.take();
}

function formatOf(cell: Cell): string {
  if (cell.type === "number") return cell.format;
  return cell.type === "text" && cell.value.length <= LONGEST_AS_TEXT ? "@" : "General";
}

function lookOf({ type, value, width }: Cell): Look {
  if (type === "b" || value === TICK) return "centred";
  return type === "text" && (width > WIDEST || value.includes("\n")) ? "wrapped" : "";
}

export function xlsxWriter(head: GridHead, out: ByteWriter): RowWriter {
  const zip = zipInto(out);
  const add = (path: string, text: string): void =>
    zip.start(path).push(new TextEncoder().encode(text), true);
  for (const [path, text] of Object.entries(fixedParts())) add(path, text);
  const sheet = zip.start(SHEET_PATH);
  const xml = new ByteWriter();
  const styles = new Styles();
  const letters = head.cols.map((_, col) => lettersOf(col));
  const slotsOf = rowLayout(head.colNames);
  let first: Dict[] | undefined = [];
  let [line, size] = [1, 0];

  const flush = (isLast: boolean): void => {
    // The small parts need room too.
    if ((size += xml.length) > MAX_UNPACKED_BYTES - PIECE_SIZE * 2)
      throw overLimit(
        "The workbook would pass the limit of 1 GiB unpacked. Write a part of the grid, or CSV",
      );
    sheet.push(xml.take(), isLast);
  };

  function writeCell(col: number, cell: Cell, style: number): void {
    const start = `<c r="${letters[col]!}${line}" s="${style}"`;
    if (cell.type !== "text")
      return xml.text(
        `${start}${cell.type === "number" ? "" : ` t="${cell.type}"`}><v>${cell.value}</v></c>`,
      );
    if (cell.value.length > LONGEST_CELL)
      throw overLimit(
        `Row ${line - 1} has ${cell.value.length.toLocaleString("en")} characters in the column ${head.colNames[col]!}, and a cell holds up to 32,767. Leave the column out, or write CSV`,
      );
    xml.text(`${start} t="inlineStr"><is><t xml:space="preserve">${escapedCell(cell.value)}</t></is></c>`);
  }

  function writeVal(col: number, val: Val, cell = cellOfVal(val)): void {
    const style = styles.indexOf(formatOf(cell), lookOf(cell), cell.type === "text" && cell.isQuoted);
    if (style === undefined) writeVal(col, val, asText(val));
    else writeCell(col, cell, style);
  }

  function writeRow(row: Dict): void {
    if (++line > MAX_SHEET_ROWS) throw overLimit(TOO_MANY_ROWS);
    xml.text(`<row r="${line}">`);
    for (const { col, index } of slotsOf(row)) writeVal(col, row.vals[index]!);
    xml.text("</row>");
    if (xml.length >= PIECE_SIZE) flush(false);
  }

  function writeStart(rows: readonly Dict[]): void {
    first = undefined;
    const headers = head.cols.map(({ dis, name }) => textCell(dis.trim() === "" ? name : dis, false));
    const widths = headers.map(({ width }) => Math.max(NARROWEST, Math.min(width, WIDEST_HEADER) + BUTTON));
    for (const row of rows)
      for (const { col, index } of slotsOf(row))
        widths[col] = Math.max(widths[col]!, Math.min(cellOfVal(row.vals[index]!).width, WIDEST) + 1);
    xml.text(`${sheetStart(widths.map((width) => Math.ceil(width * SPARE)))}<row r="1">`);
    headers.forEach((cell, col) => writeCell(col, cell, HEADER_STYLE));
    xml.text("</row>");
    rows.forEach(writeRow);
  }

  return {
    row(row) {
      if (!first) writeRow(row);
      else if (first.push(row) === MEASURED_ROWS) writeStart(first);
    },
    end() {
      if (first) writeStart(first);
      const filtered = letters.length > 0 ? `A1:${letters.at(-1)!}${line}` : undefined;
      xml.text(sheetEnd(filtered));
      flush(true);
      add(STYLES_PATH, styles.toXml());
      add(WORKBOOK_PATH, workbookXml(filtered));
      zip.end();
    },
  };
}
