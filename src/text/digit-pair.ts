import { codeAt } from "../cache/code-at";
import { ZERO } from "./chars";

/** The number that two digits make. If they are not there, one so low that any sum of a date's parts is negative. */
export function pairAt(text: string, at: number): number {
  if (at + 1 >= text.length) return -100_000;
  const tens = codeAt(text, at) - ZERO;
  const ones = codeAt(text, at + 1) - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -100_000;
}
