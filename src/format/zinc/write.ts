import type { Dict } from "../../dict/dict";
import { toVal, type ValInput } from "../../dict/make-dict";
import type { PackedColumn } from "../../grid/columns/column";
import type { Grid } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { rowLayout } from "../../grid/row-layout";
import * as Char from "../../text/chars";
import { isList, type List, type Val } from "../../value/kinds";
import { literal } from "../../value/literal/literal";
import type { Num } from "../../value/num";
import { quoteStr } from "../../value/literal/quoting";
import type { Ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import { ByteWriter } from "../io/byte-writer";
import type { RowWriter } from "../codec";
import { quotingOf } from "../io/escapes";
import { writeIso, writeNumber } from "../io/scalar-bytes";
import { ColumnWriter, lineWriter, type Spelling, spellingOf } from "../io/write-block";
import { writeWhole } from "../io/in-memory";

const UPPER_N = 78;
const STR = quotingOf(quoteStr);

/** Writes a grid's head, and returns what writes its rows. */
export function zincWriter(head: GridHead, out: ByteWriter): RowWriter {
  out.text('ver:"3.0"');
  writeMeta(head.meta, out);
  head.cols.forEach((col, index) => {
    out.byte(index === 0 ? Char.LF : Char.COMMA);
    out.text(col.name);
    writeMeta(col.meta, out);
  });
  out.byte(Char.LF);

  const slotsOf = rowLayout(head.colNames);
  const lastCol = head.cols.length - 1;
  return {
    row(row) {
      const slots = slotsOf(row);
      let col = 0;
      for (const slot of slots) {
        out.repeat(Char.COMMA, slot.col - col);
        col = slot.col;
        writeVal(row.vals[slot.index]!, out);
      }
      if (lastCol === 0 && slots.length === 0) out.byte(UPPER_N);
      out.repeat(Char.COMMA, lastCol - col);
      out.byte(Char.LF);
    },
    // A null that is a row's only cell is spelled out.
    block: (block) =>
      lastCol === 0
        ? undefined
        : lineWriter(
            block,
            head.colNames,
            (column) => new ColumnWriter(column, zincSpelling(column), writeVal),
            out,
          ),
  };
}

/** How the floats of a packed column are spelled. */
export function zincSpelling({ kind, unit = "", zone }: PackedColumn): Spelling | undefined {
  if (kind === "bool") return spellingOf("F", "T");
  if (kind === "dateTime") return spellingOf("", zone.name === "UTC" ? "" : ` ${zone.name}`);
  return unit.startsWith("x") ? undefined : spellingOf("", unit);
}

/** Writes any one value. The kinds that fill most cells have a fast path to the text of their `toString`. */
export function writeVal(val: Val | null, out: ByteWriter): void {
  if (typeof val === "string") return out.string(val, STR);
  if (val === null || typeof val !== "object") return out.text(literal(val));
  if (val === MARKER) return out.byte(Char.UPPER_M);
  if (isList(val)) return writeList(val, out);
  switch (val.kind) {
    case "number":
      return writeNum(val, out);
    case "ref":
      return writeRef(val, out);
    case "dateTime":
      return writeTimestamp(val, out);
    case "dict":
      out.byte(Char.OPEN_BRACE);
      writeTags(val, out);
      return out.byte(Char.CLOSE_BRACE);
    case "grid":
      out.text("<<\n");
      writeZincGrid(val, out);
      return out.text(">>");
    default:
      return out.text(val.toString());
  }
}

/** Writes a grid's head and its rows. */
export function writeZincGrid(grid: Grid, out: ByteWriter): void {
  const rows = zincWriter(grid, out);
  for (const row of grid.rows) rows.row(row);
}

function writeNum(val: Num, out: ByteWriter): void {
  const { value, unit } = val;
  if (unit === undefined) return writeNumber(value, out);
  if (!Number.isFinite(value) || (value === 0 && unit.startsWith("x"))) return out.text(val.toString());
  writeNumber(value, out);
  out.text(unit);
}

function writeRef({ id, dis }: Ref, out: ByteWriter): void {
  out.byte(Char.AT);
  out.text(id);
  if (dis === undefined) return;
  out.byte(Char.SPACE);
  out.string(dis, STR);
}

function writeTimestamp(val: ZonedDateTime, out: ByteWriter): void {
  writeIso(val, out);
  if (val.tz === "UTC") return;
  out.byte(Char.SPACE);
  out.text(val.tz);
}

function writeList(list: List, out: ByteWriter): void {
  out.byte(Char.OPEN_BRACKET);
  list.forEach((item, index) => {
    if (index > 0) out.byte(Char.COMMA);
    writeVal(item, out);
  });
  out.byte(Char.CLOSE_BRACKET);
}

function writeMeta(meta: Dict, out: ByteWriter): void {
  if (meta.size > 0) out.byte(Char.SPACE);
  writeTags(meta, out);
}

function writeTags(dict: Dict, out: ByteWriter): void {
  dict.vals.forEach((val, index) => {
    if (index > 0) out.byte(Char.SPACE);
    out.text(dict.names[index]!);
    if (typeof val === "object" && !isList(val) && val.kind === "marker") return;
    out.byte(Char.COLON);
    writeVal(val, out);
  });
}

/**
 * Writes a grid as canonical Zinc: version 3.0, no padding, and one newline at the end.
 *
 * @example
 * writeZinc(toGrid([{ dis: "AHU-1", equip: MARKER }])); // 'ver:"3.0"\ndis,equip\n"AHU-1",M\n'
 */
export function writeZinc(grid: Grid): string {
  return writeWhole(zincWriter, grid, {});
}

/**
 * Writes one value of any kind in Zinc. A grid gets its `<<` and `>>`.
 *
 * @example
 * toZinc([num(72, "°F"), null]); // "[72°F,N]"
 */
export function toZinc(val: ValInput): string {
  const out = new ByteWriter();
  writeVal(toVal(val), out);
  return out.takeText();
}
