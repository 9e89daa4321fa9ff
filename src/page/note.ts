import { HaystackError } from "../error/errors";
import { inLibraryWords, type Phrase, type Remedy, spell } from "../error/phrase";
import { noticeOf, type Warning } from "../error/warning";
import { OPTIONS } from "../his/options";

/** A warning, a hint or an error as the page shows it. It is plain data, so that it can leave the worker. */
export interface Note {
  readonly code?: string;
  readonly text: string;
  readonly remedies: readonly Remedy[];
  readonly level: "Error" | "Warning" | "Hint";
  readonly line?: number | undefined;
  /** The column that it is about. */
  readonly col?: string | undefined;
  /** Whether it concerns the history alone, while that is not the result. */
  readonly isOfChart?: boolean;
}

/** The page has one control for the columns of the time, whatever its result. */
export const settingOf = (option: string): string => (option === "ts" ? "timestamp" : option);

/** A message that calls each option by the label of its control. */
const pageText = (message: Phrase): string =>
  spell(message, (mention) => {
    const label = OPTIONS[settingOf(mention.option)]?.control?.label;
    return label === undefined ? inLibraryWords(mention) : `“${label}”`;
  });

export function noteOf(warning: Warning): Note {
  const { message, isHint, line, col, cell } = noticeOf(warning);
  const level = isHint ? "Hint" : "Warning";
  return {
    code: warning.code,
    text: pageText(message),
    remedies: warning.remedies,
    level,
    line: cell === undefined ? line : undefined,
    col,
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
    return { text: pageText(error.phrase), remedies: error.remedies, level: "Error" };
  return { text: error instanceof Error ? error.message : String(error), remedies: [], level: "Error" };
}
