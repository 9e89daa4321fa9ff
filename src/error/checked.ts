import { invalidValue } from "./errors";
import { describe } from "./show";

/** A caller's list as an array. `Array.from` would take an object for an empty list, and a string for its letters. */
export function checkedList<T>(given: Iterable<T>): T[] {
  const list: unknown = given;
  if (typeof list === "object" && list !== null && Symbol.iterator in list) return [...given];
  throw invalidValue(`Expected a list, not ${describe(list)}`);
}

/** A caller's function, if it is one. */
export function checkedFunction<F extends (...args: never[]) => unknown>(given: F): F {
  if (typeof (given as unknown) === "function") return given;
  throw invalidValue(`Expected a function, not ${describe(given)}`);
}
