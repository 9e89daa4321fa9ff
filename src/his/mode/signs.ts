import { says } from "../../header/vocabulary";
import { piecesOf, wordsOf } from "../../header/words";
import { headerUnit } from "../../value/unit/unit-spellings";
import { quantityOf } from "../../value/unit/units";
import { disOf, type HisMode, type Series } from "../series/history";
import { numbersOf, unitOfSeries } from "../series/numbers";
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
export const isRate = (series: Series): boolean => RATES.test(quantityOf(unitOfSeries(series)));

/** How a series of numbers runs. */
export interface Course {
  readonly rises: number;
  readonly falls: number;
  /** The falls to less than half. */
  readonly plunges: number;
  /** The usual size of a step that is not zero, as a share of the usual value, and of the first. */
  readonly share: number;
  readonly shareOfFirst: number;
  /** The first step, as a share of the first value. */
  readonly lead: number;
}

/** Of a longer series, only so many steps go into the usual sizes. */
const WEIGHED = 5000;
const courses = new WeakMap<Float64Array, Course>();

export function courseOf(floats: Float64Array): Course {
  if (!courses.has(floats)) courses.set(floats, findCourse(floats));
  return courses.get(floats)!;
}

function findCourse(floats: Float64Array): Course {
  let [rises, falls, plunges, first, before, lead] = [0, 0, 0, 0, NaN, 0];
  const [steps, sizes]: [number[], number[]] = [[], []];
  for (let at = 0, stride = 1; at < floats.length; at++) {
    const value = floats[at]!;
    if (!Number.isFinite(value) || value === before) continue;
    first ||= Math.abs(value);
    if (value > before) rises++;
    else if (value < before) falls++;
    if (value < before && value < before / 2) plunges++;
    if (rises + falls > 0 && (rises + falls) % stride === 0) {
      lead ||= (value - before) / first;
      steps.push(Math.abs(value - before));
      if (steps.length === WEIGHED) stride = Math.ceil(floats.length / WEIGHED);
    }
    if (value !== 0 && (rises + falls) % stride === 0) sizes.push(Math.abs(value));
    before = value;
  }
  const step = medianOf(Float64Array.from(steps));
  return {
    rises,
    falls,
    plunges,
    lead,
    share: step / medianOf(Float64Array.from(sizes)),
    shareOfFirst: step / first,
  };
}

type Likelihood = "sure" | "probably" | "perhaps" | undefined;

/** Whether some numbers are a running total, by their course alone. */
function totalByCourse({ rises, falls, plunges, lead, share, shareOfFirst }: Course): Likelihood {
  // A register falls only where it is misread, replaced or started again.
  if (rises === 0 || falls * 5 > rises) {
    const mayRollOver = plunges === falls && falls <= 2 && lead > 0 && lead <= 0.02;
    const runsDown = rises === 0 && falls > 2 && share <= 0.1;
    return share < 0.002 || mayRollOver || runsDown ? "perhaps" : undefined;
  }
  if (shareOfFirst <= (rises >= 4 ? 0.05 : 0.01) || (rises >= 200 && falls * 100 <= rises))
    return rises > 1 ? "sure" : "probably";
  if (share > 0.25 || falls * 20 > rises) return undefined;
  return rises >= 4 ? "probably" : rises > 1 ? "perhaps" : undefined;
}

/** Whether some numbers are a running total. `words` are those of their name. */
function totalOf(course: Course, words: string): Likelihood {
  const { rises, falls, share } = course;
  if (says(words, "register") && (rises >= falls * 2 || share < 0.02)) return "sure";
  const total = totalByCourse(course);
  if (says(words, "usage"))
    return rises >= 8 && falls * 10 <= rises ? total : falls === 0 && share < 0.01 ? "perhaps" : undefined;
  if (!says(words, "meter")) return total;
  return total === "probably" || total === "sure" ? "sure" : total || share < 0.02 ? "probably" : undefined;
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

/** A unit of amounts that a name has among its words, as `kWh Total` does. */
const amountInName = (series: Series): string | undefined =>
  piecesOf(disOf(series))
    .filter((piece) => piece.length > 2)
    .map((piece) => headerUnit(piece))
    .find((unit) => AMOUNTS.test(quantityOf(unit)));

/** The mode that a series' values, unit and name show. `isSummed` says that its sum is asked for. */
export function signsOf(series: Series, isSummed = false): Verdict {
  const { values, meta, edges } = series;
  const isText = values.kind === undefined && values.others?.some((val) => typeof val === "string");
  if (values.kind === "bool" || isText || meta.has("enum")) return { mode: "cov" };

  const [quantity, words] = [quantityOf(unitOfSeries(series) ?? amountInName(series)), wordsOfSeries(series)];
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
  if (total === "sure" && (!isSummed || says(words, "register"))) return { mode: "totalized" };
  if (total === "probably" && !isSummed) return { mode: "totalized", rival: "consumption" };
  return { mode: "consumption", rival: total && "totalized" };
}

/** Whether a series is a direction in degrees, which runs round a circle. */
export function isDirection(series: Series): boolean {
  const { values, meta } = series;
  if (values.kind !== "number") return false;
  const [unit, words] = [unitOfSeries(series), wordsOfSeries(series)];
  const isNamed = meta.has("direction") || says(words, "direction");
  if (unit !== undefined) return unit === "deg" && (isNamed || words === "wind");
  // Without its unit, a direction may be a code for forward and reverse, or for a point of the compass.
  const { floats } = values;
  return (
    isNamed && says(words, "wind") && floats.some((each) => each > 16) && !floats.some((each) => each > 360)
  );
}
