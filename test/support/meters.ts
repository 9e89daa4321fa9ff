import { DateTime } from "luxon";
import { lines } from "./grids";
import { CHANGES, MINUTE, stampOf } from "./histories";
import { randomFrom } from "./logs";

const KINDS = {
  sampled: { name: "Load", unit: "kW", valAt: ({ below }) => 1 + below(2000) / 10 },
  cov: { name: "Fan Status", valAt: (_, at) => ((at * at + 1) % 3 === 1 ? 1 : 0) },
  consumption: { name: "Main", unit: "kWh", valAt: ({ below }, at) => (at % 2) * 200 + 1 + below(1000) / 10 },
  totalized: { name: "Main", unit: "kWh", valAt: ({ below }, at) => 48_000 + at * 20 + below(10) },
};
export const MODES = Object.keys(KINDS);

const headed = ({ name }, unit) => (unit ? `${name} (${unit})` : name);

/** Each has a header, a row of `[time, end, value, unit]`, and the options that name its columns. */
export const SHAPES = {
  wide: {
    header: (meter, unit) => `Time,${headed(meter, unit)}`,
    row: (_, time, end, val) => `${time},${val}`,
    names: (meter) => [{ ts: "Time" }, { val: headed(meter, meter.unit) }],
  },
  cells: {
    header: ({ name }) => `Time,${name}`,
    row: (_, time, end, val, unit) => `${time},${val} ${unit}`.trim(),
    names: ({ name }) => [{ ts: "Time" }, { val: name }],
  },
  long: {
    header: () => "Time,Point,Value,Units",
    row: ({ name }, time, end, val, unit) => `${time},${name},${val},${unit}`,
    names: () => [{ ts: "Time" }, { point: "Point" }, { val: "Value" }],
  },
  bills: {
    header: (meter, unit) => `Start,End,${headed(meter, unit)}`,
    row: (_, time, end, val) => `${time},${end},${val}`,
    names: (meter) => [{ ts: "Start" }, { val: headed(meter, meter.unit) }],
  },
};

/** A series of one of some modes around a change of the clocks. `ends` has the far end of each amount's interval. */
export function randomMeter(seed, modes = MODES) {
  const random = randomFrom(seed);
  const { below, pick } = random;
  const [[zone, day], mode] = [pick(CHANGES), pick(modes)];
  const isAmount = mode === "consumption";
  const shape = pick(["wide", "cells", "long", ...(isAmount ? ["bills"] : [])]);
  const stamp = isAmount && shape !== "bills" ? pick([undefined, "end"]) : undefined;
  const [step, size] = [pick([10, 15, 60, 420]) * MINUTE, 12 + below(60)];
  // Without their ends, only amounts at a regular step show what time they cover.
  const isRegular = (isAmount && shape !== "bills") || below(2) === 0;
  let time = Date.parse(day) - step * below(size) + 5 * MINUTE * below(3);
  const times = Array.from(
    { length: size + 2 },
    () => (time += isRegular ? step : step + 5 * MINUTE * below(30)),
  );
  const { name, unit, valAt } = KINDS[mode];
  const samples = times.slice(1, -1).map((each, at) => [each, valAt(random, at)]);
  const ends = stamp === "end" ? times.slice(0, -2) : times.slice(2);
  return {
    random,
    zone,
    tz: stampOf(time, zone).tz,
    mode,
    shape,
    stamp,
    name,
    unit,
    samples,
    ends,
    endOf: new Map(samples.map(([each], at) => [each, ends[at]])),
  };
}

/** A meter as CSV. `unitAt` gives each row's unit, in which a leading M makes the value a thousandth. */
export function exportOf(meter) {
  const { zone, shape, samples, endOf, unitAt = () => meter.unit ?? "" } = meter;
  const spelled = (time) => DateTime.fromMillis(time, { zone }).toISO({ suppressMilliseconds: true });
  const rows = samples.map(([time, val], at) => {
    const written = unitAt(at).startsWith("M") ? Number((val / 1000).toFixed(6)) : Number(val.toFixed(3));
    return SHAPES[shape].row(meter, spelled(time), spelled(endOf.get(time)), written, unitAt(at));
  });
  return lines(SHAPES[shape].header(meter, unitAt(0)), ...rows);
}
