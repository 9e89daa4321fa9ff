import fc from "fast-check";
import { expect, test } from "vitest";
import { num, parseZinc, toGrid, toJson, toZinc, writeCsv, writeJson } from "../../src";
import { ByteWriter } from "../../src/format/io/byte-writer";
import { trimCell } from "../../src/sheet/rows";
import { quotingOf } from "../../src/format/io/escapes";
import { fragment } from "../../src/format/io/fragment";
import { writeNumber } from "../../src/format/io/scalar-bytes";
import { literal } from "../../src/value/literal/literal";
import { numberText } from "../../src/value/num";
import { quoteStr } from "../../src/value/literal/quoting";
import { check, scalar, text } from "../support/arbitraries";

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
  0.001,
  0.05,
  100,
  999.999,
  1000,
  2_147_483.647,
  2 ** 32 / 1000 + 1,
  10.05,
  1e21,
  999_999.999_999_999,
  1_000_000.000_001,
  999_999_999.999_999,
  1e9,
  -0.000_001_001,
  NaN,
  -Infinity,
])("the bytes of %d are its text", sameDigits);

test("the bytes of any number are its text", () => {
  const decimal = fc
    .tuple(fc.oneof(fc.integer(), fc.maxSafeInteger()), fc.nat(12))
    .map(([digits, places]) => digits / 10 ** places);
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

test("a character is repeated exactly so often", () => {
  const counts = [0, 1, 7, 8, 9, 64, 1000];
  const result = written((out) => counts.forEach((count) => (out.repeat(44, count), out.text("|"))));
  expect(result).toBe(counts.map((count) => ",".repeat(count) + "|").join(""));
});

test.each([quoteStr, JSON.stringify])("the bytes of a string are what %o makes of it", (quoted) => {
  const quoting = quotingOf(quoted);
  check(
    fc.property(text, fc.constantFrom(1, 100), (part, times) => {
      expect(written((out) => out.string(part.repeat(times), quoting))).toBe(quoted(part.repeat(times)));
    }),
    1000,
  );
});

test("a CSV cell is written the same with a usual delimiter as with any other", () => {
  const sample = scalar.filter((val) => val.kind === "number" || val.kind === "dateTime");
  check(
    fc.property(sample, fc.constantFrom(",", ";", "\t", "|"), (val, delimiter) => {
      const grid = toGrid([{ val }]);
      expect(writeCsv(grid, { delimiter })).toBe(writeCsv(grid, { delimiter: "#" }));
    }),
  );
  expect(writeCsv(toGrid([{ val: num(1.5) }]), { delimiter: "." })).toBe('val\n"1.5"\n');
});

test("trimCell is trim", () => {
  check(
    fc.property(text, (cell) => {
      expect(trimCell(cell)).toBe(cell.trim());
    }),
  );
});

test("values that readers share are never mixed up", () => {
  // Aa and BB have the same hash. So have numbers that are 40.93 apart, and units that end alike.
  const zinc = '[0,-0,0,0kW,0MW,1,41.93,"Aa","BB",@Aa,@BB,@Aa "x",@Aa,1Aa,1BB,^Aa,^BB,"\\\\n","\\n"]';
  expect(toZinc(parseZinc(zinc))).toBe(zinc);
  const zones = "[2024-01-01T00:00:00+01:00 Aa,2024-01-01T00:00:00+02:00 Aa,2024-01-01T00:00:00+02:00 BB]";
  expect(toZinc(parseZinc(zones))).toBe(zones);
});

test("equal cells of a text are one object", () => {
  const [a, b, c, d] = parseZinc('[72.5°F, 72.5fahrenheit, @ahu "AHU", @ahu "AHU"]');
  expect(b).toBe(a);
  expect(d).toBe(c);
});

test("text comes out whole wherever its wide characters stand", () => {
  const part = fc.oneof(
    text,
    fc.nat(1500).map((length) => "°a".repeat(length)),
    fc.constantFrom("₂", "Δ", "Δ\n"),
  );
  const quoting = quotingOf(quoteStr);
  check(
    fc.property(fc.array(part, { maxLength: 12 }), (parts) => {
      const result = written((out) => parts.forEach((each) => out.string(each, quoting)));
      expect(result).toBe(parts.map(quoteStr).join(""));
    }),
  );
});
