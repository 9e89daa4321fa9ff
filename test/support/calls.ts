import { expect, test } from "vitest";
import { HaystackError, kindOf, parseZinc, toZinc } from "../../src";
import { thrown } from "./grids";

/** A value in Zinc, as a template. */
export const z = (texts) => parseZinc(texts.raw[0]);

/** A result as text: Haystack values in Zinc, a grid as its lines parted by `|`, and plain data as JSON. */
export function shown(result) {
  if (typeof result !== "object" || result === null) return String(result);
  if (Array.isArray(result)) return `[${result.map(shown).join()}]`;
  if (Object.getPrototypeOf(result) === Object.prototype) return JSON.stringify(result);
  if (result.kind && kindOf(result) === "grid")
    return toZinc(result).slice(12, -3).replaceAll("\n", "|").replace(/^[ |]/, "");
  return String(result);
}

/** A test for each call: its result is shown as the text, or it throws a HaystackError that matches the pattern. */
export function calls(table) {
  const name = (call) =>
    String(call)
      .replace(/^\(\) =>|\(0,\s*|__vite_ssr_import_\d+__\./g, "")
      .replace(/\s+/g, " ");
  test.each(table.map(([call, expected]) => ({ name: name(call), call, expected })))(
    "$name",
    ({ call, expected }) => {
      if (typeof expected === "string") return expect(shown(call())).toBe(expected);
      const error = thrown(call);
      expect(error).toBeInstanceOf(HaystackError);
      expect(`${error.name}: ${error.message}`).toMatch(expected);
    },
  );
}
