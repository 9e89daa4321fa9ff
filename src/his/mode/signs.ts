import { says } from "../../header/vocabulary";
import { wordsOf } from "../../header/words";
import { disOf, type HisMode, type Series } from "../series/history";
import { numbersOf, quantityOf } from "../series/numbers";
import { medianOf } from "../series/steps";

/** A series' mode, and the one that it may have instead. */
export interface Verdict {
  readonly mode: HisMode;
  readonly rival?: HisMode | undefined;
}

const AMOUNTS = /^(?:(?:apparent |reactive )?energy|volume|mass|currency)$/;
/** These add up too, as rain and run time do, but only a sum or an interval shows that they are meant to. */
const MAY_BE_AMOUNTS = /^(?:|length|time|bytes|electric charge|energy by area)$/;
const RATES = /^(?:(?:apparent |reactive )?power|power by area|irradiance|(?:volumetric|mass) flow)$/;

/** A name such as `$/kWh` or `Therms/day`. */
const RATIO = /(?:[$€£¢]|\b(?:ct|cents?|p|eur|usd|gbp|cost))\s*\/\s*[a-z]|\/\s*day\b/i;

/** The words of a series' name. */
export const wordsOfSeries = (series: Series): string => wordsOf(disOf(series)).join(" ");

/** Whether a series is of something that flows, whose integral is an amount. */
export const isRate = (series: Series): boolean =>
  RATES.test(quantityOf(series.values.unit ?? series.meta.get("unit", "str")));

/** How a series of numbers runs. */
export interface Course {
  readonly rises: number;
  readonly falls: number;
  /** The falls to less than half. */
  readonly plunges: number;
  /** The usual size of a step that is not zero, as a share of the usual value, and of the first. */
  readonly share: number;
  readonly shareOfFirst: number;
}

export function courseOf(floats: Float64Array): Course {
  const values = floats.filter(Number.isFinite);
  const steps = values
    .subarray(1)
    .map((value, at) => value - values[at]!)
    .filter((step) => step !== 0);
  const rises = steps.reduce((count, step) => count + Number(step > 0), 0);
  const step = medianOf(steps.map(Math.abs));
  const sizes = values.filter((value) => value !== 0).map(Math.abs);
  return {
    rises,
    falls: steps.length - rises,
    plunges: values.reduce((count, value, at) => count + Number(value < values[at - 1]! / 2), 0),
    share: step / medianOf(sizes),
    shareOfFirst: step / sizes[0]!,
  };
}

/** Whether some numbers are a running total: for sure, probably, perhaps or not. */
function totalOf(
  { rises, falls, share, shareOfFirst }: Course,
  words: string,
): "sure" | "probably" | "perhaps" | undefined {
  // A register falls only where it is misread, replaced or started again.
  const keepsRising = rises > 0 && falls * 5 <= rises;
  if (says(words, "register") && (rises >= falls * 2 || share < 0.02)) return "sure";
  if (!keepsRising) return share < 0.002 ? "perhaps" : undefined;
  const isLong = rises >= 8 && falls * 10 <= rises;
  if (says(words, "usage") && !isLong) return share < 0.01 ? "perhaps" : undefined;
  if (shareOfFirst <= (rises >= 4 ? 0.05 : 0.01) || (rises >= 200 && falls * 100 <= rises))
    return rises > 1 ? "sure" : "probably";
  if (isLong && falls * 20 <= rises && share <= 0.25) return "probably";
  return share <= 0.1 && falls === 0 && rises > 1 ? "perhaps" : undefined;
}

/** Whether a series only rises, but for starting again now and then, as a counter for the day does. */
export function isSawtooth(series: Series): boolean {
  if (series.values.kind !== "number" || series.edges) return false;
  const { rises, falls, plunges } = courseOf(numbersOf(series).floats);
  return falls > 0 && plunges === falls && rises >= Math.max(8, falls * 4);
}

/** Whether numbers without a unit are a status of 0 and 1. */
function isStatus(series: Series, floats: Float64Array, isSummed: boolean): boolean {
  if (!floats.every((value) => value === 0 || value === 1 || Number.isNaN(value))) return false;
  const hasBoth = floats.length >= 4 && floats.includes(0) && floats.includes(1);
  return says(wordsOfSeries(series), "state") || (hasBoth && !isSummed);
}

/** The mode that a series' values, unit and name show. `isSummed` says that its sum is asked for. */
export function signsOf(series: Series, isSummed = false): Verdict {
  const { values, meta, edges } = series;
  const isText = values.kind === undefined && values.others?.some((val) => typeof val === "string");
  if (values.kind === "bool" || isText || meta.has("enum")) return { mode: "cov" };
  const named = values.unit ?? meta.get("unit", "str");
  const [quantity, words] = [quantityOf(named), wordsOfSeries(series)];
  const isAmount = AMOUNTS.test(quantity);
  if (values.kind !== "number" || !(isAmount || MAY_BE_AMOUNTS.test(quantity))) return { mode: "sampled" };
  const { floats, unit } = numbersOf(series);
  if (unit === undefined && isStatus(series, floats, isSummed)) return { mode: "cov" };

  const isLevel =
    says(words, "level") ||
    RATIO.test(disOf(series)) ||
    (!isAmount && says(words, "temperature", "power", "voltage", "otherQuantity"));
  if (isLevel && !isSummed) return { mode: "sampled" };
  const total = totalOf(courseOf(floats), words);
  if (edges && !(total && says(words, "register"))) return { mode: "consumption" };
  if (!isAmount) {
    const counts = total === "sure" && (isSummed || says(words, "register", "amount", "energy"));
    const adds = isSummed || (unit === undefined && says(words, "usage", "energy") && !total);
    return { mode: counts ? "totalized" : adds ? "consumption" : "sampled" };
  }
  if (total === "sure") return { mode: "totalized" };
  if (total === "probably" && !isSummed) return { mode: "totalized", rival: "consumption" };
  return { mode: "consumption", rival: total && "totalized" };
}

/** Whether a series is a direction in degrees, which runs round a circle. */
export function isDirection(series: Series): boolean {
  const { values, meta } = series;
  if (values.kind !== "number") return false;
  const [unit, words] = [values.unit ?? meta.get("unit", "str"), wordsOfSeries(series)];
  // Without its unit, a direction may be a code for forward and reverse.
  const isInDegrees =
    unit === "deg" ||
    (unit === undefined && words.includes("wind") && values.floats.some((value) => value > 16));
  return isInDegrees && (meta.has("direction") || says(words, "direction") || words.includes("wind"));
}
