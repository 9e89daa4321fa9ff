import type { SheetReadOptions } from "../../sheet/settings";
import { wrongValue } from "../option-table";

/** How a CSV file is read. Each option settles something that is otherwise taken from the file. */
export interface CsvReadOptions extends SheetReadOptions {
  /** One character, or `tab`. */
  readonly delimiter?: string;
}

/** The character that a `delimiter` option stands for. */
export function checkedDelimiter(given: unknown, name = "delimiter"): string {
  if (given === "tab" || given === "\\t") return "\t";
  if (typeof given === "string" && /^[^"\r\n\ufeff\x1e\x1f\p{Surrogate}]$/u.test(given) && given.length === 1)
    return given;
  throw wrongValue(name, 'one character other than a quote or a line end, or "tab"', given);
}
