import type { WarningCode } from "../../error/codes";
import type { Phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import type { Notice, ReadOptions, Warn } from "../../error/warning";
import { ALL_TIME, disOf, type History, type Series, timestampAt, type Window } from "./history";

/** What is done with the warnings of a function of histories. */
export type HisWarningOptions = Pick<ReadOptions, "onWarning" | "onHint" | "strict">;

/** Tells of some series that have one cause for a warning or a hint. `says` goes on from the first one's name. */
export function tellOf(
  all: readonly Series[],
  warn: Warn,
  notice: Pick<Notice, "code" | "isHint">,
  says: (first: Series) => Phrase,
): void {
  const [first] = all;
  if (!first) return;
  const more = all.length > 1 ? `. The same goes for ${listed(all.slice(1).map(disOf), 3)}` : "";
  warn({
    ...notice,
    message: [`${quote(disOf(first))} `, says(first), more],
    count: all.length,
    line: 1,
    col: first.name,
  });
}

/** Counts the samples that have one cause for a warning, and tells of the first. */
export class Findings {
  readonly #history: Pick<History, "zone" | "fine">;
  readonly #names = new Set<string>();
  #first: { series: Pick<Series, "name" | "meta">; time: number; detail: string } | undefined;
  #count = 0;

  readonly #window: Window;

  /** It passes over what has no bearing on the times of `window`. */
  constructor(history: Pick<History, "zone" | "fine">, window = ALL_TIME) {
    this.#history = history;
    this.#window = window;
  }

  /** `bearsOn` is the time that it has an effect on. */
  add(
    series: Pick<Series, "name" | "meta">,
    time: number,
    detail: () => string,
    bearsOn: Window = ALL_TIME,
  ): void {
    if (bearsOn[1] <= this.#window[0] || bearsOn[0] >= this.#window[1]) return;
    this.#first ??= { series, time, detail: detail() };
    this.#names.add(series.name);
    this.#count++;
  }

  /** The message is `"SAT" <detail> at <time> (and how often). <advice>` */
  report(warn: Warn, code: WarningCode, advice: Phrase, isHint = false): void {
    if (!this.#first) return;
    const { series, time, detail } = this.#first;
    const among = this.#names.size > 1 ? ` in ${this.#names.size} series` : "";
    const count = this.#count > 1 ? `, the first of ${this.#count} such places${among}` : "";
    const when = timestampAt(this.#history, time).toString();
    const message = [`${quote(disOf(series))} ${detail} at ${when}${count}. `, advice];
    warn({ code, message, count: this.#count, line: 1, col: series.name, isHint });
  }
}
