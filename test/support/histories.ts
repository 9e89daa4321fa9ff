import { DateTime } from "luxon";
import { dateTime, makeListsGrid, NA, num } from "../../src";
import { randomFrom } from "./logs";

/** Each zone with a day on which its clocks change. Lord Howe moves by half an hour, and Havana at midnight. */
export const CHANGES = [
  ["America/New_York", "2024-03-10"],
  ["America/New_York", "2024-11-03"],
  ["Europe/Berlin", "2024-10-27"],
  ["Europe/London", "2024-03-31"],
  ["Australia/Lord_Howe", "2024-04-07"],
  ["Australia/Lord_Howe", "2024-10-06"],
  ["America/Havana", "2024-03-10"],
  ["America/Havana", "2024-11-03"],
  ["Asia/Kathmandu", "2024-12-31"],
  ["UTC", "2024-02-29"],
];

export const MINUTE = 60_000;

/** Some series around a change of the clocks, each a list of `[epochMillis, number | boolean | NA]`. */
export function randomSeries(seed, { withNa = true, withBools = true } = {}) {
  const random = randomFrom(seed);
  const { below, pick } = random;
  const [zone, day] = pick(CHANGES);
  const step = pick([5, 15, 60, 420]) * MINUTE;
  const series = Array.from({ length: pick([1, 2, 3, 24]) }, () => {
    const [isBool, isRegular] = [withBools && below(4) === 0, below(2) === 0];
    let time = Date.parse(day) - step * below(40) + (isRegular ? 0 : below(step));
    return Array.from({ length: 2 + below(60) }, () => [
      (time += isRegular ? step * pick([1, 1, 1, 1, 3]) : 1 + below(step * 2)),
      withNa && below(30) === 0 ? NA : isBool ? below(2) === 0 : below(2000) / 10,
    ]);
  });
  return { zone, series, random };
}

export const stampOf = (time, zone) => dateTime(new Date(time), zone);
export const cellOf = (val, unit = "kW") => (typeof val === "number" ? num(val, unit) : val);

/** Series as a history of plain rows. */
export function historyOf({ zone, series }, unit = "kW") {
  const byTime = series.map((samples) => new Map(samples));
  const times = [...new Set(series.flat().map(([time]) => time))].sort((a, b) => a - b);
  const rows = times.map((time) => [
    stampOf(time, zone),
    ...byTime.map((vals) => cellOf(vals.get(time), unit) ?? null),
  ]);
  return makeListsGrid(null, ["ts", ...series.map((_, at) => `v${at}`)], null, rows);
}

/** The samples of each series of a history, with numbers as plain ones. */
export const seriesOf = (his) =>
  his.colNames
    .slice(1)
    .map((name) =>
      his.rows
        .filter((row) => row.has(name))
        .map((row) => [row.get("ts").epochMillis, row.get(name).value ?? row.get(name)]),
    );

/** Whether a period starts at an instant, by what the clocks show then and a minute before. */
export function startsPeriod(time, interval, zone) {
  const [now, before] = [time, time - MINUTE].map((each) => DateTime.fromMillis(each, { zone }));
  if (interval === "15min") return now.minute % 15 === 0;
  if (interval === "1hr") return now.minute === 0;
  const keyOf = {
    "6hr": (at) => `${at.day} ${Math.floor(at.hour / 6)}`,
    "1day": (at) => at.day,
    "1wk": (at) => at.plus({ days: 1 }).weekNumber,
    "1mo": (at) => at.month,
  }[interval];
  return keyOf(now) !== keyOf(before);
}

const known = new Map();

/** The start of the period that holds an instant, found by going back a quarter of an hour at a time. */
export function periodStart(time, interval, zone) {
  const passed = [];
  let start = Math.floor(time / (15 * MINUTE)) * 15 * MINUTE;
  const keyOf = (each) => `${each} ${interval} ${zone}`;
  for (; !known.has(keyOf(start)) && !startsPeriod(start, interval, zone); start -= 15 * MINUTE)
    passed.push(start);
  const found = known.get(keyOf(start)) ?? start;
  for (const each of [start, ...passed]) known.set(keyOf(each), found);
  return found;
}

export function usualStep(samples) {
  const steps = samples.slice(1).map(([time], at) => time - samples[at][0]);
  return steps.sort((a, b) => a - b)[(steps.length - 1) >> 1];
}
