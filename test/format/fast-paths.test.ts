import fc from "fast-check";
import { expect, test } from "vitest";
import { num, toGrid, toJson, toZinc, writeJson } from "../../src";
import { ByteWriter } from "../../src/format/byte-writer";
import { fragment } from "../../src/format/fragment";
import { writeNumber } from "../../src/format/scalar-bytes";
import { literal } from "../../src/value/literal";
import { numberText } from "../../src/value/num";
import { check, scalar } from "../support/arbitraries";

function written(write) {
  const out = new ByteWriter();
  write(out);
  return out.takeText();
}

const sameDigits = (value) => {
  expect(written((out) => writeNumber(value, out))).toBe(numberText(value));
};

test.each([
  0,
  -0,
  1e-6,
  1e-7,
  0.1 + 0.2,
  2 ** 31 - 1,
  2 ** 31,
  -2147.483647,
  1.005,
  10.05,
  1e21,
  NaN,
  -Infinity,
])("the bytes of %d are its text", sameDigits);

test("the bytes of any number are its text", () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places);
  check(fc.property(fc.oneof(decimal, fc.double()), sameDigits), 5000);
});

test("the Zinc bytes of a scalar are its literal", () => {
  check(
    fc.property(scalar, (val) => {
      expect(toZinc(val)).toBe(literal(val));
    }),
    2000,
  );
  expect(toZinc(num(0, "xa"))).toBe("0.0xa");
});

test("the Hayson bytes of a scalar are its toJson", () => {
  check(
    fc.property(scalar, (val) => {
      expect(JSON.parse(writeJson(toGrid([{ val }]))).rows).toEqual([{ val: toJson(val) }]);
    }),
    2000,
  );
});

test("fragments of any length follow each other without a gap", () => {
  const writeAll = (texts) => written((out) => texts.forEach((text) => out.fragment(fragment(text))));
  check(
    fc.property(fc.array(fc.string()), (texts) => {
      expect(writeAll(texts)).toBe(texts.join(""));
    }),
  );
});
