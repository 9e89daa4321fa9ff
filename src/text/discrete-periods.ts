import { checkedText, unparsable } from "./strings";

/** A stretch of a day, in intervals such as minutes. For an enum, `dur` is the ordinal. */
export interface DiscretePeriod {
  /** The start, counted from the base timestamp. */
  readonly time: number;
  /** The length. */
  readonly dur: number;
}

/**
 * Decodes Haxall's periods: four base64 digits each, of which two are the start and two the length. `each` is
 * called with every one, if it is given.
 *
 * @example
 * discretePeriods("AKAF"); // [{ time: 10, dur: 5 }]
 */
export function discretePeriods(text: string, each?: (time: number, dur: number) => void): DiscretePeriod[] {
  if (checkedText(text).length % 4 !== 0 || /[^A-Za-z\d+/]/.test(text))
    throw unparsable(text, "groups of four base64 digits");
  const periods = (text.match(/..../g) ?? []).map((group) => {
    const bits = Array.from(atob(group)).reduce((sum, byte) => sum * 256 + byte.charCodeAt(0), 0);
    return { time: bits >> 12, dur: bits & 0xfff };
  });
  for (const { time, dur } of periods) each?.(time, dur);
  return periods;
}
