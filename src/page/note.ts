import { HaystackError } from "../error/errors";
import { type Phrase, type Remedy, spell } from "../error/phrase";
import { noticeOf, type Warning } from "../error/warning";
import { flagOf } from "../format/option-table";
import { labelOf, SETTINGS } from "./settings";

/** A warning, a hint or an error as the page shows it. It is plain data, so that it can leave the worker. */
export interface Note {
  readonly code?: string;
  readonly text: string;
  readonly remedies: readonly Remedy[];
  readonly level: "Error" | "Warning" | "Hint";
  readonly line?: number | undefined;
  /** The column that it is about. */
  readonly col?: string | undefined;
  /** The user's text that it is about. */
  readonly example?: string | undefined;
  /** Whether it concerns the history alone, while that is not the result. */
  readonly isOfChart?: boolean;
}

/** A message that calls each option by the label of its control. */
export const pageText = (message: Phrase): string =>
  spell(message, ({ option, unitOf }) => {
    const label = unitOf === undefined ? labelOf(option) : `Unit of ${unitOf}`;
    return label === undefined ? `the command's ${flagOf(SETTINGS, option)}` : `“${label}”`;
  });

export function noteOf(warning: Warning): Note {
  const { message, isHint, line, col, cell, example } = noticeOf(warning);
  const level = isHint ? "Hint" : "Warning";
  return {
    code: warning.code,
    text: pageText(message),
    remedies: warning.remedies,
    level,
    line: cell === undefined ? line : undefined,
    col,
    example,
  };
}

/** An error that the worker has sent. */
export class NoteError extends Error {
  readonly note: Note;

  constructor(note: Note) {
    super(note.text);
    this.note = note;
  }
}

export function errorNote(error: unknown): Note {
  if (error instanceof NoteError) return error.note;
  if (error instanceof HaystackError)
    return { code: error.code, text: pageText(error.phrase), remedies: error.remedies, level: "Error" };
  return { text: error instanceof Error ? error.message : String(error), remedies: [], level: "Error" };
}
