import { type Phrase, remediesIn, type Remedy, spell } from "./phrase";

/**
 * The base of every error that hayrick throws. Branch on `code`, which is stable; `message` is for people.
 *
 * @example
 * try { readZinc(text) } catch (e) { if (e instanceof HaystackError) console.error(e.code, e.message) }
 */
export class HaystackError extends Error {
  /** The class's name. */
  override readonly name: string = "HaystackError";
  /** A stable name for the cause, such as `syntax`, `limit` or `invalid-value`. */
  readonly code: string;

  /** The options that may mend it, in the order of the message. */
  readonly remedies: readonly Remedy[];
  readonly #phrase: Phrase;

  constructor(code: string, message: string, options?: { cause?: unknown });
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Only the first is public.
  constructor(code: string, message: Phrase, options?: { cause?: unknown });
  constructor(code: string, message: Phrase, options?: { cause?: unknown }) {
    super(spell(message), options);
    this.code = code;
    this.remedies = options?.cause instanceof HaystackError ? options.cause.remedies : remediesIn(message);
    this.#phrase = message;
  }

  /** @internal The message, for the command and the page to put in their own words. */
  get phrase(): Phrase {
    return this.#phrase;
  }
}

/** Where in a text a fault lies. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column?: number;
  /** The offending line, with a caret under the fault. */
  readonly excerpt?: string;
  /** In JSON, the way to the value: `rows[12].curVal`. */
  readonly path?: string;
  /** In a workbook, the sheet and the cell, with which the reason starts. */
  readonly cell?: string;
}

/**
 * Input that cannot be read, with its place.
 *
 * @example
 * readZinc('ver:"3.0"\na\n2024-02-30'); // throws with line 3, column 1
 */
export class ParseError extends HaystackError {
  /** The class's name. */
  override readonly name: string = "ParseError";
  /** The line, from 1. */
  readonly line: number;
  /** The character in the line, from 1. For a fault in a CSV cell, the number of the cell. */
  readonly column: number;
  /** The message without the line and column, for callers that print the place their own way. */
  readonly reason: string;
  /** In JSON, the way to the faulty value: `rows[12].curVal`. */
  readonly path: string | undefined;
  /** In a workbook, the sheet and the cell: `Points!C17`. */
  readonly cell: string | undefined;

  readonly #reason: Phrase;

  constructor(code: string, reason: string, { line, column, excerpt, path, cell }: Place);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Only the first is public.
  constructor(code: string, reason: Phrase, place: Place);
  constructor(code: string, reason: Phrase, { line, column = 1, excerpt, path, cell }: Place) {
    const shown = excerpt ? [reason, "\n", excerpt] : reason;
    super(code, cell === undefined ? [`Line ${line}, column ${column}: `, shown] : shown);
    this.cell = cell;
    this.line = line;
    this.column = column;
    this.reason = spell(shown);
    this.path = path;
    this.#reason = shown;
  }

  /** @internal */
  get reasonPhrase(): Phrase {
    return this.#reason;
  }
}

/**
 * A value that cannot be turned into what a `to…` function makes.
 *
 * @example
 * toRecList(42); // throws
 */
export class CoerceError extends HaystackError {
  /** The class's name. */
  override readonly name: string = "CoerceError";

  constructor(message: string) {
    super("coerce", message);
  }
}

/**
 * Numbers whose units do not go together.
 *
 * @example
 * num(1, "kW").plus(num(1, "°F")); // throws
 */
export class UnitError extends HaystackError {
  /** The class's name. */
  override readonly name: string = "UnitError";

  constructor(message: string) {
    super("unit", message);
  }
}

/** The error for an argument that would make an illegal value. */
export function invalidValue(message: string): HaystackError {
  return new HaystackError("invalid-value", message);
}

/** The error for an option that is wrong whatever the data holds, or that names what the data lacks. */
export function invalidOption(message: Phrase): HaystackError {
  return new HaystackError("invalid-option", message);
}

/** The error for a grid that is no history, or from which none can be made. */
export const noHistory = (message: Phrase): HaystackError => new HaystackError("no-history", message);

/** What a call gives, or `undefined` if hayrick refuses it. */
export function attempt<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof HaystackError) return undefined;
    throw error;
  }
}

/** Why an error was thrown, without the place that a `ParseError` adds. */
export function reasonOf(error: HaystackError): string {
  return error instanceof ParseError ? error.reason : error.message;
}
