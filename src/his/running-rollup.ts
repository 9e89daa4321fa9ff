import { ORIGINS, WALL } from "../clock/origin";
import { attempt } from "../error/errors";
import type { Notice, Warn } from "../error/warning";
import { joinedGrids } from "../format/io/in-memory";
import { Block } from "../grid/columns/block";
import { othersOf, type PackedColumn } from "../grid/columns/column";
import { columnOf, rowsOfParts } from "../grid/columns/parts";
import { type Grid, gridOf } from "../grid/grid";
import { ReadAgain } from "../sheet/read-again";
import { isKind } from "../value/kinds";
import { DAY_MS } from "../value/time/calendar";
import type { Zone } from "../value/time/zone";
import { FAR_MS } from "./export/doubts";
import { isDirection } from "./mode/signs";
import { mayRunToMidnight } from "./mode/stamps";
import { periodBounds } from "./periods";
import { rolledUp } from "./rollup/rollup";
import { goesByTime, type Rules } from "./rollup/rules";
import { countBefore, endToEnd, extentOf, type History, type Series } from "./series/history";
import { concatenated } from "./series/samples";

/** What is kept of a stretch of rows. */
interface Stretch {
  readonly rolled: History;
  /** All that was inferred from its rows. */
  readonly inferred: string;
  /** The times of each series' first and last sample, if it has any. */
  readonly ends: readonly (readonly number[])[];
}

/**
 * The fast path of a roll-up, which saves holding the samples of a long export. It cuts the rows into stretches of whole
 * periods, and takes each stretch through the usual steps. That gives the result of the whole only if all stretches are
 * understood alike and none has a warning or a hint. So at the first that is not, it gives up.
 */
export class RunningRollup {
  /** A stretch has at least so many rows. */
  static rows = 60_000;
  readonly #rules: Rules;
  readonly #historyOf: (grid: Grid, warn: Warn) => History;
  #hasGivenUp = false;

  /** A sum is checked against the course of its whole series, and some intervals are counted from the first sample. */
  static suits(rules: Rules): boolean {
    const { millis } = rules.interval;
    return !goesByTime(rules) && rules.fold !== "sum" && (millis % DAY_MS === 0 || DAY_MS % millis === 0);
  }

  constructor(rules: Rules, historyOf: (grid: Grid, warn: Warn) => History) {
    this.#rules = rules;
    this.#historyOf = historyOf;
  }

  /**
   * One pass over an export. Gives its roll-up, or else all its rows. It throws `ReadAgain` if it gives up after it has let
   * rows go, which it does only if the source `canStartOver`.
   */
  async read(batches: AsyncIterable<Grid>, canStartOver: () => boolean): Promise<History | Grid> {
    const stretches: Stretch[] = [];
    // A stretch waits until the next is complete, so that a few rows at the end are never judged alone.
    let [complete, open]: [Grid[], Grid[]] = [[], []];
    let size = 0;
    const take = (rows: readonly Grid[]): boolean => {
      const stretch = attempt(() => this.#stretchOf(joinedGrids(rows), stretches.at(-1)));
      if (stretch) stretches.push(stretch);
      else if (stretches.length > 0) this.#startOver();
      else this.#hasGivenUp = true;
      return !this.#hasGivenUp;
    };
    for await (const batch of batches) {
      const cut = size >= RunningRollup.rows && !this.#hasGivenUp && canStartOver() ? this.#cutIn(batch) : 0;
      if (cut > 0 && (complete.length === 0 || take(complete))) {
        [complete, open] = [[...open, batch.slice(0, cut)], [batch.slice(cut)]];
        size = batch.size - cut;
      } else {
        open.push(batch);
        size += batch.size;
      }
    }
    if (stretches.length === 0) return joinedGrids([...complete, ...open]);
    take([...complete, ...open]);
    return attempt(() => this.#joined(stretches)) ?? this.#startOver();
  }

  #startOver(): never {
    this.#hasGivenUp = true;
    throw new ReadAgain();
  }

  /** The row of a batch at which its last period starts, or 0. Near a change of the clocks, rows need their neighbours. */
  #cutIn(batch: Grid): number {
    const col = batch.colNames.find((name) => isKind(batch.at(0)?.get(name), "dateTime"));
    if (col === undefined) return 0;
    const { floats, zone } = columnOf(batch, col);
    const { tz, zone: ofHeader } = ORIGINS.get(batch.col(col)!) ?? {};
    const clocks = zone.name === WALL.name ? tz : zone;
    const last = floats.at(-1)!;
    if (!clocks || ofHeader || Number.isNaN(last)) return 0;
    const { interval, stamp } = this.#rules;
    const start = attempt(() => periodBounds(interval, last, last, zone))?.[0] ?? last;
    const cut = countBefore(floats, start, stamp === "end");
    return isSteady(floats[cut - 1], clocks) && isSteady(floats[cut], clocks) ? cut : 0;
  }

  #stretchOf(rows: Grid, before: Stretch | undefined): Stretch | undefined {
    const columns = rows.colNames.map((name) => columnOf(rows, name));
    if (columns.filter(isClock).length !== 1 || columns.filter(isOfSamples).length !== columns.length - 1)
      return undefined;
    const notices: Notice[] = [];
    const warn: Warn = (notice) => void notices.push(notice);
    const packed = gridOf(rows, rowsOfParts([new Block(rows.colNames, columns, rows.size)]));
    const history = this.#historyOf(packed, warn);
    const { series, zone } = history;
    if (series.length !== columns.length - 1 || series.some(({ shownStamp }) => shownStamp)) return undefined;

    const rolled = rolledUp(history, this.#rules, warn);
    const inferred = JSON.stringify([
      zone.name,
      series.map(isDirection),
      rolled.series.map(({ meta, mode }) => [meta, mode]),
    ]);
    const follows =
      !before || (inferred === before.inferred && rolled.times![0]! > before.rolled.times!.at(-1)!);
    const ends = series.map(({ times }) => (times.length > 0 ? [times[0]!, times.at(-1)!] : []));
    return follows && notices.length === 0 && extentOf(history) ? { rolled, inferred, ends } : undefined;
  }

  /** The roll-up of all stretches, unless the whole may have a warning that none of them has. */
  #joined(stretches: readonly Stretch[]): History | undefined {
    const { interval, stamp } = this.#rules;
    const [first, last] = [stretches[0]!.rolled, stretches.at(-1)!.rolled];
    const mayWarn = (_: Series, at: number): boolean => {
      const ends = stretches.flatMap((stretch) => stretch.ends[at]!);
      const [from = NaN, to = NaN] = [ends[0], ends.at(-1)];
      return to - from > FAR_MS || (ends.length > 0 && !stamp && mayRunToMidnight(from, to, first.zone));
    };
    if (first.series.some(mayWarn)) return undefined;
    const series = first.series.map((each, at): Series => {
      const parts = stretches.map(({ rolled }) => rolled.series[at]!);
      return {
        ...each,
        times: endToEnd(parts.map(({ times }) => times)),
        values: concatenated(parts.map(({ values }) => values)),
        edges: each.edges && endToEnd(parts.map(({ edges }) => edges!)),
      };
    });
    const bounds = periodBounds(interval, first.times![0]!, last.times!.at(-1)!, first.zone);
    return { ...first, series, times: bounds.subarray(0, -1) };
  }
}

const isSteady = (time: number | undefined, zone: Zone): boolean =>
  Number.isFinite(time) && zone.offsetAt(time! - DAY_MS) === zone.offsetAt(time! + DAY_MS);

const isClock = ({ kind, others }: PackedColumn): boolean => kind === "dateTime" && !others;

const isOfSamples = (column: PackedColumn): boolean =>
  column.kind !== "dateTime" && othersOf(column).every((val) => isKind(val, "na"));
