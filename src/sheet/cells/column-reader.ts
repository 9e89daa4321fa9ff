import { ownCopy } from "../../cache/own-copy";
import type { Lack } from "../../clock/read/wall-reader";
import type { WarningCode } from "../../error/codes";
import { type Phrase, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { type Warn, WarnOnce } from "../../error/warning";
import type { Val } from "../../value/kinds";
import type { ColumnPlan } from "../plan/plan";

/** A cell whose value depends on rows that are still to come. */
export class Pending {
  val: Val | null = null;
}

/** Reads the cells of one column. */
export interface ColumnReader {
  /** Reads a cell that is trimmed, and neither empty nor `✓`. `undefined` means that it does not fit. */
  read(text: string, line: number): Val | null | Pending | undefined;
  /** Whether a `Pending` that it gave has no value yet. */
  isWaiting?(): boolean;
  /** Gives every `Pending` its value. */
  settle?(): void;
}

/** Gives the warnings of one column, each cause once. */
export class ColumnWarner extends WarnOnce {
  readonly #plan: ColumnPlan;

  constructor(plan: ColumnPlan, warn: Warn) {
    super(warn);
    this.#plan = plan;
  }

  /** `says` goes on from `In column temp, "text"`. It is called as the warning is given, so later rows count too. */
  warn(code: WarningCode, text: string, line: number, says: () => Phrase): void {
    const { name, cell } = this.#plan;
    this.add(code, () => {
      const start = `In column ${name}, ${quote(text)} `;
      return {
        get message() {
          return [start, says()];
        },
        line,
        col: name,
        column: cell + 1,
      };
    });
  }

  /** Warns that a cell stays text, and returns that text. */
  keep({ code, why, advice }: Lack, text: string, line: number): string {
    this.warn(code, text, line, () => phrase`${why}, so it and any like it stay text. ${advice()}`);
    return ownCopy(text);
  }
}
