import type { WarningCode } from "../../error/codes";
import type { Phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { ReadOptions, Warn } from "../../error/warning";
import { disOf, type History, type Series, timestampAt } from "./history";

/** What is done with the warnings of a function of histories. */
export type HisWarningOptions = Pick<ReadOptions, "onWarning" | "onHint" | "strict">;

/** Counts the samples that have one cause for a warning, and tells of the first. */
export class Findings {
  readonly #history: Pick<History, "zone" | "fine">;
  readonly #names = new Set<string>();
  #first: { series: Pick<Series, "name" | "meta">; time: number; detail: string } | undefined;
  #count = 0;

  constructor(history: Pick<History, "zone" | "fine">) {
    this.#history = history;
  }

  add(series: Pick<Series, "name" | "meta">, time: number, detail: () => string): void {
    this.#first ??= { series, time, detail: detail() };
    this.#names.add(series.name);
    this.#count++;
  }

  /** The message is `"SAT" <detail> at <time> (and how often). <advice>` */
  report(warn: Warn, code: WarningCode, advice: Phrase): void {
    if (!this.#first) return;
    const { series, time, detail } = this.#first;
    const among = this.#names.size > 1 ? ` in ${this.#names.size} series` : "";
    const count = this.#count > 1 ? `, the first of ${this.#count} such places${among}` : "";
    const when = timestampAt(this.#history, time).toString();
    const message = [`${quote(disOf(series))} ${detail} at ${when}${count}. `, advice];
    warn({ code, message, count: this.#count, line: 1, col: series.name });
  }
}
