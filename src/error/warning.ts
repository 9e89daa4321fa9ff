import { invalidOption, ParseError } from "./errors";
import { describe } from "./show";

/** Something that a reader guessed, or left as text. */
export interface Warning {
  /** A stable name for the cause, such as `tz` or `misfit`. */
  readonly code: string;
  /** What was found, what became of it, and the option that settles it. */
  readonly message: string;
  /** The line where it was first seen, from 1. */
  readonly line: number;
  /** The name of the grid's column, if it concerns one. */
  readonly col?: string;
  /** The place in the line, counted as in a `ParseError`. */
  readonly column?: number;
  /** In a workbook, the sheet and the cell: `Points!C17`. The message starts with it. */
  readonly cell?: string;
}

/** The options of every reader. */
export interface ReadOptions {
  /** Called with each warning. */
  readonly onWarning?: (warning: Warning) => void;
  /** Throws a `ParseError` in place of the first warning. */
  readonly strict?: boolean;
  /** The WHATWG label of the bytes' encoding. A byte-order mark overrules it. Default: detected. */
  readonly encoding?: string;
}

export type Warn = (warning: Warning) => void;

/** For a pass over the input whose warnings a later pass will give. */
export const ignoreWarning: Warn = () => undefined;

/** Does with a warning what the options ask. */
export function warnerOf({ strict, onWarning = ignoreWarning }: ReadOptions): Warn {
  if (typeof onWarning !== "function")
    throw invalidOption(`onWarning must be a function, not ${describe(onWarning)}`);
  if (!strict) return onWarning;
  return (warning) => {
    throw new ParseError(warning.code, warning.message, warning);
  };
}
