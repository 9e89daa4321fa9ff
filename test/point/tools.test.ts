import * as h from "../../src";
import { calls, z } from "../support/calls";
import { fixture } from "../support/grids";

const enums = {
  speed: h.toGrid([{ name: "off" }, { name: "slow", code: 5 }, { name: "fast" }]),
  dis: "Enums",
};
const point = { unit: "°C", enum: "closed, open" };
const noon = z`2024-01-01T12:00:00Z`;
const base = h.pointWrite(h.pointSetDef(h.priorityArray(), 70), 72, 14, "schedule");
const timed = h.pointOverride(base, 68, "1hr", { clock: noon, who: "operator" });

calls([
  ...[
    ["+ 2 * 10", "3", "50"],
    ["-2 / 4", "10kW", "2kW"],
    ["* -1e+1 - .5", "1", "-10.5"],
    ["°C => °F", "20°C", "68°F"],
    ["L/s=>m³/s", "500", "0.5m³/s"],
    ["& 0xf0 >> 4 | 1 ^ 2 << 32", "0x1c0", "64424509440"],
    ["?: 5kW", "N", "5kW"],
    ["* 2 ?: NA", "N", "NA"],
    ["?: off", "1", "1"],
    ["pow(2) min(10) max(12) as(kW)", "4", "12kW"],
    ["reset(4, 20, 100, 0)", "8", "75"],
    ["reset(4, 20, 0, 100)", "30", "100"],
    ["u2SwapEndian()", "0x1234", "13330"],
    ["u4SwapEndian() numberToHex()", "0x12345678", "78563412"],
    ["hexToNumber()", '"ff"', "255"],
    ["numberToBool() invert() boolToNumber(5%, 9%)", "0", "9%"],
    ["numberToStr(a, b c)", "1", "b c"],
    ["numberToStr() strToNumber()", "1kW", "1kW"],
    ["strToNumber(false)", '"x"', "null"],
    ["upper() strReplace('A ', '$&') lower()", '"a b"', "$&b"],
    ["toStr()", "N", "null"],
    ["strToBool(off, slow fast)", '"fast"', "true"],
    ["strToBool(*, on)", '"x"', "false"],
    ["strToBool(off, on)", '"x"', "null"],
    ["enumStrToNumber(speed)", '"slow"', "5"],
    ["enumNumberToStr(speed)", "2", "fast"],
    ["enumNumberToStr(speed, false)", "9", "null"],
    ["enumBoolToStr(self)", "T", "open"],
    ["enumStrToBool(self)", '"closed"', "false"],
    ["enumStrToNumber(speed)", '"x"', /has nothing for "x"/],
    ["enumStrToNumber(nope)", '"x"', /no enum "nope"/],
    ["°C => °F", "20°F", /UnitError/],
    ["+ 1", '"x"', /needs a number/],
    ["strToNumber()", '"x"', /ParseError/],
    ["+ 1 bogus()", "1", /column 5: "bogus"/],
    ["/ 0", "1", /by zero/],
    ["pow(1, 2)", "1", /takes 1 arguments/],
    ["", "1", /ends too early/],
    ["kW => °F", "1", /cannot be converted/],
  ].map(([expression, val, expected]) => [
    () => h.pointConvert(point, expression, h.parseZinc(val), { enums }),
    expected,
  ]),
  [
    () => [null, point].map((each) => h.format(h.pointConvert(each, "thermistor(10k-2)", 10_000), "0.0")),
    "[77.0°F,25.0°C]",
  ],
  [
    () => [1, 1e9].map((ohms) => h.format(h.pointConvert(null, "thermistor(10k-2)", ohms), "0")),
    "[187°F,-39°F]",
  ],
  [() => h.pointThermistorTables().size, "10"],
  [
    () => [h.enumDefs(enums), h.enumDef("speed", enums).colToList("code"), h.enumDef("x", enums)],
    '[id,size|"speed",3,[0,5,2],undefined]',
  ],
  [
    () =>
      [
        [false, false],
        [0, false],
        [33, false],
        [33, true],
        [33, [0, 40]],
        [90, [0, 40]],
        [4, (x) => x.value % 2 === 0],
      ].map(([val, match]) => h.matchPointVal(val, match)),
    "[true,true,false,true,true,false,true]",
  ],
  [
    () =>
      h
        .pointDetails(h.ref("ahu1.fan.run"), h.readZinc(fixture("building.zinc")))
        .match(/^.*|equipRef.*|markers.*/g),
    '[AHU-1 fan run,equipRef   @ahu1.fan "AHU-1 Supply fan",markers    cmd point run writable]',
  ],

  [
    () => [
      h.priorityArray().effective(),
      base.effective().val,
      h.pointWrite(base, null, 14).effective().level,
    ],
    "[undefined,72,17]",
  ],
  [() => ["59min", "1hr"].map((later) => timed.effective({ clock: noon.plus(later) }).val), "[68,72]"],
  [
    () => h.pointWriteArray(timed, { clock: noon }).at(7),
    '{level:8 levelDis:"8 (manual)" val:68 who:"operator" expires:2024-01-01T13:00:00Z}',
  ],
  [
    () =>
      [
        h.pointAuto(h.pointOverride(base, 1)),
        h.pointEmergencyOverride(base, false),
        h.pointEmergencyAuto(h.pointEmergencyOverride(base, 1)),
      ].map((each) => each.effective().val),
    "[72,false,72]",
  ],
  [() => h.pointWrite(base, 1, 18), /1 to 17/],
]);
