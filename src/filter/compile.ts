import type { Dict } from "../dict/dict";
import { indexOfName } from "../dict/names";
import { HaystackError } from "../error/errors";
import { BoundedCache } from "../cache/bounded-cache";
import { compare } from "../value/compare";
import { isKind, isList, kindOf, type Val } from "../value/kinds";
import type { Ref } from "../value/ref";
import type { ZonedDateTime } from "../value/time/zoned-date-time";
import type { Filter, FilterNode, Operator } from "./filter";

/** What a filter may need beside the records. */
export interface FilterOptions {
  /**
   * Whether a record is of a Xeto spec such as `ph::Meter`, or of the def `ahu` for `^ahu`. `fits` serves. Without it,
   * a filter that names either is an error.
   */
  readonly isSpec?: (rec: Dict, spec: string) => boolean;
}

export interface FilterContext extends FilterOptions {
  readonly resolve: (ref: Ref) => Dict | undefined;
}

type Test = (rec: Dict) => boolean;
/** What is left of a filter for the records that have one list of names. Often that is already the answer. */
type Rest = Test | boolean;
type Stage = (names: readonly string[]) => Rest;

const ACCEPTS: Readonly<Record<Exclude<Operator, "!=">, (order: number) => boolean>> = {
  "==": (order) => order === 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** A filter, ready to be run. */
export interface CompiledFilter {
  readonly passes: Test;
  /** The answer for every record with these names, unless it depends on their values. */
  readonly verdictOn: (names: readonly string[]) => boolean | undefined;
}

/** Compiles a filter to closures. Which tags are there is decided once for each list of names, not for each record. */
export function compileFilter({ root }: Filter, context: FilterContext): CompiledFilter {
  const stage = stageOf(root, context);
  const rests = new BoundedCache<readonly string[], Rest>(200_000);
  const restOf = (names: readonly string[]): Rest =>
    rests.get(names) ?? rests.keep(names, stage(names), names.length + 4);
  return {
    passes(rec) {
      const rest = restOf(rec.names);
      return typeof rest === "boolean" ? rest : rest(rec);
    },
    verdictOn(names) {
      const rest = restOf(names);
      return typeof rest === "boolean" ? rest : undefined;
    },
  };
}

function stageOf(node: FilterNode, context: FilterContext): Stage {
  switch (node.type) {
    case "and":
    case "or":
      return joinedStage(
        node.terms.map((term) => stageOf(term, context)),
        node.type === "or",
      );
    case "spec": {
      const { isSpec } = context;
      if (!isSpec)
        throw new HaystackError(
          "unknown-spec",
          /[A-Z]/.test(node.name.replace(/^.*::/, "").charAt(0))
            ? `${node.name} names a spec, which needs the isSpec option. A tag's name starts with a small letter`
            : `^${node.name} names a def, which needs the option { isSpec: fits }`,
        );
      return () => (rec) => isSpec(rec, node.name);
    }
    default: {
      const [first = "", ...further] = node.path;
      const wanted = node.type !== "missing";
      const accepts = node.type === "compare" ? comparison(node.operator, node.val) : undefined;
      const test = alongPath(further, accepts ?? (() => true), context);
      return (names) => {
        const index = indexOfName(names, first);
        if (index < 0 || (!accepts && further.length === 0)) return index >= 0 === wanted;
        return (rec) => test(rec.vals[index]!) === wanted;
      };
    }
  }
}

/** `decisive` is the answer of a term that settles the whole: true for `or`, false for `and`. */
function joinedStage(stages: readonly Stage[], decisive: boolean): Stage {
  return (names) => {
    const rests = stages.map((stage) => stage(names));
    if (rests.includes(decisive)) return decisive;
    const tests = rests.filter((rest) => typeof rest !== "boolean");
    if (tests.length <= 1) return tests[0] ?? !decisive;
    return (rec) => {
      for (const test of tests) if (test(rec) === decisive) return decisive;
      return !decisive;
    };
  };
}

/** Follows `->` through Refs, dicts and lists of them, and into a timestamp. It holds if it holds at the end of any of the ways. */
export function alongPath(
  path: readonly string[],
  accepts: (val: Val) => boolean,
  { resolve }: FilterContext,
): (val: Val) => boolean {
  if (path.length === 0) return accepts;
  const recordOf = (val: Val | null): Dict | undefined =>
    isKind(val, "ref") ? resolve(val) : isKind(val, "dict") ? val : undefined;
  const holderOf = (val: Val | null): Dict | ZonedDateTime | undefined =>
    isKind(val, "dateTime") ? val : recordOf(val);
  const tagOf = (holder: Dict | ZonedDateTime | undefined, name: string): Val | undefined => {
    if (holder?.kind !== "dateTime") return holder?.get(name);
    return name === "date" || name === "time" || name === "tz" ? holder[name] : undefined;
  };
  // Several ways may meet at one record, and would multiply at each step if they were not merged.
  const branch = (start: readonly (Val | null)[], rest: readonly string[]): boolean =>
    rest
      .reduce(
        (vals, name) =>
          [...new Set(vals.flat().map(holderOf))]
            .map((holder) => tagOf(holder, name) ?? null)
            .filter((val) => val !== null),
        start,
      )
      .some((val) => accepts(val!));
  return (start) => {
    let val: Val | undefined = start;
    for (let step = 0; step < path.length && val !== undefined; step++) {
      if (isList(val)) return branch(val, path.slice(step));
      val = tagOf(holderOf(val), path[step]!);
    }
    return val !== undefined && accepts(val);
  };
}

function comparison(operator: Operator, wanted: Val): (val: Val) => boolean {
  if (typeof wanted === "string" && operator === "==") return (val) => val === wanted;
  const orderOf = orderAgainst(wanted);
  const accepts = operator === "!=" ? (order: number) => order !== 0 : ACCEPTS[operator];
  if (!isKind(wanted, "ref")) return (val) => accepts(orderOf(val));
  return (val) =>
    isList(val) ? val.some((item) => item !== null && accepts(orderOf(item))) : accepts(orderOf(val));
}

/** How a value stands to the wanted one, or NaN if it is of another kind or unit. */
export function orderAgainst(wanted: Val): (val: Val) => number {
  if (isKind(wanted, "number")) {
    return (val) =>
      isKind(val, "number") && val.unit === wanted.unit
        ? val.value === wanted.value
          ? 0
          : val.value - wanted.value
        : NaN;
  }
  if (isKind(wanted, "dateTime")) {
    return (val) =>
      isKind(val, "dateTime")
        ? val.epochMillis - wanted.epochMillis || val.extraNanos - wanted.extraNanos
        : NaN;
  }
  const kind = kindOf(wanted);
  return (val) => (val === wanted ? 0 : kindOf(val) === kind ? compare(val, wanted) : NaN);
}
