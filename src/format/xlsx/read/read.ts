import { invalidOption, invalidValue, ParseError } from "../../../error/errors";
import { askFor, type Phrase, phrase } from "../../../error/phrase";
import { describe, printable, quote } from "../../../error/show";
import { type Notice, warnerOf } from "../../../error/warning";
import type { Grid } from "../../../grid/grid";
import type { Plan } from "../../../sheet/plan/plan";
import { SheetReader } from "../../../sheet/read-sheet";
import type { SheetReadOptions } from "../../../sheet/settings";
import { asBytes } from "../../io/decoder";
import { GridCollector, optionsOf, untilConfirmed } from "../../io/in-memory";
import { settingsOf } from "../../options";
import { addressOf } from "../address";
import { refusal } from "../package/faults";
import { openWorkbook, type SheetPart } from "../package/workbook";
import { CellValues } from "./cell-values";
import { listOfSheets, type SheetReport, Sheets } from "./choose-sheet";
import { SheetRows } from "./sheet-rows";
import { rivalsWarning, storeWarnings, stylesWarning } from "./sheet-warnings";
import { tableAreaOf } from "./table-area";

/** How a workbook is read. The options of CSV hold for the cells that are text, and a line is a row of the sheet. */
export interface XlsxReadOptions extends Omit<SheetReadOptions, "encoding"> {
  /** The sheet, by its name or its number from 1. Default: the visible one with the largest table. */
  readonly sheet?: string | number;
}

/** A sheet as a grid, and how it was understood. */
export interface WorkbookSheet {
  readonly grid: Grid;
  readonly plan: Plan;
  readonly sheet: string;
  readonly sheets: () => SheetReport[];
}

/** The most rows times columns, filled or not. */
const MOST_CELLS = 200_000_000;

/**
 * Reads a sheet of an Excel workbook (.xlsx) as a typed grid. Numbers, dates and Bools are what their cells say, a
 * number's format gives its unit, and text is read as in CSV.
 *
 * @example
 * readXlsx(await readFile("points.xlsx"), { sheet: "Points" });
 */
export function readXlsx(bytes: Uint8Array | ArrayBuffer, options?: XlsxReadOptions): Grid {
  const given: unknown = bytes;
  if (typeof given !== "object")
    throw invalidValue(`readXlsx takes the bytes of a workbook, not ${describe(given)}`);
  return readWorkbook(asBytes(given), optionsOf(options)).grid;
}

export function readWorkbook(bytes: Uint8Array, options: XlsxReadOptions): WorkbookSheet {
  const settings = settingsOf(options);
  const warn = warnerOf(options);
  const named: unknown = options.sheet;
  if (named !== undefined && typeof named !== "string" && typeof named !== "number")
    throw invalidOption(`sheet must be a name or a number from 1, not ${describe(named)}`);
  const workbook = openWorkbook(bytes);
  const sheets = new Sheets(workbook);
  const { sheet, store, rivals } =
    named === undefined ? sheets.largest() : { ...sheets.named(named), rivals: [] };
  const area = tableAreaOf(store);
  const values = new CellValues(workbook, store, !settings.infer);
  if (store.size === 0)
    throw refusal("empty", emptyReason(sheet.name, store.uncalculated.count > 0, workbook.sheets));
  if (store.lineCount() * area.cols.length > MOST_CELLS)
    throw refusal(
      "limit",
      `The rows and columns of ${quote(sheet.name)} span more than the limit of 200 million cells`,
    );

  const at = (
    col: number,
    line: number,
    message: Phrase,
  ): Pick<Notice, "message" | "line" | "column" | "cell"> => {
    const cell = addressOf(sheet.name, col, line);
    return { message: [`${printable(cell)}: `, message], line, column: col + 1, cell };
  };
  const sheetColOf = (column = 1): number => area.cols[column - 1] ?? column - 1;
  const rows = new SheetRows(store, values, area, settings);
  const reader = new SheetReader(settings);
  const warnings: Notice[] = [];
  let grid: Grid;
  try {
    grid = untilConfirmed(
      (warning) =>
        warnings.push({ ...warning, ...at(sheetColOf(warning.column), warning.line, warning.message) }),
      (hold) => {
        const grids = new GridCollector();
        rows.pass(reader.open(grids, hold));
        return grids.take();
      },
    );
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const place = at(sheetColOf(error.column), error.line, error.reasonPhrase);
    throw new ParseError(error.code, place.message, place);
  }
  const columns = new Map(reader.plan!.columns.map((column) => [sheetColOf(column.cell + 1), column]));
  const ofStore = storeWarnings(store, values.unknownUnits, (col) => columns.get(col)?.name ?? "NAME");
  const ofStyles = stylesWarning(store, workbook.styles, (col) => columns.get(col));
  // An option has settled the unit of a column that it declares.
  for (const { sheetCol, ...notice } of [...rivalsWarning(sheet.name, rivals), ...ofStyles, ...ofStore])
    if (notice.code !== "unit" || !columns.get(sheetCol)?.declared)
      warn({ ...notice, ...at(sheetCol, notice.line, notice.message) });
  warnings.forEach((warning) => warn(warning));
  return { grid, plan: reader.plan!, sheet: sheet.name, sheets: () => sheets.reports() };
}

function emptyReason(name: string, hasFormulas: boolean, sheets: readonly SheetPart[]): Phrase {
  if (hasFormulas)
    return `The sheet ${quote(name)} has only formulas without a stored result. Open the workbook in a spreadsheet and save it, which calculates them`;
  const others =
    sheets.length > 1 ? phrase`. Name one of ${listOfSheets(sheets)} with ${askFor("sheet")}` : "";
  return phrase`The sheet ${quote(name)} is empty${others}`;
}
