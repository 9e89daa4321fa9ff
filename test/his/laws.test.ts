import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, test } from "vitest";
import * as h from "../../src";
import { check } from "../support/arbitraries";
import { hayrick, scratch } from "../support/command";
import { lines } from "../support/grids";
import { MINUTE, periodStart, seriesOf } from "../support/histories";
import { seed } from "../support/logs";
import { exportOf, MODES, randomMeter, SHAPES } from "../support/meters";

// The five laws of docs/histories.md, over all modes, shapes and zones, through a change of the clocks.

const forSeeds = (holds, runs = 40) => check(fc.asyncProperty(seed, holds), runs);
const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
const near = (samples) =>
  samples.map(([time, val]) => [time, typeof val === "number" ? expect.closeTo(val, 5) : val]);
const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, val]) =>
    val === undefined ? [] : val === true ? [`--${name}`] : [`--${name}`, val],
  );

/** The command's result for some files. */
async function his(texts, options) {
  const folder = scratch();
  const saved = (text, name) => (writeFileSync(join(folder, name), text), join(folder, name));
  const files = [texts].flat().map((text, at) => saved(text, `${at}.csv`));
  const model = options.model && saved(options.model, "model.trio");
  const { status, stdout, stderr } = await hayrick(["his", ...files, ...flagsOf({ ...options, model })]);
  expect(status, stderr).toBe(0);
  return stdout;
}
const samplesIn = (zinc) => seriesOf(h.readZinc(zinc))[0] ?? [];

/** Some steps that make sense for a meter's mode. */
function randomSteps({ mode, random: { pick }, tz, stamp }) {
  const folds = { sampled: ["avg", "timeAvg", "integral", "max"], cov: ["integral", "timeAvg", "last"] }[
    mode
  ] ?? ["sum"];
  const rollup = pick([undefined, "1hr", "6hr", "1day"]);
  return {
    tz,
    stamp,
    usage: mode === "totalized" || undefined,
    fill: pick([undefined, "15min", "1hr"]),
    rollup,
    fold: rollup && pick(folds),
  };
}

test("amounts are conserved", () =>
  forSeeds(async (each) => {
    const meter = randomMeter(each, ["consumption", "totalized"]);
    const vals = meter.samples.map(([, val]) => val);
    const result = await his(exportOf(meter), randomSteps(meter));
    const expected = meter.mode === "totalized" ? vals.at(-1) - vals[0] : total(vals);
    expect(total(samplesIn(result).map(([, val]) => val))).toBeCloseTo(expected, 5);
  }));

test("a range only selects", () =>
  forSeeds(async (each) => {
    const meter = randomMeter(each);
    const { zone, samples, random } = meter;
    const [text, steps] = [exportOf(meter), randomSteps(meter)];
    const from = DateTime.fromMillis(random.pick(samples)[0], { zone }).plus({
      days: random.pick([-1, 0, 0, 1]),
    });
    const last = from.plus({ days: random.below(2) });
    const [start, end] = [from, last.plus({ days: 1 })].map((day) =>
      periodStart(day.toMillis(), "1day", zone),
    );
    const before = Number(steps.stamp === "end" && !steps.rollup);
    const rowsOf = (zinc) =>
      h.readZinc(zinc).rows.map((row) => [row.get("ts").epochMillis, String(row.get("v0"))]);
    expect(rowsOf(await his(text, { ...steps, range: `${from.toISODate()},${last.toISODate()}` }))).toEqual(
      rowsOf(await his(text, steps)).filter(([time]) => time - before >= start && time - before < end),
    );
  }, 60));

test("a unit may change from row to row and from file to file", () =>
  forSeeds(async (each) => {
    const meter = randomMeter(each, ["sampled", "consumption", "totalized"]);
    const { samples, random, unit } = meter;
    const large = unit.replace("k", "M");
    const cut = 3 + random.below(samples.length - 6);
    const perRow = { ...meter, unitAt: (at) => (at > 0 && (at * 7 + each) % 3 === 0 ? large : unit) };
    const texts = random.pick([
      [exportOf({ ...perRow, shape: "long" })],
      [exportOf({ ...perRow, shape: "cells" })],
      [
        exportOf({ ...meter, samples: samples.slice(0, cut) }),
        exportOf({ ...meter, samples: samples.slice(cut), unitAt: () => large }),
      ],
    ]);
    const steps = randomSteps(meter);
    const [mixed, plain] = [
      await his(texts, steps),
      await his(exportOf({ ...meter, shape: texts.length > 1 ? meter.shape : "wide" }), steps),
    ];
    expect(samplesIn(mixed)).toEqual(near(samplesIn(plain)));
    expect(mixed).not.toContain(large);
  }));

test("naming what would have been found changes nothing", () =>
  forSeeds(async (each) => {
    const meter = randomMeter(each);
    const [text, steps] = [exportOf(meter), randomSteps(meter)];
    const found = await his(text, steps);
    const names = [
      { mode: meter.mode },
      { mode: `${meter.name}=${meter.mode}` },
      ...SHAPES[meter.shape].names(meter),
    ];
    for (const named of [...names, Object.assign({}, ...names)])
      expect(await his(text, { ...steps, ...named })).toBe(found);
  }, 25));

test("a point's zone cuts the days, and its mode decides", () =>
  forSeeds(async (each) => {
    const meter = randomMeter(each, ["sampled", "consumption"]);
    const { pick } = meter.random;
    const [mode, text] = [pick(["sampled", "cov", "consumption"]), exportOf({ ...meter, zone: "UTC" })];
    const steps = {
      stamp: meter.stamp ?? "start",
      fill: "15min",
      rollup: "1day",
      fold: mode === "consumption" ? "sum" : "avg",
    };
    const model = lines(
      "id:@p",
      "point",
      "his",
      `dis:"${meter.name}"`,
      'kind:"Number"',
      `unit:"${meter.unit}"`,
      `tz:"${meter.tz}"`,
      `hisMode:"${mode}"`,
    );
    const told = samplesIn(await his(text, { ...steps, tz: meter.tz, mode }));
    const endOf = (start) => periodStart(start + 26 * 60 * MINUTE, "1day", meter.zone);
    expect(samplesIn(await his(text, { ...steps, model }))).toEqual(
      told.map(([time, val]) => [mode === "consumption" ? endOf(time) : time, val]),
    );
  }));

test("the functions and the command agree", () =>
  forSeeds(async (each) => {
    const meter = randomMeter(each);
    const [text, steps] = [exportOf(meter), randomSteps(meter)];
    const { tz, stamp, usage, fill, rollup, fold } = steps;
    let grid = h.readHistory(text, { tz });
    if (usage) grid = h.hisUsage(grid);
    if (fill) grid = h.hisInterpolate(grid, fill, { stamp });
    if (rollup) grid = h.hisRollup(grid, fold, rollup, { stamp });
    expect(h.writeZinc(grid)).toBe(await his(text, steps));
  }));

/** What a meter has at each five minutes of its time, found one by one. */
function ticksOf({ mode, samples, ends, stamp }) {
  const TICK = 5 * MINUTE;
  return samples.flatMap(([time, val], at) => {
    const [next, nextVal] = samples[at + 1] ?? [time + TICK, val];
    const [from, to] =
      mode !== "consumption" ? [time, next] : stamp === "end" ? [ends[at], time] : [time, ends[at]];
    const count = (to - from) / TICK;
    const valAt = (tick) =>
      ({ consumption: val / count, cov: val })[mode] ?? val + ((nextVal - val) * tick) / count;
    return Array.from({ length: count }, (_, tick) => [from + tick * TICK, valAt(tick)]);
  });
}

test.each(MODES)("filling a series that is %s matches a plain, slow version", (mode) =>
  forSeeds(async (each) => {
    const meter = randomMeter(each, [mode]);
    const { zone, tz, stamp, random } = meter;
    const interval = random.pick(["15min", "1hr", "6hr", "1day"]);
    const shares = new Map();
    for (const [time, val] of ticksOf(meter)) {
      const start = periodStart(time, interval, zone);
      if (mode === "consumption") shares.set(start, (shares.get(start) ?? 0) + val);
      else if (start === time) shares.set(start, val);
    }
    const filled = seriesOf(h.hisInterpolate(h.readHistory(exportOf(meter), { tz }), interval, { stamp }))[0];
    const started = filled.map(([time, val]) => [
      stamp === "end" ? periodStart(time - 1, interval, zone) : time,
      val,
    ]);
    expect(started).toEqual(near([...shares]));
  }, 25),
);
