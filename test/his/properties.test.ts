import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import {
  cellOf,
  historyOf,
  MINUTE,
  periodStart,
  randomSeries,
  seriesOf,
  stampOf,
  usualStep,
} from "../support/histories";
import { check } from "../support/arbitraries";
import { randomFrom, seed } from "../support/logs";

// Each function is held against a plain, slow version of it, on series that run through a change of the clocks.

const forSeeds = (holds, runs = 40) =>
  check(
    fc.property(seed, (each) => void holds(each)),
    runs,
  );
const near = (all) =>
  all.map((samples) =>
    samples.map(([time, val]) => [time, typeof val === "number" ? expect.closeTo(val, 6) : val]),
  );
const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
const INTERVALS = ["15min", "1hr", "6hr", "1day", "1wk"];

function grouped(pairs) {
  const groups = new Map();
  for (const [key, val] of pairs) groups.set(key, [...(groups.get(key) ?? []), val]);
  return [...groups];
}

const PLAIN_FOLDS = {
  sum: (vals) => total(vals.map(Number)),
  avg: (vals) => total(vals.map(Number)) / vals.length,
  min: (vals) => Math.min(...vals),
  max: (vals) => Math.max(...vals),
  spread: (vals) => Math.max(...vals) - Math.min(...vals),
  count: (vals) => vals.length,
  first: (vals) => vals[0],
  last: (vals) => vals.at(-1),
};

test.each(Object.keys(PLAIN_FOLDS))("%s folds the samples of each period", (fold) =>
  forSeeds((each) => {
    const { zone, series, random } = randomSeries(each + fold.length);
    const [interval, stamp, skipNa] = [INTERVALS, ["start", "end"], [true, false]].map(random.pick);
    const expected = series.map((samples) =>
      grouped(
        samples
          .filter(([, val]) => !skipNa || val !== h.NA)
          .map(([time, val]) => [periodStart(time - Number(stamp === "end"), interval, zone), val]),
      ).map(([start, vals]) => [
        start,
        vals.includes(h.NA) && fold !== "count" ? h.NA : PLAIN_FOLDS[fold](vals),
      ]),
    );
    const rolled = h.hisRollup(historyOf({ zone, series }), fold, interval, { stamp, skipNa });
    expect(seriesOf(rolled)).toEqual(near(expected));
    const starts = [...rolled.colToFloats("ts")];
    expect(starts.slice(1).map((start) => periodStart(start - 1, interval, zone))).toEqual(
      starts.slice(0, -1),
    );
  }, 15),
);

test.each(["timeAvg", "integral"])("%s weighs each sample by the time that it holds", (fold) =>
  forSeeds((each) => {
    const { zone, series, random } = randomSeries(each);
    const [interval, stamp, skipNa, maxGap] = [
      INTERVALS,
      ["start", "end"],
      [true, false],
      [undefined, 20],
    ].map(random.pick);
    const QUARTER = 15 * MINUTE;
    const expected = series.map((samples) => {
      const parts = samples.flatMap(([time, val], at) => {
        const neighbour = samples[stamp === "end" ? at - 1 : at + 1]?.[0];
        const hold = Math.min(
          neighbour ? Math.abs(neighbour - time) : usualStep(samples),
          (maxGap ?? Infinity) * MINUTE,
        );
        const [from, to] = stamp === "end" ? [time - hold, time] : [time, time + hold];
        const quarters = Array.from(
          { length: Math.ceil(to / QUARTER) - Math.floor(from / QUARTER) },
          (_, count) => (Math.floor(from / QUARTER) + count) * QUARTER,
        );
        return skipNa && val === h.NA
          ? []
          : quarters.map((start) => [
              periodStart(start, interval, zone),
              { val, millis: Math.min(to, start + QUARTER) - Math.max(from, start) },
            ]);
      });
      return grouped(parts).map(([start, held]) => {
        const per = fold === "integral" ? 60 * MINUTE : total(held.map(({ millis }) => millis));
        return [
          start,
          held.some(({ val }) => val === h.NA)
            ? h.NA
            : total(held.map(({ val, millis }) => val * millis)) / per,
        ];
      });
    });
    const options = { stamp, skipNa, maxGap: maxGap && `${maxGap}min` };
    expect(seriesOf(h.hisRollup(historyOf({ zone, series }), fold, interval, options))).toEqual(
      near(expected),
    );
  }, 25),
);

test("the sums of periods add up to the whole", () =>
  forSeeds((each) => {
    const { random, ...given } = randomSeries(each, { withNa: false });
    const [interval, stamp] = [
      [...INTERVALS, "7min", "2hr", "5hr", "2day", "1mo", "3mo", "1yr"],
      ["start", "end"],
    ].map(random.pick);
    const sums = (series) => series.map((samples) => total(samples.map(([, val]) => Number(val))));
    const of = (fold, period) => sums(seriesOf(h.hisRollup(historyOf(given), fold, period, { stamp })));
    expect(of("sum", interval)).toEqual(sums(given.series).map((sum) => expect.closeTo(sum, 6)));
    expect(of("integral", interval)).toEqual(of("integral", "10yr").map((sum) => expect.closeTo(sum, 5)));
  }));

test("usage adds up to the last reading less the first, through drop-outs and rollovers", () =>
  forSeeds((each) => {
    const { zone, series, random } = randomSeries(each, { withNa: false, withBools: false });
    const rollover = random.pick([undefined, 1000]);
    const tenths = series.map((samples) => {
      let reading = 9000;
      return samples.map(([time, used]) => [time, (reading += Math.round(used * 10))]);
    });
    const isLost = (at, samples) => at > 0 && at < samples.length - 1 && at % 7 === 0;
    const shown = tenths.map((samples) =>
      samples.map(([time, reading], at) => [
        time,
        isLost(at, samples) ? (rollover ? h.NA : 0) : (reading % (rollover ? 10_000 : Infinity)) / 10,
      ]),
    );
    const expected = tenths
      .map((samples) => samples.filter((_, at) => !isLost(at, samples)))
      .map((samples) =>
        samples.slice(1).map(([, reading], at) => [samples[at][0], (reading - samples[at][1]) / 10]),
      );
    const usage = h.hisUsage(historyOf({ zone, series: shown }, "kWh"), { rollover });
    expect(seriesOf(usage)).toEqual(expected);
    expect(usage.foldCol("v0", h.sum).value).toBeCloseTo((tenths[0].at(-1)[1] - tenths[0][0][1]) / 10, 6);
  }));

test("hisInterpolate draws a line between numbers, and holds states", () =>
  forSeeds((each) => {
    const { zone, series, random } = randomSeries(each, { withNa: false });
    const [interval, maxGap] = [random.pick(INTERVALS.slice(0, 4)), random.pick([1e6, 70])];
    const times = series.flat().map(([time]) => time);
    const rows = [];
    for (
      let time = periodStart(Math.max(...times), interval, zone);
      time >= Math.min(...times);
      time = periodStart(time - 1, interval, zone)
    )
      rows.unshift(time);
    const expected = series.map((samples) =>
      rows.flatMap((time) => {
        const [[from, before] = [], [to = time, after] = []] = [
          samples.findLast(([at]) => at <= time),
          samples.find(([at]) => at >= time),
        ];
        if (from === undefined || to - from > maxGap * MINUTE) return [];
        if (from === time || typeof before === "boolean") return [[time, before]];
        return after === undefined ? [] : [[time, before + ((after - before) * (time - from)) / (to - from)]];
      }),
    );
    const filled = h.hisInterpolate(historyOf({ zone, series }), interval, { maxGap: `${maxGap}min` });
    expect([...filled.colToFloats("ts")]).toEqual(rows);
    expect(seriesOf(filled)).toEqual(near(expected));
  }, 25));

test("hisClip is a filter, hisJoin puts series back together, and hisFindPeriods follows the rows", () =>
  forSeeds((each) => {
    const { zone, series, random } = randomSeries(each);
    const his = historyOf({ zone, series });
    const [from, to] = [random.below(his.size), random.below(his.size)].sort((a, b) => a - b);
    expect(h.hisClip(his, `${his.at(from).get("ts")},${his.at(to).get("ts")}`).rows).toEqual(
      his.rows.slice(from, to),
    );
    const day = his.at(from).get("ts").date;
    expect(h.hisClip(his, day).rows).toEqual(his.rows.filter((row) => h.equals(row.get("ts").date, day)));
    expect(h.hisJoin(series.map((samples) => historyOf({ zone, series: [samples] }))).rows).toEqual(his.rows);

    const times = [...his.colToFloats("ts")];
    const passes = (at) => at >= 0 && his.at(at)?.has("v0");
    const ends = [...times.slice(1), times.at(-1) + usualStep(times.map((time) => [time]))];
    const expected = times.flatMap((time, at) =>
      passes(at) && !passes(at - 1)
        ? [[time, ends.find((_, end) => end >= at && !passes(end + 1)) - time]]
        : [],
    );
    const found = h
      .hisFindPeriods(his, "v0")
      .rows.map((row) => [row.get("ts").epochMillis, h.duration(row.get("dur")).toMillis()]);
    expect(found).toEqual(expected);
  }));

test("hisSummary counts what a series has", () =>
  forSeeds((each) => {
    const given = randomSeries(each);
    const millis = (val) => val && h.duration(val).toMillis();
    h.hisSummary(historyOf(given)).rows.forEach((row, at) => {
      const samples = given.series[at];
      const gaps = samples
        .slice(1)
        .map(([time], index) => time - samples[index][0])
        .filter((step) => step > usualStep(samples) * 1.5);
      const numbers = samples.map(([, val]) => val).filter((val) => typeof val === "number");
      const flats = samples.map(([time, val], start) =>
        val === h.NA
          ? 0
          : samples.findLast((_, end) =>
              samples.slice(start, end + 1).every(([, other]) => other === val),
            )[0] - time,
      );
      expect([
        row.get("count").value,
        row.get("first").epochMillis,
        row.get("na").value,
        row.get("gaps").value,
        row.get("max")?.value,
      ]).toEqual([
        samples.length,
        samples[0][0],
        samples.filter(([, val]) => val === h.NA).length,
        gaps.length,
        numbers.length > 0 ? Math.max(...numbers) : undefined,
      ]);
      expect(["interval", "longestGap", "longestFlat"].map((name) => millis(row.get(name)) ?? 0)).toEqual([
        usualStep(samples),
        Math.max(0, ...gaps),
        Math.max(...flats),
      ]);
    });
  }, 12));

function shuffled(list, { below }) {
  return list
    .map((item) => [below(1e9), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

test("neither the shape of an export nor the order of its rows changes its history", () =>
  forSeeds((each) => {
    const { zone, series, random } = randomSeries(each);
    const his = historyOf({ zone, series });
    const name = (at) => `AHU-${at}.SAT`;
    const sample = ([time, val] = []) => (time ? [stampOf(time, zone), cellOf(val)] : [null, null]);
    const sheet = (headers, rows) =>
      h.makeListsGrid(
        null,
        headers.map((_, at) => `c${at}`),
        headers.map((dis) => ({ dis })),
        shuffled(rows, random),
      );
    const shapes = {
      wide: sheet(
        ["Time", ...series.map((_, at) => name(at))],
        his.rows.map((row) => his.colNames.map((col) => row.get(col) ?? null)),
      ),
      long: sheet(
        ["Time", "Value", "Point"],
        series.flatMap((samples, at) => samples.map((pair) => [...sample(pair), name(at)])),
      ),
      paired: sheet(
        series
          .flatMap((_, at) => [`${name(at)} Time`, `${name(at)} Value`])
          .slice(0, series.length > 1 ? Infinity : 1)
          .concat(series.length > 1 ? [] : name(0)),
        Array.from({ length: 62 }, (_, row) => series.flatMap((samples) => sample(samples[row]))),
      ),
    };
    for (const grid of Object.values(shapes)) {
      const halves = [grid, h.readZinc(h.writeZinc(grid.slice(grid.size >> 1)))];
      for (const made of [
        h.toHistory(grid, { strict: true }),
        h.toHistory(grid === shapes.paired ? [grid, grid] : halves),
      ]) {
        const byName = new Map(seriesOf(made).map((samples, at) => [made.cols[at + 1].dis, samples]));
        expect(byName).toEqual(new Map(series.map((samples, at) => [name(at), samples])));
        expect(made.colToList("ts")).toEqual(his.colToList("ts"));
      }
    }
  }, 25));

test("a row for each day gives what a row for each time gives", () =>
  forSeeds((each) => {
    const { below, pick } = randomFrom(each);
    const [tz, month] = pick([
      ["New_York", "2024-03"],
      ["London", "2024-10"],
      ["Kathmandu", "2024-01"],
    ]);
    const clocks = ["03:00", "09:30", "15:00", "24:00"];
    const days = Array.from({ length: 31 }, (_, at) => [
      `${month}-${String(at + 1).padStart(2, "0")}`,
      ...clocks.map(() => (below(9) ? below(999) : "")),
    ]);
    const read = (header, rows) =>
      h.toHistory(h.readCsv([header, ...shuffled(rows, { below })].join("\n"), { tz }));
    const byTime = days.flatMap(([day, ...vals]) => vals.map((val, at) => [day, clocks[at], val]));
    expect(read(["Date", ...clocks], days)).toEqual(read("Date,Time,Value", byTime));
  }, 10));
