import type { Grid } from "../../grid/grid";
import type { Reader, Rereader } from "../codec";
import type { TextInput } from "../io/decoder";
import { readWhole } from "../io/in-memory";

import { SheetReader } from "../sheet/read-sheet";
import { streamSheet } from "../sheet/stream-sheet";

import { type CsvReadOptions, csvSettingsOf } from "./options";
import { CsvRows } from "./text-to-rows";

/** Reads a whole CSV file. */
export interface CsvRereader extends Rereader {
  readonly sheet: SheetReader;
}

function csvRereader(options: CsvReadOptions): CsvRereader {
  const settings = csvSettingsOf(options);
  const [rows, sheet] = [new CsvRows(settings), new SheetReader(settings)];
  return { sheet, open: (sink, warn) => rows.open(sheet.open(sink, warn), warn) };
}

export const csvReader: Reader<CsvReadOptions> = {
  rereader: csvRereader,
  parser(options) {
    const settings = csvSettingsOf(options);
    return (sink, warn) => new CsvRows(settings).open(streamSheet(settings, sink, warn), warn);
  },
};

/**
 * Reads CSV as a typed grid. A cell is typed when the file settles its kind. Otherwise it keeps its text, and
 * `onWarning` is told why and which option settles it.
 *
 * @example
 * readCsv("Time,Zone Temp (°F)\n3/14/2024 8:00 AM,70.5\n", { tz: "New_York" });
 */
export function readCsv(input: TextInput, options?: CsvReadOptions): Grid {
  return readWhole(csvReader, input, options);
}
