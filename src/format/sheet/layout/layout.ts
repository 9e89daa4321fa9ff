import { ParseError } from "../../../error/errors";
import { MAX_COLS, TOO_WIDE } from "../../../error/limits";
import type { Warning } from "../../warning";
import type { SheetSettings } from "../options";
import { headingsOf } from "../plan/column-names";
import { lineText, type Sample } from "../rows";
import { findHeader, type TableStart } from "./find-header";
import { type CellType, columnTypes, profilesOf, type RowProfile, rowsBelow } from "./row-profile";
import { type UnitsRow, unitsRowOf } from "./units-row";

/** Where the table lies in a file, as its first lines show. */
export interface Layout {
  readonly delimiter: string | undefined;
  /** The header's cells and its line. Without a header, a blank for each cell of the first row and no line. */
  readonly headers: readonly string[];
  readonly headerLine: number | undefined;
  /** The units that a row under the header gives. */
  readonly units: readonly (string | undefined)[];
  /** The line from which rows are data. */
  readonly dataLine: number;
  readonly preamble: string | undefined;
  /** What the first column holds, which tells a closing line from a sparse row. */
  readonly firstColumn: CellType | undefined;
  readonly warnings: readonly Warning[];
}

const HOW = "Name the header's line with header (--header N), or say that there is none (--no-header)";

/** Finds the layout in the first lines of a file. */
export function findLayout(sample: Sample, settings: SheetSettings): Layout {
  const { delimiter } = sample;
  const warnings = [...(sample.warnings ?? [])];
  const tableLine = typeof settings.header === "number" ? settings.header : 1;
  const above = sample.rows.filter(({ line }) => line < tableLine);
  const rows = profilesOf(sample.rows.slice(above.length));
  if (rows.length === 0) return emptyLayout(delimiter, settings);

  const start: TableStart =
    settings.header === undefined
      ? findHeader(rows)
      : { index: 0, isData: settings.header === false, isDoubtful: false };
  const { row } = rows[start.index]!;
  if (row.fault) throw row.fault;
  if (row.cells.length > MAX_COLS) throw new ParseError("limit", TOO_WIDE, row);
  if (settings.header === undefined) warnings.push(...startWarnings(rows, start));

  const lastHeaderRow = start.isData ? start.index - 1 : start.index;
  const unitsRow = start.isData || !settings.infer ? undefined : unitsUnder(rows, start.index);
  const firstData = lastHeaderRow + (unitsRow ? 2 : 1);
  const setAside = [...profilesOf(above), ...rows.slice(0, start.index)];
  if (unitsRow?.hasOtherText) {
    setAside.push(rows[start.index + 1]!);
    const message =
      "This line was read as the columns' units. As it holds other text too, it is also in the meta's preamble";
    warnings.push({ code: "units-row", message, line: rows[start.index + 1]!.row.line });
  }
  const preamble = setAside.map((each) => lineText(each.cells, delimiter));
  return {
    delimiter,
    headers: start.isData ? row.cells.map(() => "") : row.cells,
    headerLine: start.isData ? undefined : row.line,
    units: unitsRow?.units ?? [],
    dataLine: rows[firstData - 1]?.row.nextLine ?? row.line,
    preamble: preamble.length > 0 ? preamble.join("\n") : undefined,
    firstColumn: columnTypes(rowsBelow(rows, firstData - 1).filter((each) => each.filled > 1))[0],
    warnings: warnings.sort((a, b) => a.line - b.line),
  };
}

/** The row of units under a header, unless the header gives a column another unit. */
function unitsUnder(rows: readonly RowProfile[], header: number): UnitsRow | undefined {
  const found = rows[header + 1] && unitsRowOf(rows[header + 1]!, rowsBelow(rows, header + 1));
  const agrees = ({ unit }: { unit: string | undefined }, col: number): boolean =>
    !unit || (found?.units[col] ?? unit) === unit;
  return found && headingsOf(rows[header]!.cells).every(agrees) ? found : undefined;
}

function emptyLayout(delimiter: string | undefined, { header }: SheetSettings): Layout {
  if (header !== false) {
    const line = typeof header === "number" ? header : 1;
    const reason =
      line === 1 ? "The file is empty" : `The file has no header on line ${line}: it ends before that`;
    throw new ParseError("empty", reason, { line });
  }
  return {
    delimiter,
    headers: [],
    headerLine: undefined,
    units: [],
    dataLine: Infinity,
    preamble: undefined,
    firstColumn: undefined,
    warnings: [],
  };
}

function startWarnings(rows: readonly RowProfile[], { index, isData, isDoubtful }: TableStart): Warning[] {
  const { line } = rows[index]!.row;
  const found = [
    index > 0 && `The table starts on line ${line}, and the lines above it went into the meta as preamble`,
    isData && "The first row looks like data, so the columns are named v0, v1, …",
    isDoubtful && `Line ${line} was taken as the header, although some of it looks like data`,
  ].filter(Boolean);
  return found.length > 0
    ? [{ code: "header", message: `${found.join(". ")}. ${HOW}`.replace("….", "…"), line }]
    : [];
}
