import type { WarningCode } from "../../error/codes";
import { columnAs, type Phrase, phrase } from "../../error/phrase";
import type { Facts, ReadAs } from "./cell-rules";
import type { Sign } from "./label-evidence";

// `1.1.10`, `2E10` and `1.10` read as a date and as numbers, and would then be spelled in another way. Whether they are
// labels is weighed here, from the header, the neighbouring columns and how the values run.

/** What a column's reader says at the first cell that is `example`. */
export interface Doubt {
  readonly code: WarningCode;
  readonly example: string;
  readonly says: Phrase;
}

/** A column stays text, for sure or with a doubt. */
export type Verdict = "text" | Doubt;

type Weigh = (facts: Facts) => Verdict | false | undefined;

const isLabelled = ({ column }: Facts): boolean => column.subject === "id" || column.subject === "label";

function doubt({ column: { name } }: Facts, { example }: Sign, kind: "number" | "date"): Doubt {
  const says = phrase`may be a label as well as a ${kind}, so the column stays text. Say which with ${columnAs(name, kind, "str")}`;
  return { code: "label", example, says };
}

/** An id is lost once a spreadsheet has saved it as `4.10573E+13`. Among fractions and small numbers it is a sample. */
const roundedIds: Weigh = (facts) => {
  const { column, evidence } = facts;
  const { rounded } = evidence.labels;
  const isAmongIds =
    isLabelled(facts) ||
    (!evidence.hasShortNumbers &&
      !facts.followsTimes &&
      /E\+(?!09|10)/.test(rounded.example) &&
      rounded.count + evidence.wholeNumbers === evidence.numbers);
  const says = phrase`looks like a long number that a spreadsheet has rounded, so the column stays text. Its last digits are lost: export the file again without saving it from a spreadsheet. To take it as it is, use ${columnAs(column.name, "str", "number")}`;
  return rounded.count > 0 && isAmongIds && { code: "rounded", example: rounded.example, says };
};

const bareExponents: Weigh = (facts) => {
  const { labels, wholeNumbers, lettered, numbers } = facts.evidence;
  if (labels.bareExponents.count === 0) return undefined;
  if (isLabelled(facts)) return labels.exponents === labels.bareExponents.count && "text";
  return (
    labels.bareExponents.count + wholeNumbers + lettered === numbers &&
    doubt(facts, labels.bareExponents, "number")
  );
};

const paddedFractions: Weigh = (facts) => {
  const { padded, counting, fractionLengths, hasRepeats } = facts.evidence.labels;
  if (padded.count === 0) return undefined;
  // A log names a column after the room or the channel that it measures.
  if (facts.followsTimes && (facts.column.subject !== "id" || counting.count === 0)) return undefined;
  if (!isLabelled(facts)) return counting.count > 0 && !hasRepeats && doubt(facts, counting, "number");
  return fractionLengths.size > 1 || facts.column.subject === "id" ? "text" : doubt(facts, padded, "number");
};

/** An id such as `1,001` or `+5` is text, and so are rooms that all end in a letter, such as `101A`. */
const otherSpellings: Weigh = (facts) => {
  const { labels, lettered, numbers, bracketed } = facts.evidence;
  const isRespelled = facts.column.subject === "id" && labels.respelled.count > labels.padded.count;
  return (
    (isRespelled || (isLabelled(facts) && !facts.followsTimes && (lettered === numbers || bracketed > 0))) &&
    "text"
  );
};

const addresses: Weigh = (facts) => {
  const { triples, datelike, nonDates, steps, areTriplesSmall } = facts.evidence.labels;
  if (triples.count === 0 || facts.column.subject === "time" || facts.evidence.hasSureDates) return undefined;
  if (isLabelled(facts)) return "text";
  if (datelike > 0 || facts.isBesideClock || facts.hasNamedOrder) return undefined;
  // The year is the part of a date that changes least, and the last part of an address the one that changes most.
  const countsInLast =
    steps.ofLast * 2 > steps.all && (steps.ofLastAlone * 2 >= steps.all || areTriplesSmall);
  return (nonDates > 0 || countsInLast) && doubt(facts, triples, "date");
};

/** The tests for labels, by what the column would otherwise be read as. The first verdict decides. */
const WEIGHINGS: { readonly [R in ReadAs]?: readonly Weigh[] } = {
  number: [roundedIds, bareExponents, paddedFractions, otherSpellings],
  str: [(facts) => isLabelled(facts) && roundedIds(facts)],
  date: [addresses],
  // The object `0:12` of BACnet.
  time: [({ column }) => column.subject === "id" && "text"],
};

/** Whether a column holds labels, although its cells fit a reading. */
export function labelVerdict(facts: Facts, reading: ReadAs): Verdict | undefined {
  const { declared, unit, subject } = facts.column;
  if (declared || unit !== undefined || (subject === "quantity" && reading !== "date")) return undefined;
  for (const weigh of WEIGHINGS[reading] ?? []) {
    const verdict = weigh(facts);
    if (verdict) return verdict;
  }
  return undefined;
}
