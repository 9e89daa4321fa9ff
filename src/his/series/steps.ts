import { durationOf } from "../../value/time/duration";
import type { Num } from "../../value/num";

/** A step is a gap if it is this many times the usual one. */
export const GAP = 1.5;
/** Among readings that come at no fixed interval, it must be this many times. */
export const IRREGULAR_GAP = 10;
/** A step is like the usual one within this share, which covers months and days of any length. */
const JITTER = 0.11;

/** How a series is spaced. */
export interface Steps {
  /** The median time from a sample to the next, in milliseconds, if there are two. */
  readonly usual: number | undefined;
  /** Whether most steps are like the usual one, as they are not in a log of changes. */
  readonly isRegular: boolean;
  /** The index of each sample that a gap follows. */
  readonly gaps: readonly number[];
}

const known = new WeakMap<Float64Array, Steps>();

export function stepsOf(times: Float64Array): Steps {
  if (!known.has(times)) known.set(times, findSteps(times));
  return known.get(times)!;
}

function findSteps(times: Float64Array): Steps {
  const steps = times.subarray(1).map((time, at) => time - times[at]!);
  if (steps.length === 0) return { usual: undefined, isRegular: false, gaps: [] };
  const usual = medianOf(steps);
  const gaps: number[] = [];
  let alike = 0;
  steps.forEach((step, at) => {
    if (step > usual * GAP) gaps.push(at);
    if (Math.abs(step - usual) <= usual * JITTER) alike++;
  });
  return { usual, isRegular: alike > 1 && alike * 2 > steps.length, gaps };
}

/** The lower median, or NaN of none. A value that more than half have is that, which saves the sort. */
export function medianOf(values: Float64Array): number {
  const middle = (values.length - 1) >> 1;
  const count = values.reduce((sum, value) => sum + Number(value === values[middle]), 0);
  return count * 2 > values.length ? values[middle]! : (values.toSorted()[middle] ?? NaN);
}

/** Milliseconds as a Number, in the largest unit that makes it whole. */
export const lengthOf = (millis: number): Num => durationOf(BigInt(Math.round(millis)) * 1_000_000n).toNum();
