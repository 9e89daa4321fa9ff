import type { Grid } from "../../grid/grid";
import type { OpenParser, Reader, Survey } from "../codec";
import type { TextInput } from "../io/decoder";
import { readWhole } from "../io/in-memory";
import type { Plan } from "../sheet/plan/plan";
import { planSheet, streamSheet, typeSheet } from "../sheet/read-sheet";
import { ignoreWarning } from "../warning";
import { type CsvReadOptions, csvSettingsOf } from "./options";
import { CsvRows } from "./text-to-rows";

/** A first pass over a whole CSV file. Once it has ended, it has the plan. */
export interface CsvSurvey extends Survey {
  readonly plan: () => Plan;
}

function surveyCsv(options: CsvReadOptions): CsvSurvey {
  const settings = csvSettingsOf(options);
  const rows = new CsvRows(settings);
  let plan: Plan;
  const planning = planSheet(settings, (made) => (plan = made));
  const open: OpenParser = (sink, warn) => rows.open(typeSheet(plan, settings, sink, warn), warn);
  return { ...rows.open(planning, ignoreWarning), open, plan: () => plan };
}

export const csvReader: Reader<CsvReadOptions> = {
  survey: surveyCsv,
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
