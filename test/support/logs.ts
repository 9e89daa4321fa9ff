import fc from "fast-check";

/** Whole numbers below a bound, from a seed. A log is too long to be drawn cell by cell. */
export function randomFrom(seed) {
  let state = seed;
  const below = (bound) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** A smaller seed makes no smaller log, so it is not shrunk. */
export const seed = fc.noShrink(fc.nat().map((each) => each * 7919));

const two = (value) => String(value).padStart(2, "0");

/** Each spells a wall-clock reading, which is given as a UTC Date. A `|` parts two cells. */
const STAMPS = [
  (at) => at.toISOString().slice(0, 19).replace("T", " "),
  (at) => at.toISOString().slice(0, 16).replace("T", " "),
  (at) => at.toISOString(),
  (at) => at.toISOString().slice(0, 19) + "-05:00 New_York",
  (at) => at.toISOString().slice(0, 16) + "-01:00",
  (at) => at.toISOString().slice(0, 19) + (at.getUTCMonth() % 2 ? " CST" : " CDT"),
  (at) => at.toISOString().slice(0, 19).replace("T", "|"),
  (at) => `${two(at.getUTCDate())}.${two(at.getUTCMonth() + 1)}.2024|${at.toISOString().slice(11, 16)}`,
  (at) => `${at.getUTCMonth() + 1}/${at.getUTCDate()}/2024 ${halfDayClock(at)}`,
  (at) => `${at.toUTCString().slice(8, 11)} ${at.getUTCDate()}, 2024 ${halfDayClock(at)}`,
  (at) => String(at / 1000),
  (at) =>
    `${at.toUTCString().slice(5, 11).replace(" ", "-")}-24 ${halfDayClock(at)} ${at.getUTCMonth() % 2 ? "CST" : "CDT"}`,
  (at) => `${two(at.getUTCDate())}/${two(at.getUTCMonth() + 1)}/24 ${at.toISOString().slice(11, 16)}`,
  (at) => at.toUTCString().slice(0, 22),
];

function halfDayClock(at) {
  const hour = at.getUTCHours();
  return `${hour % 12 || 12}${at.toISOString().slice(13, 19)} ${hour < 12 ? "AM" : "PM"}`;
}

const SAMPLES = [
  ({ below }) => String(below(2000) / 10 - 50),
  ({ below }) => (below(99_999) / 1000).toFixed(3),
  ({ below }) => (below(99_999) / 1000).toFixed(3).replace(".", ","),
  ({ below }) => String(below(9999) / 100).replace(".", ",") + " kW",
  ({ below }) => String(below(100_000) / 7),
  ({ below }) => String(10_000 + below(1e6)),
  ({ below }) => ` ${below(900) / 10}°F`,
  ({ below }) => `${below(240)}V`,
  ({ pick }) => pick(["true", "false"]),
  ({ pick }) => pick(["On", "Off"]),
  ({ pick }) => pick(["AHU-1.SAT", "AHU-1.RAT", "{ok}", "Zone 2"]),
  ({ pick }) => pick(["12.5", "true", "Auto", "3kW"]),
  () => "",
];

// prettier-ignore
const ODD_CELLS = [
  "", " ", "NA", "-", "Comm Fail", "-999", "-999.0", "007", "-0", "1e3", "1E+13", "1.", ".5", "1,234", "1.234", "12,5", "0.5kW",
  "5 W", "1.2.3", "(12)", "1234567890123456789", "NaN", "✓", "'=1", "x", "TRUE", 'a"b', "two\nlines", "2024-03-10 02:30:00",
  "2024-03-09 24:00:00", "2024-03-09 10:61:00", "13/3/2024 13:00:00 AM", "2024-02-30 10:00:00", "2024-03-00 10:00:00", "\0\0",
];
const ODD_LINES = [
  "",
  "Total,1,2",
  "*** Power lost ***",
  "=====",
  "1,2,3,4,5,6,7,8,9",
  '"open',
  "2024-03-09",
];

/** A trend log of some thousand rows around a change of the clocks, with a few oddities, and options to read it with. */
export function trendLog(given) {
  const random = randomFrom(given);
  const { below, pick } = random;
  const [stamp, delimiter, lineEnd] = [pick(STAMPS), pick([",", ",", ";", "\t"]), pick(["\n", "\r\n"])];
  const samples = Array.from({ length: 1 + below(4) }, () => pick(SAMPLES));
  const step = pick([300_000, 900_000, 3_600_000, -900_000, 61_250, 7_200_000]);
  const size = pick([1300, 1500, 2200, 4500]);
  const start = pick([Date.UTC(2024, 2, 10), Date.UTC(2024, 10, 3)]) - step * (1000 + below(size - 1000));
  const [quotesAll, oddity, rowsPerTime, isTimeLast] = [
    below(4) === 0,
    pick([1e9, 3000, 400]),
    pick([1, 1, 2]),
    below(6) === 0,
  ];
  const lineOf = (times, others) =>
    (isTimeLast ? [...others, ...times] : [...times, ...others])
      .map((cell) =>
        quotesAll || cell.includes(delimiter) || cell.includes("\n")
          ? `"${cell.replaceAll('"', '""')}"`
          : cell,
      )
      .join(delimiter);
  const isJoined = stamp(new Date(0)).includes("|");
  const names = samples.map((_, at) => `${pick(["Temp", "Room", "Point", "Power (kW)", "Flow"])} ${at}`);
  const lines = [
    lineOf(isJoined ? ["Date", "Time"] : ["Timestamp"], below(8) ? names : ["Value", ...names.slice(2), ""]),
  ];
  for (let row = 0; row < size; row++) {
    const orOdd = (cell) => (row > 500 && below(oddity) === 0 ? pick(ODD_CELLS) : cell);
    const times = stamp(new Date(start + step * Math.floor(row / rowsPerTime))).split("|");
    lines.push(
      lineOf(
        times.map(orOdd),
        samples.map((sample) => orOdd(sample(random))),
      ),
    );
    if (below(oddity * 4) === 0) lines.push(pick([lines[0], ...ODD_LINES]).replaceAll(",", delimiter));
  }
  const options = {
    tz: pick(["New_York", "Chicago", "Havana", "UTC", undefined]),
    timestamp: below(3) ? (isJoined ? "Date,Time" : undefined) : isJoined ? undefined : "Timestamp",
    na: pick([undefined, undefined, ["-999", "Comm Fail"], ["12,500"]]),
  };
  return { text: lines.join(lineEnd) + pick([lineEnd, lineEnd, "", `${lineEnd}End of report`]), options };
}
