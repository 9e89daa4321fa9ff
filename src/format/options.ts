import { type CsvReadOptions, csvSettingsOf } from "./csv/options";
import type { FormatName, GridReadOptions } from "./formats";

// The command and the page say how a file is read in the same words.

/** The flags that have the name of their option. */
// prettier-ignore
const SAME_NAME = [
  "tz", "dateOrder", "timeFormat", "year", "decimal", "na", "delimiter", "encoding", "header", "dataLine", "infer", "strict",
  "sheet",
] as const;

/** The flags of every subcommand that reads a file, as commander gives them. */
export interface InputFlags extends Pick<GridReadOptions, (typeof SAME_NAME)[number]> {
  readonly from?: FormatName;
  readonly col?: CsvReadOptions["columns"];
  readonly ts?: string;
  /** Not a flag: the columns whose spelling a subcommand must keep. */
  readonly textColumns?: readonly string[];
  readonly jsonVersion?: "3" | "4";
}

export function readOptionsOf(flags: InputFlags): GridReadOptions {
  const options: GridReadOptions = {
    ...Object.fromEntries(SAME_NAME.map((name) => [name, flags[name]])),
    format: flags.from,
    columns: flags.col,
    timestamp: flags.ts,
    textColumns: flags.textColumns,
    version: flags.jsonVersion && (Number(flags.jsonVersion) as 3 | 4),
  };
  // A wrong flag is a wrong call, whatever the file's format turns out to be.
  csvSettingsOf(options);
  return options;
}

/** A flag as it is typed, without its dashes: `max-gap` for `maxGap`. */
export const flagWordOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
