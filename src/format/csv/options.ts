import { invalidOption } from "../../error/errors";
import { describe } from "../../error/show";
import { type SheetReadOptions, type SheetSettings, sheetSettingsOf } from "../../sheet/settings";

/** How a CSV file is read. Each option settles something that is otherwise taken from the file. */
export interface CsvReadOptions extends SheetReadOptions {
  /** One character, or `tab`. */
  readonly delimiter?: string;
}

/** The options, checked. */
export interface CsvSettings extends SheetSettings {
  readonly delimiter: string | undefined;
}

/** Checks the options of a reader before any input is read. */
export function csvSettingsOf(options: CsvReadOptions): CsvSettings {
  const { delimiter } = options;
  return {
    ...sheetSettingsOf(options),
    delimiter: delimiter === undefined ? undefined : checkedDelimiter(delimiter),
  };
}

/** The character that a `delimiter` option stands for. */
export function checkedDelimiter(given: unknown): string {
  if (given === "tab" || given === "\\t") return "\t";
  if (typeof given === "string" && /^[^"\r\n\ufeff\x1e\x1f\p{Surrogate}]$/u.test(given) && given.length === 1)
    return given;
  throw invalidOption(
    `delimiter must be one character other than a quote or a line end, or "tab", not ${describe(given)}`,
  );
}
