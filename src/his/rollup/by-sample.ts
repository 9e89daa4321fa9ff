import { dictMerge } from "../../dict/merge";
import { cellOf } from "../../grid/columns/column";
import { tallyOf } from "../../grid/columns/fold-column";
import { fold } from "../../grid/fold";
import { isKind, type Val } from "../../value/kinds";
import { NA } from "../../value/singletons";
import { MeanDirection } from "../mode/circle";
import { SamplesBuilder } from "../series/builder";
import { countBefore, type Series } from "../series/history";
import { metaOfNumbers, numbersOf } from "../series/numbers";
import { TALLY_FOLDS } from "./folds";
import type { Rules } from "./rules";

// The folds for which each sample counts once, in the period that it lies in.

/** The periods that have samples: the start of each, and the index after its last sample. */
export interface Ranges {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

export function rangesOf(times: Float64Array, bounds: Float64Array, isAtEnd: boolean): Ranges {
  const ranges = { starts: [] as number[], ends: [] as number[] };
  const isPast = (time: number, bound: number): boolean => time > bound || (time === bound && !isAtEnd);
  for (let at = 0, next = 0; at < times.length; ranges.ends.push(at)) {
    // Mostly it is the next period, which saves the search.
    if (isPast(times[at]!, bounds[++next]!)) next = countBefore(bounds, times[at]!, !isAtEnd);
    ranges.starts.push(bounds[next - 1]!);
    do at++;
    while (at < times.length && !isPast(times[at]!, bounds[next]!));
  }
  return ranges;
}

function meanDirection(floats: Float64Array): number {
  const mean = new MeanDirection();
  for (const degrees of floats) if (!Number.isNaN(degrees)) mean.add(degrees);
  return mean.value;
}

/** With `isRound`, the fold is the mean of directions. */
export function foldBySample(
  series: Series,
  { starts, ends }: Ranges,
  rules: Rules,
  isRound: boolean,
): Series {
  const { name, meta, values } = series;
  const { fold: reduce, skipNa } = rules;
  const builder = new SamplesBuilder(starts.length);
  const quick = typeof reduce === "string" ? TALLY_FOLDS[reduce] : undefined;
  if (quick) {
    const numbers = numbersOf(series);
    const unit = quick.unitOf?.(numbers.unit) ?? numbers.unit;
    for (let at = 0, from = 0; at < starts.length; from = ends[at++]!) {
      const to = ends[at]!;
      const tally = tallyOf(numbers.floats, from, to, quick.needsRange);
      if (tally.size < to - from && !skipNa) builder.add(starts[at]!, NA);
      else if (tally.size > 0) {
        const value = isRound ? meanDirection(numbers.floats.subarray(from, to)) : quick.of(tally);
        builder.addNumber(starts[at]!, value, unit);
      }
    }
    return { name, meta: metaOfNumbers(meta, unit), ...builder.finish() };
  }

  starts.forEach((start, period) => {
    const [from, to] = [period > 0 ? ends[period - 1]! : 0, ends[period]!];
    const kept: number[] = [];
    for (let at = from; at < to; at++) if (!isKind(values.others?.[at], "na")) kept.push(at);
    const valAt = (at: number): Val => cellOf(values, at)!;
    if (kept.length === 0 && skipNa) return;
    if (reduce === "count") return builder.addNumber(start, skipNa ? kept.length : to - from, undefined);
    if (kept.length < to - from && !skipNa) return builder.add(start, NA);
    const val =
      typeof reduce === "function"
        ? fold(kept.map(valAt), reduce)
        : valAt(kept.at(reduce === "first" ? 0 : -1)!);
    if (val !== null) builder.add(start, val);
  });
  const samples = builder.finish();
  if (reduce === "first" || reduce === "last") return { name, meta, ...samples };
  const isOfNumbers = reduce === "count" || samples.values.kind === "number";
  const changed = isOfNumbers ? metaOfNumbers(meta, samples.values.unit) : dictMerge(meta, { unit: null });
  return { name, meta: changed, ...samples };
}
