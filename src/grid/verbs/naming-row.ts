import type { Dict } from "../../dict/dict";
import { printable } from "../../error/show";
import { isKind } from "../../value/kinds";

/** `row 3`, with its id or its time if it has one. */
function rowText(row: Dict, index: number): string {
  const ts = row.get("ts");
  const known = row.id ? `, @${row.id.id}` : isKind(ts, "dateTime") ? `, at ${ts.toString()}` : "";
  return `row ${index + 1}${known}`;
}

/** Adds a row to the message of an error. It stays the same object, so its owner still knows it by its class or its code. */
export function inRow(error: unknown, row: Dict, index: number): unknown {
  const place = printable(` (in ${rowText(row, index)})`);
  if (!(error instanceof Error) || error.message.endsWith(place)) return error;
  const { message, stack = "" } = error;
  // A frozen error stays as it is.
  if (Reflect.set(error, "message", message + place) && message !== "")
    Reflect.set(
      error,
      "stack",
      stack.replace(message, () => message + place),
    );
  return error;
}

/** A caller's function of a row, whose errors name that row. */
export function namingRow<Result>(
  work: (row: Dict, index: number) => Result,
): (row: Dict, index: number) => Result {
  return (row, index) => {
    try {
      return work(row, index);
    } catch (error) {
      throw inRow(error, row, index);
    }
  };
}
