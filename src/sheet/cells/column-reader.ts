import { ownCopy } from "../../cache/own-copy";
import type { Lack } from "../../clock/read/wall-reader";
import type { WarningCode } from "../../error/codes";
import { type Phrase, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { type Warn, WarnOnce } from "../../error/warning";
import type { Val } from "../../value/kinds";
import type { ColumnPlan } from "../plan/plan";

const FAR_YEARS = 150;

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
  #year: number | undefined;

  constructor(plan: ColumnPlan, warn: Warn) {
    super(warn);
    this.#plan = plan;
  }

  /** `says` goes on from `In column temp, "text"`. It is called as the warning is given, so later rows count too. */
  warn(code: WarningCode, text: string, line: number, says: () => Phrase, isHint = false): void {
    const { name, cell } = this.#plan;
    this.add(code, () => {
      const start = `In column ${name}, ${quote(text)} `;
      return {
        get message() {
          return [start, says()];
        },
        line,
        isHint,
        col: name,
        column: cell + 1,
      };
    });
  }

  /** Is told the year of each date. In the time of a log, a leap of centuries is a slip of the hand. */
  seeYear(year: number, text: string, line: number): void {
    const last = this.#year ?? year;
    this.#year = year;
    if (Math.abs(year - last) < FAR_YEARS || !this.#plan.timesRows) return;
    this.warn(
      "far-time",
      text,
      line,
      () => `follows a date in the year ${last}. One of the two may be mistyped`,
      true,
    );
  }

  /** Warns that a cell stays text, and returns that text. */
  keep({ code, why, advice }: Lack, text: string, line: number): string {
    this.warn(code, text, line, () => phrase`${why}, so it and any like it stay text. ${advice()}`);
    return ownCopy(text);
  }
}
