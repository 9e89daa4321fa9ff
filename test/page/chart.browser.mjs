// The chart shows what the file holds.
/* global document, getComputedStyle */
import assert from "node:assert/strict";
import { legendShows, pageTest, write } from "./browser.mjs";

const START = Date.UTC(2024, 4, 1);
const log = (header, count, minutes, cellsAt) =>
  [
    `ts,${header}`,
    ...Array.from(
      { length: count },
      (_, at) => `${new Date(START + at * minutes * 60_000).toISOString()},${cellsAt(at)}`,
    ),
  ].join("\n");

/** How many pixels of a line's colour the chart has between two shares of its width. */
const inkOf = (page, look, from, to) =>
  page.evaluate(
    ([name, ...shares]) => {
      const [canvas, over] = ["canvas", ".u-over"].map((selector) => document.querySelector(selector));
      const [left, right] = shares.map((share) => Math.round(over.offsetLeft + over.offsetWidth * share));
      const { data } = canvas.getContext("2d").getImageData(left, 0, right - left, canvas.height);
      const colour = getComputedStyle(document.body)
        .getPropertyValue(name)
        .match(/\w\w/g)
        .map((hex) => parseInt(hex, 16));
      return data.filter(
        (_, at) =>
          at % 4 === 0 &&
          data[at + 3] > 100 &&
          colour.every((part, index) => Math.abs(data[at + index] - part) < 12),
      ).length;
    },
    [`--line-${look}`, from, to],
  );

pageTest(
  "an empty stretch of one series is a gap, and has no value",
  write(
    "gap.csv",
    log(
      "Alive (°F),Dead (°F),Mode",
      201,
      60,
      (at) =>
        `${60 + (at % 9)},${at > 75 && at < 126 ? "" : 40 + (at % 5)},${["Heat", "Cool", "Idle"][at % 3]}`,
    ),
  ),
  async ({ page, sees }) => {
    await legendShows(page, 0.5, /05-05 04:00:00Alive61 °FDead–/);
    assert.ok((await inkOf(page, 1, 0.1, 0.3)) > 100);
    assert.equal(await inkOf(page, 1, 0.39, 0.61), 0);
    await sees(".undrawn", '"Mode"');
  },
);

pageTest(
  "the readout has the file's values at its time",
  write(
    "month.csv",
    log("A (kW),B (kW)", 43_200, 1, (at) => `${(at * 7) % 1009},${(at * 13) % 997}`),
  ),
  async ({ page }) => {
    for (let step = 1; step < 12; step++) {
      const day = String(Math.floor((30 * step) / 12 + 0.24) + 1).padStart(2, "0");
      const text = await legendShows(page, step / 12 + 0.008, new RegExp(`2024-05-${day}`));
      const [, time, a, b] = /Time(.*)A([\d,]+) kWB([\d,]+) kW/.exec(text);
      const at = (Date.parse(`${time.replace(" ", "T")}Z`) - START) / 60_000;
      assert.deepEqual(
        [a, b].map((each) => Number(each.replace(",", ""))),
        [(at * 7) % 1009, (at * 13) % 997],
      );
    }
  },
);

pageTest(
  "a row for each day is charted, and its stamps and modes can be set",
  "intervals.csv",
  async ({ page, type, choose, press, sees, download }) => {
    await sees("#notes", "time zone");
    await type("Time zone", "London");
    assert.ok(await page.locator("#model").isHidden());
    for (let times = 0; times < 6; times++) await press("Zoom in");
    await choose("Roll-up", "1day");
    await choose("Fold", "sum");
    await page.locator("#chart").getByLabel("A time is a period's").selectOption("end");
    await sees("#table h2", "2 rows");
    await legendShows(page, 0, /2024-05-13 00:00:00Main496 kWh/);
    await choose("A sample of Kitchen is", "consumption");
    await sees("#command", "--stamp end --mode Kitchen=consumption");
    assert.match(await download("longCsv"), /^ts,name,val,unit\n2024-05-13T00:00:00\+01:00,Main,496,kWh\n/);
    await download("longParquet");
    assert.match(await download("plainCsv"), /^ts,Main \(kWh\),Kitchen \(kWh\)\n/);
    await choose("Format", "excelCsv");
    await choose("Between cells", ";");
    await choose("In numbers", ",");
    assert.match(await download(), /^\ufeffts;Main \(kWh\);Kitchen \(kWh\)\n.*;496;43,3\n/);
    await page.getByLabel("Units in the header").uncheck();
    await sees("#command", /(?<!--plain) --bom/);
    assert.match(await download(), /^\ufeffts;Main;Kitchen\n.*;496kWh;43,3kWh\n/);
  },
);

pageTest(
  "small signals have axes and lanes of their own, and no colour repeats",
  write(
    "many.csv",
    log(`Count,Share,Status,${[..."DEFGHI"].map((name) => `${name} (°F)`)}`, 96, 15, (at) => [
      500 + at * 9,
      (at % 10) / 10,
      at % 20 < 9 ? 1 : 0,
      ...[..."DEFGHI"].map((_, col) => 50 + col * 4 + (at % 3)),
    ]),
  ),
  async ({ page, sees }) => {
    await sees("#chart h2", "UTC");
    for (const name of ["D", "E"]) await page.getByRole("checkbox", { name, exact: true }).uncheck();
    await page.getByRole("checkbox", { name: "I", exact: true }).check();
    const colours = await page
      .locator(".u-marker")
      .evaluateAll((all) => all.map((each) => each.style.borderColor).filter(Boolean));
    assert.deepEqual([colours.length, new Set(colours).size], [5, 5]);
    await legendShows(page, 0, /Count500 Share0 Status1/);
    // Drawn flat, the saw of `Share` would have about one pixel for each of the width.
    assert.ok((await inkOf(page, 1, 0, 1)) > 2000);
  },
);
