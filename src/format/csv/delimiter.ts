import { askFor, option, phrase } from "../../error/phrase";
import type { Notice } from "../../error/warning";
import { extentOf, type SampleRow } from "../../sheet/rows";
import type { SheetSettings } from "../../sheet/settings";
import { lineStart } from "../../text/lines";
import { splitLines } from "../../text/strings";
import { splitSample } from "./split";
import { pastColumnLimit } from "./wide-row";

/** The delimiters that are detected. An earlier one is rarer inside text, and so wins a tie. */
export const DELIMITERS = ["\t", ";", "|", ","];

/**
 * The delimiter of a text that starts on `line`. In one column of numbers such as `19,2` the commas are decimal
 * marks, and the file counts as one with semicolons.
 */
export function delimiterOf(
  text: string,
  line: number,
  { decimal, header }: SheetSettings,
  warnings: Notice[],
): string {
  const delimiter = detectDelimiter(text);
  if (delimiter !== "," || decimal === "." || !text.includes(",")) return delimiter;
  const [first = "", ...rest] = splitLines(text.trimEnd());
  const isNumber = (each: string): boolean => /^-?\d+(?:,\d+)?$/.test(each);
  const isOneColumn =
    rest.every(isNumber) &&
    (decimal === "," ? isNumber(first) || !first.includes(",") : !/[,\s]/.test(first) && header !== false);
  if (!isOneColumn) return delimiter;
  const message = phrase`The header has one name, so the commas under it were read as decimal marks. Say so with ${option("decimal", ",")}, or name the ${askFor("delimiter")}`;
  if (decimal === undefined) warnings.push({ code: "delimiter", message, line });
  return ";";
}

/** The delimiter that cuts the first lines of a file into the most regular table. */
function detectDelimiter(sample: string): string {
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  if (present.every((delimiter) => delimiter === ",")) return ",";
  let best = { delimiter: ",", score: 0 };
  for (const delimiter of present) {
    // A row with too many cells is left unsplit. It is refused if nothing speaks for another delimiter.
    const limit = pastColumnLimit(sample, delimiter);
    const start = limit < 0 ? sample : sample.slice(0, lineStart(sample, limit));
    const score = Math.max(scoreOf(splitSample(start, delimiter, 1), delimiter), limit < 0 ? 0 : 0.01);
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** The most common number of cells among the rows that have several. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows)
    if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best), [1, 0])[0];
}

function scoreOf(all: readonly SampleRow[], delimiter: string): number {
  const rows = all.filter((row) => extentOf(row.cells) > 0);
  const splits = rows.map((row) => row.cells.length > 1 && !row.fault && !isBadCut(row.cells, delimiter));
  const splitRows = rows.filter((_, index) => splits[index]);
  // A few cells of a single column may hold a delimiter by chance.
  const endsInTable = splits.slice(-3).filter(Boolean).length >= 2;
  if (!splits[0] && !endsInTable && splitRows.length * 2 < rows.length) return 0;

  const width = usualWidth(splitRows);
  const worth = ({ cells }: SampleRow): number =>
    extentOf(cells) < 2 ? 0.3 : cells.length === width ? 1 : 0.6;
  // Where a header and its one row disagree, the row decides.
  return splitRows.reduce((sum, row) => sum + worth(row), splits.at(-1) ? 0.1 : 0);
}

/** Whether the cuts show that this character is not what parts the cells. */
function isBadCut(cells: readonly string[], delimiter: string): boolean {
  const cuts = cells.slice(1).map((after, index) => cells[index]!.slice(-1) + after.slice(0, 1));
  // A tab after each comma is padding.
  if (delimiter === "\t" && cuts.every((_, index) => /[,;|]$/.test(cells[index]!))) return true;
  // Quotes that belong to another delimiter are left in the cells.
  if (cells.some((cell) => /"[\t;|,]"/.test(cell)) && cuts.length < cells.join("").split(/"[\t;|,]"/).length)
    return true;
  const mayBeDecimals = delimiter === "," && cuts.every((cut) => /^\d\d$/.test(cut));
  return mayBeDecimals && cells.some((cell) => /[\t;|]/.test(cell));
}
