import { DateTime } from "luxon";
import { randomFrom } from "./logs";

const DAYS = [
  ["America/Chicago", "2024-11-03"],
  ["America/Chicago", "2024-03-10"],
  ["Europe/London", "2024-10-27"],
  ["Europe/Berlin", "2024-03-31"],
  ["Asia/Kolkata", "2024-12-31"],
  ["UTC", "2024-05-14"],
];

const DATES = ["yyyy-MM-dd", "dd.MM.yyyy", "d-MMM-yy", "MMM d yyyy", "yyyyMMdd"];
const CLOCKS = ["HH:mm", "H:mm:ss", "h:mm a", "HH:mm ZZ"];
const SPACES = [" ", " ", "\u00a0", "\u202f", "  "];

const serialOf = (at) => (at.toMillis() + at.offset * 60_000) / 864e5 + 25_569;

/**
 * Ways to write a row's time. Each is given a period's start and end, its number in its day, and a date's and a
 * clock's pattern. With `atEnd`, the history is stamped with the period's end.
 */
const LAYOUTS = [
  { headers: ["Timestamp"], cells: ({ start, date, clock }) => [start.toFormat(`${date} ${clock}`)] },
  {
    headers: ["Date", "Time"],
    cells: ({ start, date, clock }) => [date, clock].map((each) => start.toFormat(each)),
  },
  {
    headers: ["Uhrzeit", "Datum"],
    cells: ({ start, date, clock }) => [clock, date].map((each) => start.toFormat(each)),
  },
  {
    headers: ["Date", "Time"],
    cells: ({ start, date }) => [date, "HHmm"].map((each) => start.toFormat(each)),
  },
  ...["00:00", "24:00"].map((midnight) => ({
    headers: ["Date", "End Time"],
    atEnd: true,
    cells: ({ start, end, date }) => [start.toFormat(date), end.toFormat("HH:mm").replace("00:00", midnight)],
  })),
  {
    headers: ["Date", "Hour Ending"],
    minutes: 60,
    atEnd: true,
    cells: ({ start, number, date }) => [start.toFormat(date), number],
  },
  {
    headers: ["Date", "Settlement Period"],
    minutes: 30,
    atEnd: true,
    cells: ({ start, number, date }) => [start.toFormat(date), number],
  },
  {
    headers: ["Year", "Month", "Day", "Hour", "Minute"],
    cells: ({ start }) => [start.year, start.month, start.day, start.hour, start.minute],
  },
  {
    headers: ["Period"],
    cells: ({ start, end }) => [[start, end].map((each) => each.toFormat("yyyy-MM-dd HH:mm")).join(" to ")],
  },
  { headers: ["Zeitpunkt"], cells: ({ start }) => [start.toSeconds()] },
  { headers: ["Timestamp"], cells: ({ start }) => [serialOf(start).toFixed(6)] },
  {
    headers: ["Date", "Time"],
    cells: ({ start }) => [Math.floor(serialOf(start) + 1e-9), start.toFormat("HH:mm")],
  },
];

/** An export of three days around a change of the clocks, the headers of its time, and the instant of each value. */
export function randomExport(seed) {
  const { pick, below } = randomFrom(seed);
  const [[tz, day], layout, date, clock, space] = [DAYS, LAYOUTS, DATES, CLOCKS, SPACES].map(pick);
  const minutes = layout.minutes ?? pick([15, 30, 60]);
  const first = DateTime.fromISO(day, { zone: tz, locale: "en-US" }).minus({ days: 1 });
  const periods = [];
  for (let start = first, number = 1; start < first.plus({ days: 3 });) {
    const end = start.plus({ minutes });
    periods.push({ start, end, number, date, clock });
    [start, number] = [end, end.day === start.day ? number + 1 : 1];
  }
  const names = pick([[], ["SAT", "RAT"]]);
  const rowsOf = (period, at) => {
    const time = layout.cells(period).map((cell) => String(cell).replace(/\s/g, space));
    return names.length > 0 ? names.map((name) => [...time, name, at]) : [[...time, at]];
  };
  const rows = periods.map(rowsOf);
  const isByPoint = names.length > 0 && below(2) === 0;
  const ordered = isByPoint ? names.flatMap((_, at) => rows.map((each) => each[at])) : rows.flat();
  return {
    tz,
    ts: layout.headers,
    text:
      [[...layout.headers, ...(names.length > 0 ? ["Point", "Value"] : ["Load"])], ...ordered].join("\n") +
      "\n",
    samples: periods.map(({ start, end }, at) => [(layout.atEnd ? end : start).toMillis(), at]),
  };
}
