import { expect, test } from "vitest";
import * as h from "../../src";
import { calls } from "../support/calls";

const MODES = [
  "off,slow,fast",
  "off\nslow\r\nfast\n",
  "- off: Stopped, for now\n- slow: Half\n  - of full: speed\n- fast",
  { off: {}, slow: { doc: "Half" }, fast: {} },
  h.toGrid([{ name: "off" }, { name: "slow" }, { name: "fast" }]),
];

test.each(MODES)("the enum %j", (definition) => {
  const convert = (step, val) =>
    String(h.pointConvert(h.makeDict({ enum: definition }), `${step}(self)`, val));
  const steps = [
    ["enumStrToNumber", "fast"],
    ["enumNumberToStr", 1],
    ["enumStrToBool", "off"],
    ["enumBoolToStr", true],
  ];
  expect(steps.map(([step, val]) => convert(step, val))).toEqual(["2", "slow", "false", "slow"]);
});

test.each(["kilohm", "k\u03a9", "k\u2126"])("a thermistor takes %s", (unit) =>
  expect(h.pointConvert(null, "thermistor(10k-2)", h.num(10, unit)).value).toBeCloseTo(77, 0),
);

calls([
  [() => h.pointConvert({ unit: "K" }, "thermistor(10k-2)", 10_000).value.toFixed(0), "298"],
  [() => h.pointConvert({ enum: "Low, east\nHigh" }, "enumNumberToStr(self)", 0), "Low, east"],
  [() => h.pointConvert({ enum: { on: { code: 5 } } }, "enumStrToNumber(self)", "on"), "5"],
  [() => h.pointConvert({ enum: h.ref("ph::CurStatus") }, "enumStrToNumber(self)", "ok"), /lists no names/],
  [
    () => ["NaN", "INF", "-INF", "'INF'"].map((word) => h.kindOf(h.pointConvert(null, `?: ${word}`, null))),
    "[number,number,number,str]",
  ],
]);
