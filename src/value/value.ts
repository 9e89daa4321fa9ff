import { invalidValue } from "../error/errors";

/** The first argument of every value's constructor. Only code that has checked the other arguments holds it. */
export const CHECKED: unique symbol = Symbol("checked");
export type Checked = typeof CHECKED;

/** Plain data, as `JSON.parse` gives it. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

// Registered symbols are the same in the ESM and the CommonJS build.
const BRAND = Symbol.for("hayrick.value");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/**
 * What every kind shares that is not a string, a boolean or an array. A subclass keeps its whole state in
 * enumerable fields, so that the deep comparisons of test runners see it, and freezes itself.
 */
export abstract class Value {
  /** The Haystack kind, which tells values apart. */
  abstract readonly kind: string;

  protected constructor(proof: Checked) {
    if ((proof as unknown) !== CHECKED) {
      throw invalidValue("Values are made by functions such as num, ref, makeDict and toGrid, not by new");
    }
  }

  /** The value as people read it. For a scalar this is its Zinc literal. */
  abstract toString(): string;

  /** The value as Hayson, which `JSON.stringify` writes. */
  abstract toJSON(): Json;

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

const STANDS_FOR = Symbol.for("hayrick.standsFor");

/** What is not a Haystack kind, but goes into a dict as one: a duration or a span. */
export abstract class StandIn {
  protected constructor(proof: Checked) {
    if ((proof as unknown) !== CHECKED) throw invalidValue("Use duration, toDateSpan or toSpan, not new");
  }

  /** Its text, which the function that makes it reads back. */
  abstract toString(): string;

  /** The Haystack value that it becomes in a dict or a grid. */
  abstract toVal(): Value;

  /** That value as Hayson. */
  toJSON(): Json {
    return this.toVal().toJSON();
  }

  /** @internal */
  get [STANDS_FOR](): boolean {
    return true;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** Whether something is a `StandIn` of either build. */
export function isStandIn(given: unknown): given is StandIn {
  return typeof given === "object" && given !== null && STANDS_FOR in given;
}

/** Whether something is a `Value` of either build. A plain object with a `kind` tag is not. */
export function isValue(given: unknown): given is Value {
  return typeof given === "object" && given !== null && BRAND in given;
}
