import { keepSpecimen } from "../../cache/specimens";
import { ignoreWarning } from "../../error/warning";
import type { Grid } from "../../grid/grid";
import { SheetReader } from "../../sheet/read-sheet";
import { streamSheet } from "../../sheet/stream-sheet";
import type { Reader, Rereader } from "../codec";
import type { TextInput } from "../io/decoder";
import { GridCollector, readWhole } from "../io/in-memory";
import { settingsOf } from "../options";
import type { CsvReadOptions } from "./options";
import { CsvRows } from "./text-to-rows";

/** Reads a whole CSV file. */
export interface CsvRereader extends Rereader {
  readonly sheet: SheetReader;
}

const SPECIMEN_LOG = "ts,val\n2024-01-01T00:00:00Z,0.5\n2024-01-01T00:01:00Z,1.5\n2024-01-01T00:02:00Z,on\n";
let hasSpecimen = false;

/** A pass is too many classes for a specimen of each, so a whole one is kept. */
function keepSpecimenPass(): void {
  hasSpecimen = true;
  const parser = csvRereader({}).open(new GridCollector(), ignoreWarning);
  parser.push(SPECIMEN_LOG);
  parser.end();
  keepSpecimen(parser);
}

function csvRereader(options: CsvReadOptions): CsvRereader {
  const settings = settingsOf(options);
  const [rows, sheet] = [new CsvRows(settings), new SheetReader(settings)];
  return { sheet, open: (sink, warn) => rows.open(sheet.open(sink, warn), warn) };
}

export const csvReader: Reader<CsvReadOptions> = {
  rereader: csvRereader,
  parser(options) {
    const settings = settingsOf(options);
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
  if (!hasSpecimen) keepSpecimenPass();
  return readWhole(csvReader, input, options);
}
