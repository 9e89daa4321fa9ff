import { tidy } from "../value/tidy";
import { SamplesBuilder } from "./series/builder";
import { countBefore, type Samples, type Series } from "./series/history";
import { numbersOf } from "./series/numbers";

/** How amounts are shared out. */
export interface Sharing {
  /** The far end of each amount's interval. */
  readonly edges: Float64Array;
  readonly isAtEnd: boolean;
  /** An interval that is longer stays whole, in the period of its stamp. */
  readonly maxGap: number;
  /** Whether NA is passed over in a period that has other amounts. */
  readonly skipNa: boolean;
}

/** The amount of each period, as if each had run evenly through its interval. It is stamped on the same side as they are. */
export function sharedOut(
  series: Series,
  bounds: Float64Array,
  { edges, isAtEnd, maxGap, skipNa }: Sharing,
): Samples {
  const { floats, unit } = numbersOf(series);
  const periods = bounds.length - 1;
  const shares = new Float64Array(periods);
  const [hasNumber, hasNa] = [new Uint8Array(periods), new Uint8Array(periods)];
  const add = (period: number, share: number): void => {
    if (period < 0 || period >= periods) return;
    (Number.isNaN(share) ? hasNa : hasNumber)[period] = 1;
    shares[period]! += share || 0;
  };
  series.times.forEach((time, at) => {
    const [from, to] = isAtEnd ? [edges[at]!, time] : [time, edges[at]!];
    if (to === from || to - from > maxGap) return add(countBefore(bounds, time, !isAtEnd) - 1, floats[at]!);
    for (
      let period = Math.max(0, countBefore(bounds, from, true) - 1);
      period < periods && bounds[period]! < to;
      period++
    ) {
      const covered = Math.min(to, bounds[period + 1]!) - Math.max(from, bounds[period]!);
      add(period, covered === to - from ? floats[at]! : (floats[at]! * covered) / (to - from));
    }
  });

  const builder = new SamplesBuilder(periods);
  const others: number[] = [];
  for (let period = 0; period < periods; period++) {
    if (!hasNumber[period] && !hasNa[period]) continue;
    const isNa = hasNa[period] && !(skipNa && hasNumber[period]);
    builder.addNumber(bounds[period + Number(isAtEnd)]!, isNa ? NaN : tidy(shares[period]!), unit);
    others.push(bounds[period + Number(!isAtEnd)]!);
  }
  return { ...builder.finish(), edges: Float64Array.from(others) };
}
