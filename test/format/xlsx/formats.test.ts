import { describe, expect, test } from "vitest";
import { partsOf, workbook, xlsx, zipped } from "../../support/workbooks";

const MAY_1 = 45_413;
const MS = 1 / 86_400_000;
const OPTIONS = { tz: "UTC", header: 1 };

/** A column of numbers, or of texts in cells with `t="d"`, in one format. */
function read(format, values, book) {
  const cells = values.map((value) =>
    typeof value === "string" ? { xml: ` s="1" t="d"><v>${value}</v></c>` } : [value, format],
  );
  const parts = partsOf(
    [{ rows: [["n", "a"], ...cells.map((cell) => ["x", cell])] }, { name: "Style", rows: [[[0, format]]] }],
    book,
  );
  if (format === 0) parts["xl/s0.xml"] = parts["xl/s0.xml"].replaceAll(' s="1"', "");
  const { rows, codes } = xlsx(zipped(parts), OPTIONS);
  expect(codes).toEqual([]);
  return rows.map((row) => row.slice('"x",'.length)).join(" ");
}

describe("a time a few milliseconds off a whole second", () => {
  // prettier-ignore
  test.each([
    [22, MAY_1 - 3 * MS, "2024-05-01T00:00:00Z"], [22, MAY_1 + 3 * MS, "2024-05-01T00:00:00Z"],
    ["yyyy-mm-dd hh:mm:ss", MAY_1 + 6990 * MS, "2024-05-01T00:00:07Z"], [22, MAY_1 + 11 * MS, "2024-05-01T00:00:00.011Z"],
    [14, MAY_1 - 3 * MS, "2024-05-01"], [14, MAY_1 + 3 * MS, "2024-05-01"], [14, MAY_1 + 0.5 - 3 * MS, "2024-05-01T12:00:00Z"],
    [20, 0.25 - 3 * MS, "06:00:00"], [21, -3 * MS, "00:00:00"], [20, MAY_1 - 3 * MS, "2024-05-01T00:00:00Z"],
    [46, 1.5 - 3 * MS, "36hr"], ["[m]", -0.5 + 3 * MS, "-720min"], [45, 89_997 * MS, "90sec"], [46, -3 * MS, "0hr"],
    ["yyyy-mm-dd hh:mm:ss.000", MAY_1 - 3 * MS, "2024-04-30T23:59:59.997Z"], ["hh:mm:ss,000", 3 * MS, "00:00:00.003"],
    ["hh:mm:ss.fff", 3 * MS, "00:00:00.003"], [47, 89_997 * MS, "89.997sec"], ["[ss].00", 3 * MS, "0.003sec"],
    [22, "2024-12-31T23:59:59.997", "2025-01-01T00:00:00Z"], [14, "2024-04-30T23:59:59.997Z", "2024-05-01"],
    [20, "05:59:59.997", "06:00:00"], [20, "1899-12-30T06:00:00.003", "06:00:00"], [46, "PT35H59M59.997S", "36hr"],
    ["yyyy-mm-dd hh:mm:ss.000", "2024-04-30T23:59:59.997", "2024-04-30T23:59:59.997Z"],
    [0, "2024-04-30T23:59:59.997", "2024-04-30T23:59:59.997Z"],
  ])("in the format %j, %j is %s", (format, value, zinc) => {
    expect(read(format, [value])).toBe(zinc);
  });

  test("in the 1904 system", () => {
    expect(read(22, [MAY_1 - 1462 - 3 * MS], { is1904: true })).toBe("2024-05-01T00:00:00Z");
  });

  test.each([20, 46])("ends the day beside its date, in the format %j", (format) => {
    const rows = [0.25, 0.5, 1].flatMap((part, at) => [
      [
        [MAY_1 - at * MS, 14],
        [part + (at - 1) * 3 * MS, format],
      ],
    ]);
    expect(
      xlsx(workbook({ rows: [["Date", "Time"], ...rows] }), { ...OPTIONS, timestamp: "Date,Time" }).rows,
    ).toEqual(["2024-05-01T06:00:00Z", "2024-05-01T12:00:00Z", "2024-05-02T00:00:00Z"]);
  });
});

// prettier-ignore
test.each([
  [46, "PT36H", "36hr"], [46, "P1DT12H30M", "36.5hr"], [46, "P0Y0M1DT0H0M0.000S", "24hr"], [46, "-PT1,5H", "-1.5hr"],
  [46, "36:00:00", "36hr"], [46, "08:30:00", "8.5hr"], [46, "-01:30", "-1.5hr"], ["[m]", "PT1H30M", "90min"], [47, "PT1.25S", "1.25sec"],
  [0, "P1W", "168hr"], [14, "PT90M", "1.5hr"], [20, "PT08H30M00S", "08:30:00"], [20, "T08:30:00Z", "08:30:00"],
  [0, "2024-05-01Z", "2024-05-01"], [0, "2024-05-01T08:00:00+02:00", "2024-05-01T06:00:00Z"], [46, "P1M", '"P1M"'], [46, "PT", '"PT"'],
])("in the format %j, the spelled time %s is %s", (format, text, zinc) => {
  expect(read(format, [text])).toBe(zinc);
});

// prettier-ignore
test.each([
  ["##\\,##\\,##0", "1234567"], ["##\\,##\\,##0.00", "1234567"], ['#","##","###', "1234567"], ["#\\,###0", "1234567"],
  ["[>=10000000]##\\,##\\,##\\,##0;[>=100000]##\\,##\\,##0;##,##0", "1234567"], ["[$₹-4009]\\ ##\\,##\\,##0", "1234567₹"],
  ["#\\'##0", "1234567"], ["#'###'##0;[Red]-#'###'##0", "1234567"], ["#’##0", "1234567"], ["0\\'000", "1234567"],
  ['"CHF "#\\\'##0', "1234567SFr"], ['#\\\'##0" kWh"', "1234567kWh"], ["#\\ ###\\ ##0", "1234567"], ["#\u202f###", "1234567"],
  ["#\\.###\\.##0", "1234567"], ["?\\ ??0_)", "1234567"],
  ["000-00-0000", '"001-23-4567"'], ["00000000", '"01234567"'], ["000\\ 000\\ 000", '"001 234 567"'],
  ["####\\-###", '"1234-567"'], ["###\\.##\\.##", '"123.45.67"'], ["[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", '"123-4567"'],
])("in the format %s, 1234567 is %s", (format, zinc) => {
  expect(read(format, [1_234_567])).toBe(zinc);
});

describe("a format that the workbook lacks", () => {
  const parts = partsOf({
    rows: [
      ["day", "a"],
      [[MAY_1, "yyyy-mm-dd"], 1],
      [[MAY_1 + 1, "yyyy-mm-dd"], 2],
    ],
  });
  const { "xl/styles.xml": styles, ...unstyled } = parts;

  test.each([
    ["its part", unstyled],
    ["its style", { ...parts, "xl/styles.xml": "<styleSheet/>" }],
    ["its code", { ...parts, "xl/styles.xml": styles.replace(/<numFmt .*?>/, "") }],
  ])("with %s gets a warning, whose remedy mends it", (_, lacking) => {
    const { warnings } = xlsx(zipped(lacking));
    expect(warnings).toMatchObject([{ code: "styles", count: 2, cell: "Points!A2" }]);
    const mended = xlsx(zipped(lacking), { columns: warnings[0].remedies[0].value });
    expect([mended.rows, mended.codes]).toEqual([["2024-05-01,1", "2024-05-02,2"], []]);
  });

  test.each(["", ' s="0"'])("is not missed by cells with %j", (style) => {
    const sheet = parts["xl/s0.xml"].replaceAll(' s="1"', style);
    expect(xlsx(zipped({ ...unstyled, "xl/s0.xml": sheet })).codes).toEqual([]);
  });
});
