import type { WarningCode } from "./codes";
import { invalidOption, ParseError } from "./errors";
import { type Phrase, remediesIn, type Remedy, spell } from "./phrase";
import { describe } from "./show";

/** Something that was guessed, left out or left as text. A hint has the same fields. */
export interface Warning {
  /** A stable name for the cause, such as `tz` or `misfit`. */
  readonly code: WarningCode;
  /** For people: what was found, what became of it, and the option that settles it. */
  readonly message: string;
  /** How often the cause was met. A stream warns at the first place, so there it is 1. */
  readonly count: number;
  /** The options that settle it, in the order of the message. */
  readonly remedies: readonly Remedy[];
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
  /** Called with each hint: the result is what was asked for, but perhaps not what was meant. */
  readonly onHint?: (hint: Warning) => void;
  /** Throws a `ParseError` in place of the first warning. A hint is never thrown. */
  readonly strict?: boolean;
  /** The WHATWG label of the bytes' encoding. A byte-order mark overrules it. Default: detected. */
  readonly encoding?: string;
}

/** A warning or a hint on its way to the caller. */
export interface Notice extends Omit<Warning, "message" | "count" | "remedies"> {
  readonly message: Phrase;
  readonly count?: number;
  readonly isHint?: boolean;
  /** Tells apart the causes that share a code. */
  readonly cause?: string | undefined;
  /** The user's text that it is about. */
  readonly example?: string | undefined;
}

export type Warn = (notice: Notice) => void;

/** For a pass over the input whose warnings a later pass will give. */
export const ignoreWarning = (): void => undefined;

const NOTICES = new WeakMap<Warning, Notice>();

/** What a warning was made of, for the command and the page to put in their own words. */
export const noticeOf = (warning: Warning): Notice => NOTICES.get(warning) ?? warning;

function warningOf(notice: Notice): Warning {
  const { code, message, count = 1, line, col, column, cell } = notice;
  const warning = {
    code,
    message: spell(message),
    count,
    remedies: remediesIn(message),
    line,
    ...(col !== undefined && { col }),
    ...(column !== undefined && { column }),
    ...(cell !== undefined && { cell }),
  };
  NOTICES.set(warning, { ...notice });
  return warning;
}

/** Does with a warning or a hint what the options ask. */
export function warnerOf({ strict, onWarning = ignoreWarning, onHint = ignoreWarning }: ReadOptions): Warn {
  for (const [name, given] of Object.entries({ onWarning, onHint }))
    if (typeof given !== "function")
      throw invalidOption(`${name} must be a function, not ${describe(given)}`);
  return (notice) => {
    if (strict && !notice.isHint) throw new ParseError(notice.code, notice.message, notice);
    (notice.isHint ? onHint : onWarning)(warningOf(notice));
  };
}

/** Gives a pass a `Warn` whose warnings count only once `confirm` is called. */
export function heldWarnings(warn: Warn): { hold: Warn; confirm: () => void } {
  const held: Notice[] = [];
  return { hold: (notice) => void held.push(notice), confirm: () => held.forEach((notice) => warn(notice)) };
}

/**
 * Warns once for each code, at its first place, and counts the later ones. The count is whole if the warning is held
 * until the input has been read.
 */
export class WarnOnce {
  /** How many places it has been told of. */
  total = 0;
  readonly #warn: Warn;
  readonly #given = new Map<WarningCode, { count: number }>();

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  add(code: WarningCode, first: () => Omit<Notice, "code" | "count">): void {
    this.total++;
    const given = this.#given.get(code);
    if (given) {
      given.count++;
      return;
    }
    const notice = Object.assign(first(), { code, count: 1 });
    this.#given.set(code, notice);
    this.#warn(notice);
  }
}
