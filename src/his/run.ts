import type { Dict } from "../dict/dict";
import { dictMerge } from "../dict/merge";
import { invalidOption } from "../error/errors";
import { option, phrase } from "../error/phrase";
import { ignoreWarning, type Warn } from "../error/warning";
import type { SourceReader } from "../format/source-reader";
import type { Grid } from "../grid/grid";
import { untilRead } from "../sheet/read-again";
import { isKind } from "../value/kinds";
import { periodsOf } from "./analysis/find-periods";
import { summaryOf } from "./analysis/summary";
import { longOf } from "./analysis/to-long";
import { clipped, windowOf } from "./clip";
import { columnsIn, exportOptionsOf } from "./export/read-history";
import { HistoryMaker } from "./export/to-history";
import { filled, type FillRules, fillRulesOf } from "./interpolate";
import { withIdOnColumn } from "./join";
import { modeOfTags } from "./mode/modes";
import type { HisOptions } from "./options";
import { maxGapOf, periodBounds } from "./periods";
import { parseRange } from "./range";
import { rolledUp } from "./rollup/rollup";
import { type Rules, rulesOf } from "./rollup/rules";
import { RunningRollup } from "./running-rollup";
import { ALL_TIME, extentOf, type History, type Series, type Stamp } from "./series/history";
import { sliced } from "./series/samples";
import { gridOfHistory } from "./series/to-grid";
import { usageOf, type UsageRules, usageRulesOf } from "./usage/usage";
import { warnOfRegisters } from "./write/check-points";
import { asItsPointHasIt, forWrite, zoneOfPoints } from "./write/for-write";
import { pointsOf } from "./write/match-points";

/** Each of these gives something else than the history. */
const FORMS = ["summary", "long", "where"] as const;

/** A series with what its point says of it. */
function under(point: Dict, given: Series): Series {
  const series = asItsPointHasIt(given, point);
  const meta = dictMerge(series.meta, { direction: point.get("direction") });
  // Usage is refused for a register, so a column that says that it is such keeps its word.
  const isRefused = modeOfTags(series.meta) === "consumption" && modeOfTags(point) === "totalized";
  return { ...series, meta, mode: series.mode ?? (isRefused ? undefined : modeOfTags(point)) };
}

/** From exports to a history, as the options say. The command and the page both go this way. */
export class HisRun {
  readonly #options: HisOptions;
  readonly #warn: Warn;
  readonly #maker: HistoryMaker;
  /** Usage is stamped with its start, whatever the readings were. */
  readonly #stamp: Stamp | undefined;
  readonly #usage: UsageRules | undefined;
  readonly #fill: FillRules | undefined;
  readonly #rollup: Rules | undefined;
  /** The samples before any step, for a search of periods. */
  #source: History | undefined;
  /** The result, if it was rolled up as it was read. */
  #rolled: History | undefined;

  /** The options are checked before any file is read. */
  constructor(options: HisOptions, warn: Warn) {
    const { range, usage, fill, rollup, fold } = options;
    const given = { ...options, stamp: (this.#stamp = usage ? undefined : options.stamp) };
    if (range !== undefined) parseRange(range);
    const [form, other] = FORMS.filter((name) => options[name] !== undefined && options[name] !== false);
    if (form && other)
      throw invalidOption(phrase`${option(form)} and ${option(other)} give different results. Choose one`);
    this.#options = options;
    this.#warn = warn;
    this.#usage = usage ? usageRulesOf(given) : undefined;
    this.#fill = fill === undefined ? undefined : { ...fillRulesOf(fill, given), isSummed: fold === "sum" };
    this.#rollup = rollup === undefined ? undefined : rulesOf(fold!, rollup, given);
    this.#maker = new HistoryMaker(options, exportOptionsOf(options));
  }

  /** Takes an export that was read with `exportOptionsOf`. */
  add(grid: Grid, warn: Warn = this.#warn): void {
    this.#maker.add(grid, warn, columnsIn(grid, this.#options));
  }

  /**
   * Reads the only export of a run that has no model. Gives its rows for `add`, unless a plain roll-up has taken them as
   * they came.
   */
  async readAlone(reader: SourceReader): Promise<Grid | undefined> {
    const [options, rules] = [this.#options, this.#rollup];
    const { usage, fill, range, where } = options;
    if (!rules || !RunningRollup.suits(rules) || usage || (fill ?? range ?? where) !== undefined)
      return reader.grid();
    const running = new RunningRollup(rules, (grid, warn) => {
      const maker = new HistoryMaker(options, exportOptionsOf(options));
      maker.add(grid, warn, columnsIn(grid, options));
      return maker.finish(warn);
    });
    const read = await untilRead(() => running.read(reader.batches(), () => reader.rereader !== undefined));
    if (isKind(read, "grid")) return read;
    this.#rolled = read;
    return undefined;
  }

  /** The history, or what the options make of it: its summary, its long form or its periods. `isBare` is the summary's. */
  result(model?: readonly Dict[], isBare = false): Grid {
    const { summary, long, where, range, maxGap } = this.#options;
    const history = this.finish(model);
    if (where === undefined)
      return summary ? summaryOf(history, isBare) : long ? longOf(history) : gridOfHistory(history);
    const [last, interval] = [extentOf(history)?.[1], this.#rollup?.interval];
    const search = {
      // A step has applied these to the samples, and its rows are whole periods.
      maxGap: (this.#rollup ?? this.#fill) ? Infinity : maxGapOf(maxGap),
      stamp: this.#rollup ? undefined : this.#stamp,
      source: maxGap === undefined ? this.#source : undefined,
      window: range === undefined ? ALL_TIME : windowOf(range, history),
      end:
        interval && last !== undefined
          ? periodBounds(interval, last, last, history.zone, 0, extentOf(history)![0]).at(-1)
          : undefined,
      isOfCommand: true,
    };
    return periodsOf(history, where, search, this.#warn);
  }

  /** With a model's records, the result is the request of a `hisWrite` to its points. */
  finish(model?: readonly Dict[]): History {
    if (!model) return this.#rolled ?? this.#stepsOn(this.#maker.finish(this.#warn));
    const history = withIdOnColumn(
      this.#maker.finish(
        this.#warn,
        model.some((rec) => rec.has("point") && rec.has("tz")),
      ),
    );
    const points = this.#pointsOf(history, model);
    const zone = zoneOfPoints([...points.values()]) ?? history.zone;
    // A point says what its result means. That holds for the samples too, unless a step makes something else of them.
    const { usage, fold = "last" } = this.#options;
    const keepsMeaning = !usage && !["integral", "count", "spread"].includes(fold);
    const own = history.series.map(({ name }) => (keepsMeaning ? points.get(name) : undefined));
    warnOfRegisters(history.series, own, this.#warn);
    const series = history.series.map((each, at) => (own[at] ? under(own[at], each) : each));
    const result = this.#stepsOn({ ...history, zone, series });
    const stamp = this.#rollup ? undefined : this.#stamp;
    return forWrite(
      result,
      result.series.map(({ name }) => points.get(name)!),
      model,
      stamp,
      this.#warn,
    );
  }

  /** The point of each series, by its column's name. A step may change a series' unit, which its point may be named after. */
  #pointsOf(history: History, model: readonly Dict[]): Map<string, Dict> {
    let trial: History = {
      ...history,
      series: history.series.map((each) => sliced(each, 0, 1)),
      times: undefined,
    };
    if (this.#usage) trial = usageOf(trial, this.#usage, ignoreWarning);
    if (this.#rollup) trial = rolledUp(trial, this.#rollup, ignoreWarning, [0, 0]);
    const points = pointsOf(trial.series, model, this.#options.by);
    return new Map(trial.series.map(({ name }, at) => [name, points[at]!]));
  }

  /** Each step sees all the samples, so a range only selects from what they make. */
  #stepsOn(whole: History): History {
    const { range, where } = this.#options;
    if (where !== undefined) this.#source = whole;
    const window = range === undefined ? ALL_TIME : windowOf(range, whole);
    let history = this.#usage ? usageOf(whole, this.#usage, this.#warn, window) : whole;
    if (this.#fill) history = filled(history, this.#fill, this.#warn, window);
    if (this.#rollup) return rolledUp(history, this.#rollup, this.#warn, window);
    // A state from before the range holds within it, so periods are cut only once they are found.
    return range === undefined || where !== undefined ? history : clipped(history, window, this.#stamp);
  }
}
