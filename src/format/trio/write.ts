import type { Grid } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { rowLayout } from "../../grid/row-layout";
import { COLON, LF } from "../../text/chars";
import { isKind, isList, type Val } from "../../value/kinds";
import { ByteWriter } from "../io/byte-writer";
import type { RowWriter } from "../codec";
import { writeWhole } from "../io/in-memory";
import { writeVal, writeZincGrid } from "../zinc/write";
import { KEYWORD } from "./value";

/** The specification's safe characters, and spaces between them. */
const SAFE_TEXT = /^[A-Za-z][A-Za-z_ ]*(?<! )$/;
/** What an indented block would not give back in every reader: padding at an edge, or a control character. */
const UNFIT_FOR_BLOCK = /^\s|\s$|[^\S\n]\n|[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\p{Surrogate}]/u;

/** Returns what writes a grid's rows as records. Trio has no head, and no way to write an empty row. */
export function trioWriter(head: GridHead, out: ByteWriter): RowWriter {
  const slotsOf = rowLayout(head.colNames);
  let isFirst = true;
  return {
    row(row) {
      if (row.size === 0) return;
      if (!isFirst) out.text("---\n");
      isFirst = false;
      for (const { index } of slotsOf(row)) {
        const val = row.vals[index]!;
        out.text(row.names[index]!);
        if (!isKind(val, "marker")) {
          out.byte(COLON);
          writeValue(val, out);
        }
        out.byte(LF);
      }
    },
  };
}

function writeValue(val: Val, out: ByteWriter): void {
  if (typeof val === "string") {
    if (SAFE_TEXT.test(val) && !KEYWORD.test(val)) return out.text(val);
    if (val.includes("\n") && !UNFIT_FOR_BLOCK.test(val)) return out.text(indented(val));
  } else if (typeof val === "object" && (isList(val) || val.kind === "dict" || val.kind === "grid")) {
    return out.text(collectionText(val));
  }
  writeVal(val, out);
}

function collectionText(val: Val): string {
  const zinc = new ByteWriter();
  if (isKind(val, "grid")) writeZincGrid(val, zinc);
  else writeVal(val, zinc);
  const text = zinc.takeText();
  return text.includes("\n") ? "Zinc:" + indented(text.replace(/\n$/, "")) : text;
}

function indented(text: string): string {
  return ("\n" + text).replaceAll("\n", "\n  ");
}

/**
 * Writes a grid's rows as Trio records. Text that would read back as something else is quoted.
 *
 * @example
 * writeTrio(toGrid([{ dis: "Boiler room", space: MARKER }])); // "dis:Boiler room\nspace\n"
 */
export function writeTrio(grid: Grid): string {
  return writeWhole(trioWriter, grid, {});
}
