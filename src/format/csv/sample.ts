import { quote } from "../../error/show";
import type { Notice } from "../../error/warning";
import { firstTableLine } from "../../sheet/layout/layout";
import { contrastOf, profilesOf, rowsBelow } from "../../sheet/layout/row-profile";
import type { Sample, SampleRow } from "../../sheet/rows";
import type { SheetSettings } from "../../sheet/settings";
import { lineEnd, startOfLine } from "../../text/lines";
import { notText } from "../io/sniff-bytes";
import { delimiterOf, DELIMITERS, usualWidth } from "./delimiter";
import { refuseWideRow, splitSample } from "./split";
import { unwrapped, type Wrapping, wrappingOf } from "./wrapped-lines";

export interface CsvSample extends Sample {
  readonly delimiter: string;
  /** What parts the cells of a line as it stands in the file. */
  readonly outer: string;
  readonly wrapping: Wrapping | undefined;
}

const SEP_LINE = /^"?sep=(.)"?[,;\t]*$/i;

/** Finds the delimiter of a file's first lines, and splits them. */
export function sampleOf(text: string, settings: SheetSettings): CsvSample {
  if (/^\s*<(?:\?xml|!doctype html|html|table)\b/i.test(text.slice(0, 200)))
    throw notText("a web page or XML");
  const declared = SEP_LINE.exec(text.slice(0, lineEnd(text, 0)))?.[1]?.replace('"', ",");
  const firstLine = declared ? 2 : 1;
  // What stands above a named header has no say in the delimiter, and its quotes cannot swallow that header.
  const tableLine = Math.max(firstTableLine(settings), firstLine);
  const aboveText = text.slice(startOfLine(text, firstLine), startOfLine(text, tableLine));
  const tableText = text.slice(startOfLine(text, tableLine));
  const warnings: Notice[] = [];
  const outer = settings.delimiter ?? declared ?? delimiterOf(tableText, tableLine, settings, warnings);
  refuseWideRow(aboveText, outer, firstLine);
  refuseWideRow(tableText, outer, tableLine);
  const split = splitSample(tableText, outer, tableLine);
  const wrapping = wrappingOf(split, outer, settings, warnings);
  const rows = wrapping ? split.map((row) => ({ ...row, cells: unwrapped(row.cells, wrapping) })) : split;
  if (settings.header !== false) mendHeaderDelimiter(rows, text, warnings);
  return {
    rows: [...splitSample(aboveText, outer, firstLine), ...rows],
    delimiter: wrapping?.delimiter ?? outer,
    outer,
    wrapping,
    warnings,
  };
}

/** Splits the line above the first full row again, if it is a header that uses another delimiter. */
function mendHeaderDelimiter(all: SampleRow[], sample: string, warnings: Notice[]): void {
  const rows = profilesOf(all);
  const width = usualWidth(rows.map((each) => each.row));
  const first = rows.findIndex((each) => each.row.cells.length === width);
  const header = rows[first - 1];
  if (!header || header.extent > 1) return;
  const { unlike, isData } = contrastOf(rows[first]!, rowsBelow(rows, first));
  if (unlike > 0 && !isData) return;

  const { line } = header.row;
  const start = startOfLine(sample, line);
  const text = sample.slice(start, lineEnd(sample, start));
  for (const other of DELIMITERS) {
    const row = splitSample(text, other, line)[0]!;
    // A title puts a space after its comma.
    if (row.cells.length !== width || row.fault || (!isData && text.includes(other + " "))) continue;
    all[all.indexOf(header.row)] = row;
    const message = `The header is split by ${quote(other)} and the rows by another delimiter. Each was read as it is written`;
    warnings.push({ code: "delimiter", message, line });
    return;
  }
}
