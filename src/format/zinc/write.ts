import type { Dict } from "../../dict/dict";
import { toVal, type ValInput } from "../../dict/make-dict";
import type { Grid } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { rowLayout } from "../../grid/row-layout";
import * as Char from "../../text/chars";
import { isList, type Val } from "../../value/kinds";
import { literal } from "../../value/literal";
import { quoteStr } from "../../value/quoting";
import { ByteWriter } from "../byte-writer";
import type { RowWriter } from "../codec";
import { writeIso, writeNumber } from "../scalar-bytes";
import { writeWhole } from "../whole";

const UPPER_N = 78;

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
  };
}

/** Writes any one value. The kinds that fill most cells have a fast path to the text of their `toString`. */
export function writeVal(val: Val | null, out: ByteWriter): void {
  if (typeof val === "string") return out.string(val, quoteStr);
  if (val === null || typeof val !== "object") return out.text(literal(val));
  if (isList(val)) {
    out.byte(Char.OPEN_BRACKET);
    val.forEach((item, index) => {
      if (index > 0) out.byte(Char.COMMA);
      writeVal(item, out);
    });
    out.byte(Char.CLOSE_BRACKET);
  } else if (val.kind === "marker") {
    out.byte(Char.UPPER_M);
  } else if (val.kind === "number" && Number.isFinite(val.value) && !val.unit?.startsWith("x")) {
    writeNumber(val.value, out);
    if (val.unit !== undefined) out.text(val.unit);
  } else if (val.kind === "ref") {
    out.byte(Char.AT);
    out.text(val.id);
    if (val.dis === undefined) return;
    out.byte(Char.SPACE);
    out.string(val.dis, quoteStr);
  } else if (val.kind === "dateTime" && val.tz !== "UTC") {
    writeIso(val, out);
    out.byte(Char.SPACE);
    out.text(val.tz);
  } else if (val.kind === "dict") {
    out.byte(Char.OPEN_BRACE);
    writeTags(val, out);
    out.byte(Char.CLOSE_BRACE);
  } else if (val.kind === "grid") {
    out.text("<<\n");
    const rows = zincWriter(val, out);
    for (const row of val.rows) rows.row(row);
    out.text(">>");
  } else {
    out.text(val.toString());
  }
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
