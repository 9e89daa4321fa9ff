import { HaystackError } from "./errors";
import type { Phrase } from "./phrase";

export const MAX_DEPTH = 100;
export const MAX_COLS = 16_384;
export const MAX_ROW_BYTES = 64 * 1024 * 1024;

export const TOO_DEEP = "Values are nested deeper than the nesting limit of 100 levels";
export const TOO_WIDE = "There are more columns than the column limit of 16,384";
export const ROW_TOO_LONG = "A row is longer than the row size limit of 64 MiB";
export const TEXT_TOO_LONG = "The text is too long for one JavaScript string";

/** The error for a limit that is passed outside a parser, where there is no line to give. */
export function overLimit(message: Phrase): HaystackError {
  return new HaystackError("limit", message);
}

/** Whether a stretch of text is over the row limit as UTF-8. Counts bytes only when the length leaves it open. */
export function isRowTooLong(text: string, start: number, end: number): boolean {
  if ((end - start) * 3 <= MAX_ROW_BYTES) return false;
  return (
    end - start > MAX_ROW_BYTES || new TextEncoder().encode(text.slice(start, end)).length > MAX_ROW_BYTES
  );
}
