import { unicodeEscape } from "../../error/show";
import type { Grid } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { writtenHeader } from "../../header/column-names";
import { escapeHtml } from "../../text/strings";
import { isKind, type Val } from "../../value/kinds";
import type { Reader, RowWriter } from "../codec";
import type { ByteWriter } from "../io/byte-writer";
import { writeWhole } from "../io/in-memory";
import { notText } from "../io/sniff-bytes";
import { cellText } from "./cell-text";

const PAGE_START = `<!doctype html>
<meta charset="utf-8">
<style>
table { border-collapse: collapse; font: 14px system-ui, sans-serif }
caption { font-weight: bold; padding: 8px; text-align: left }
th, td { border: 1px solid #ccc; padding: 4px 8px; text-align: left; white-space: pre }
th { background: #f3f3f3; position: sticky; top: 0 }
td.number { text-align: right }
</style>
`;

/** A page has no way to hold most control characters, so they are shown as escapes. */
const safe = (text: string): string =>
  escapeHtml(text).replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f\p{Surrogate}]/gu, unicodeEscape);

function cell(val: Val | undefined, col: string): string {
  const text = safe(cellText(val, col));
  if (isKind(val, "uri") && /^https?:\/\//i.test(val.value))
    return `<td><a href="${text}" rel="noopener noreferrer">${text}</a></td>`;
  return isKind(val, "number") ? `<td class="number">${text}</td>` : `<td>${text}</td>`;
}

function tableWriter({ meta, cols, colNames }: GridHead, out: ByteWriter): RowWriter {
  const caption = meta.has("dis") ? `<caption>${safe(meta.dis)}</caption>\n` : "";
  out.text(
    `<table>\n${caption}<thead>\n<tr>${cols.map((col) => `<th>${safe(writtenHeader(col))}</th>`).join("")}</tr>\n</thead>\n<tbody>\n`,
  );
  return {
    row: (row) => out.text(`<tr>${colNames.map((name) => cell(row.get(name), name)).join("")}</tr>\n`),
    end: () => out.text("</tbody>\n</table>\n"),
  };
}

/** Writes the table as a page that a browser can open. */
export function htmlPageWriter(head: GridHead, out: ByteWriter): RowWriter {
  out.text(PAGE_START);
  return tableWriter(head, out);
}

export const htmlReader: Reader<unknown> = {
  parser() {
    throw notText("a web page, which can be written but not read");
  },
};

/**
 * A grid as a `<table>` to put into a page. All text is escaped, and only `http` and `https` Uris become links.
 *
 * @example
 * `<h1>Points</h1>${writeHtml(points)}`;
 */
export function writeHtml(grid: Grid): string {
  return writeWhole(tableWriter, grid, {});
}
