import { isKind } from "../value/kinds";

/** What vitest and jest give a tester as `this`. */
export interface TesterContext {
  /** The runner's own deep comparison. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each runner has a type of its own for testers.
  equals(a: unknown, b: unknown, testers?: any[]): boolean;
}

/** Tells whether two values are equal, or gives `undefined` to leave them to the runner. */
export type EqualityTester = (
  this: TesterContext,
  a: unknown,
  b: unknown,
  testers: unknown[],
) => boolean | undefined;

/**
 * Makes `toEqual` and its kin ignore the order of a dict's tags, however deep the dict lies.
 *
 * @example
 * expect.addEqualityTesters(equalityTesters);
 */
export const equalityTesters: EqualityTester[] = [
  function dictsInAnyOrder(a, b, testers) {
    if (!isKind(a, "dict") || !isKind(b, "dict")) return undefined;
    return (
      a.size === b.size &&
      [...a].every(([name, val]) => b.has(name) && this.equals(val, b.get(name), testers))
    );
  },
];
