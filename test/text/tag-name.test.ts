import fc from "fast-check";
import { expect, test } from "vitest";
import { isTagName, toTagName } from "../../src";
import { check, text } from "../support/arbitraries";

test("isTagName", () => {
  const legal = ["a", "siteRef", "a_1", "_a", "_1", "__4a", "constructor"];
  const illegal = ["", "A", "1a", "a b", "a-b", "é", "_", "__", "__4", "__4a1", "__proto__", "a\n", null];
  expect([...legal, ...illegal].filter(isTagName)).toEqual(legal);
});

test.each([
  ["SAT-3", "sat_3"],
  ["Foo Bar", "fooBar"],
  ["3", "v3"],
  ["OA TEMP", "oaTEMP"],
  ["RTU #7", "rtu7"],
  ["a.b/c-", "a_b_c"],
  [".hidden", "v_hidden"],
  ["Big_Fan", "big_Fan"],
  ["_", "v_"],
  ["?", "v"],
  ["_ a b", "_AB"],
  ["ok_1", "ok_1"],
  ["Température été", "temperatureEte"],
  ["Größe Øst", "grosseOst"],
  ["CO₂", "co2"],
  ["温度", "v"],
])("toTagName(%j) is %s", (given, name) => expect(toTagName(given)).toBe(name));

test("toTagName gives a legal name for any text but the empty one", () => {
  const texts = fc.oneof(text, fc.stringMatching(/^[_aA1 .!-]+$/)).filter(Boolean);
  check(
    fc.property(texts, (given) => isTagName(toTagName(given))),
    2000,
  );
  expect(() => toTagName("")).toThrow(/needs some text/);
});
