import { expect, test } from "vitest";
import { num } from "../../../src";
import { EXACT_SCALES } from "../../../src/value/unit/exact-scales";
import { unitsById } from "../../../src/value/unit/units";

test.each(
  `kBTU/h 1000 BTU/h; MMBTU/h 1000 kBTU/h; tonref 12000 BTU/h; tonref 12 kBTU/h; therm/h 100000 BTU/h; therm 100 kBTU
  tonrefh 12000 BTU; MMBTU 10 therm; BTU 1055.05585262 J; Mcf_natural_gas 1030 kBTU; hp 550 ftlbs/sec
  gal 231 in³; gal 4 qt; gal 8 pt; gal 128 fl_oz; kgal 1000 gal; gal 3.785411784 L; galUK 4.54609 L; yd³ 27 ft³
  gal/min 60 gph; cfs 60 cfm; cfm 60 cfh; ft² 144 in²; yd² 9 ft²; acre 43560 ft²; mile² 640 acre
  lb 16 oz; klb 1000 lb; t 2000 lb; lb/s 60 lb/min; lb/min 60 lb/h; klb/h 1000 lb/h; kW 3.6 MJ/h; GJ/h 1000 MJ/h
  atm 760 mmHg; atm 101325 Pa; inHg 25.4 mmHg; mph 88 ft/min; m/s 3.6 km/h; knot 1.852 km/h; /s 100 %/s; Hz 60 rpm
  kW/ft² 1000 W/ft²; kWh/ft² 3.6 MJ/ft²; BTU/lb 2.326 kJ/kg; °C/min 108 °F/h; °F/min 60 °F/h; W/cfm 1 kW/kcfm`
    .split(/[;\n]/)
    .map((each) => each.trim().split(" ")),
)("1%s is exactly %s%s", (from, count, to) => {
  expect(num(1, from).to(to).value).toBe(Number(count));
  expect(num(Number(count), to).to(from).value).toBe(1);
});

test("every rate in the table is its amount over its time or area", () => {
  const units = unitsById();
  const rates = [...units].flatMap(([id, unit]) => {
    const [top, ...bottoms] = id.split("/").map((part) => units.get(part));
    const isPlain = bottoms.length > 0 && [top, ...bottoms].every((part) => part && part.offset === 0);
    if (!isPlain || !/[1-9]/.test(unit.dimension) || id === "kW/gal/min" || id === "in/wc") return [];
    return [[id, unit.scale / bottoms.reduce((scale, bottom) => scale / bottom.scale, top.scale)]];
  });
  expect(rates.length).toBeGreaterThan(70);
  expect(rates.filter(([, ratio]) => Math.abs(ratio - 1) > 1e-14)).toEqual([]);
});

test("every exact scale belongs to a unit", () =>
  expect(Object.keys(EXACT_SCALES).filter((symbol) => unitsById().get(symbol)?.symbol !== symbol)).toEqual(
    [],
  ));
