// Uses the page in a browser, from file://, as a user would.
//   node test/page/page.browser.mjs [a project that has installed hayrick]
// BROWSER=firefox takes Firefox in place of Chromium, and SHOTS=folder keeps a picture of each test.
/* global document, DataTransfer, DragEvent, File, getComputedStyle, requestAnimationFrame, window */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { trendLog } from "../../bench/workloads.mjs";
import { isFirefox } from "../../scripts/browser.mjs";
import { folder, legendShows, pageTest, write } from "./browser.mjs";
import "./chart.browser.mjs";
import "./work.browser.mjs";

pageTest(
  "a trend log goes from the empty page to a history",
  "",
  async ({ page, open, choose, type, press, sees, download }) => {
    await open("ahu-log.csv");
    await sees("#notes", "has no time zone");
    await type("Time zone", "Chicago");
    assert.equal(await page.locator(".note").count(), 0);
    assert.match(await download(), /\n2024-05-13T00:00:00-05:00 Chicago,/);
    await legendShows(page, 0, /2024-05-13 00:00:00.*°F.*kW.*FanOff/);
    await legendShows(page, 0.65, /Zone–/);
    await press("Zoom in");
    await legendShows(page, 0, /2024-05-14 00:00:00/);
    await press("Reset zoom");
    const { x, y, width } = await page.locator(".u-over").boundingBox();
    await page.mouse.move(x + width * 0.8, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.9, y + 50, { steps: 3 });
    await page.mouse.up();
    await legendShows(page, 0, /2024-05-16 0[45]:/);
    await press("Reset zoom");
    await page.getByRole("checkbox", { name: "Fan Power" }).uncheck();
    await legendShows(page, 0, /°FFanOff/);
    await choose("Roll-up", "1day");
    await sees("#table h2", "4 rows");
    assert.match(
      await page.locator("#command code").textContent(),
      /^hayrick his ahu-log.csv --tz Chicago --rollup 1day --fold avg -o/,
    );
    for (const format of ["zinc", "csv", "xlsx", "json", "json3", "trio", "html", "parquet"])
      await download(format);
    await page.getByLabel("Filter").fill("ts >= 2024-05-15T00:00:00Z");
    await sees("#table h2", "2 of 4 rows");
    await download("zinc");
  },
);

pageTest(
  "a point list goes to a corrected model",
  "",
  async ({ page, open, press, sees, idle, saved, download }) => {
    await open("raw-points.csv");
    await press("Build the tagged model");
    await sees(".tree li", /ZN-T.*zone air temp sensor/);
    assert.match(await download(), /needsReview/);
    const first = page.locator(".review form input").first();
    assert.match(await first.getAttribute("aria-label"), /XRT/);
    await first.fill("No Tag");
    await first.press("Enter");
    await sees("#model [role=alert]", "no tag name");
    await idle();
    await sees(".review h2", "1 doubtful kind");
    await first.fill("return air temp sensor");
    await first.press("Enter");
    await sees(".review h2", "no kind of name is in doubt");
    await sees(".review .badge", "not standard");
    await idle();
    assert.equal(
      await page
        .locator(".tree li:not(:has(li))")
        .filter({ hasText: /XRT.*return air temp sensor$/ })
        .count(),
      2,
    );
    write(...(await saved(() => press("Save the corrections"))));
    await download();
  },
);

pageTest(
  "a workbook goes to a download, sheet by sheet",
  "",
  async ({ page, open, choose, type, press, sees, download }) => {
    await open("plant.xlsx");
    await sees("#notes", '"Points" has one too');
    for (const remedy of ["Use Log", "Use 3"]) await press(remedy);
    await type("Time zone", "Chicago");
    assert.equal(await page.locator(".note").count(), 0);
    assert.match(await download(), /"00042",112.45kW,45.5%,T/);
    await choose("Sheet", "Points");
    assert.match(await download("csv"), /^Name,Type,Units\nPlant/);
  },
);

pageTest(
  "each warning has the control that settles it",
  "",
  async ({ page, open, choose, press, sees, download }) => {
    await open(
      write(
        "it's odd.csv",
        Buffer.from(
          "Z\xe4hler\n\nTag;Raum;kW\n01/02/2024;1.10;1,5\n01/03/2024;2E10;Fehler\n01/04/2024;3E10;2,5\n",
          "latin1",
        ),
      ),
    );
    assert.equal(await page.locator(".note:not(:has(select, input))").count(), 0);
    for (const remedy of ["Use windows-1252", "Use 3", "Use Fehler"]) await press(remedy);
    await choose("Date order", "dmy");
    await choose("Kind of raum", "str");
    await sees("#table tr", /2024-03-012E10NA/);
    await download();
  },
);

pageTest(
  "a model has its tree, its findings and its markers in one cell",
  write("broken.zinc", readFileSync("fixtures/building.zinc", "utf8").replace("\n@vav1,", "\n@vav2,")),
  async ({ page, sees, download }) => {
    await sees(".findings", "@vav1 leads to no record");
    await sees("td.markers", "discharge air temp sensor point");
    await page.getByLabel("Filter").fill("point and");
    await sees("#table [role=alert]", "point and");
    await page.getByLabel("Filter").fill("equip");
    await sees("#table h2", /^Table \d+ of 12 rows/);
    await download();
  },
  { colorScheme: "dark" },
);

pageTest(
  "changes add up, and a field keeps what is being typed",
  "",
  async ({ page, open, type, sees, idle, download }) => {
    await open(write("gas.csv", "Time,Energy\n2024-05-01 00:00,1\n2024-05-01 01:00,3\n2024-05-01 02:00,7\n"));
    await page.evaluate(() => {
      const control = (key) => document.querySelector(`#settings [data-key=${key}]`);
      for (const [key, value] of [
        ["tz", "Berlin"],
        ["dateOrder", "ymd"],
      ])
        Object.assign(control(key), { value }).dispatchEvent(new window.Event("change"));
      Object.assign(control("na"), { value: "Fau" }).focus();
    });
    await sees("#chart h2", "Berlin");
    await idle();
    await page.keyboard.type("lt\n");
    await idle();
    await type("Unit of energy", "kWh");
    await sees("#command", "--tz Berlin --date-order ymd --na Fault --col energy=number:kWh");
    await page.getByLabel("Meter readings as usage").check();
    await sees("#table h2", "2 rows");
    assert.match(await download(), /,2kWh\n.*,4kWh\n$/);
    await page.getByLabel("Filter").fill("v0 > 3kWh");
    await sees("#table h2", "1 of 2 rows");
    await open("raw-points.csv");
    await sees("#table h2", "Table 10 rows");
  },
);

pageTest(
  "a drop's warning has the control for a net meter",
  "net-meter.csv --tz Amsterdam",
  async ({ page, choose, sees, download }) => {
    await page.getByLabel("Meter readings as usage").check();
    await choose("Meter runs backwards", "true");
    await sees("#command", "--usage --net");
    assert.match(await download(), /,90kWh\n.*,-125kWh\n.*,-195kWh\n$/);
  },
);

const HOSTILE = '</script><img src=x onerror="window.hit=1"><!--';
pageTest(
  "text from a file stays text",
  `'${write("<b>$&.csv", `dis,${HOSTILE}\n"${HOSTILE.replaceAll('"', '""')}",1\n`)}' --na '</script>'`,
  async ({ page, sees }) => {
    await sees("td", HOSTILE);
    await sees("h1", "<b>$&.csv");
    assert.deepEqual(await page.evaluate(() => [window.hit, document.querySelectorAll("img, b").length]), [
      undefined,
      0,
    ]);
  },
);

pageTest("the page may reach nothing", "", async ({ page, faults }) => {
  assert.equal(
    await page.evaluate(() =>
      fetch("data:,x").then(
        () => "fetched",
        () => "refused",
      ),
    ),
    "refused",
  );
  // Firefox refuses without a word to Playwright.
  if (!isFirefox) assert.match(faults.splice(0).join(), /Content Security Policy/);
});

pageTest(
  "a bad file shows its error, and a dropped one opens",
  write("bad.zinc", 'ver:"3.0"\na\n2024-02-30\n'),
  async ({ page, sees }) => {
    await sees("[role=alert]", "Line 3");
    assert.ok(await page.locator("#download").isDisabled());
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["dis: Depot\narea: 12m²\n"], "site.trio"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    });
    await sees("td", "Depot");
    assert.equal(await page.locator(".note").count(), 0);
  },
);

pageTest(
  "it works by keyboard in a narrow window",
  "ahu-log.csv",
  async ({ page, sees, idle }) => {
    await sees("#notes", "time zone");
    await idle();
    const focused = () =>
      page.evaluate(() => document.activeElement.getAttribute("aria-label") ?? document.activeElement.id);
    const stops = [];
    while (stops.length < 4) stops.push(await page.keyboard.press("Tab").then(focused));
    assert.deepEqual(stops, ["file", "Format", "download", "Time zone"]);
    await page.keyboard.type("UTC");
    await sees("#chart h2", "UTC");
    assert.equal(await focused(), "Time zone");
    await page.getByLabel("Rows").press("PageDown");
    await sees("tbody tr:first-child", /^19/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
    // Playwright cannot make a stock Firefox prefer the dark.
    const colour = isFirefox ? "rgb(244, 245, 242)" : "rgb(20, 24, 22)";
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), colour);
  },
  { viewport: { width: 380, height: 800 }, colorScheme: "dark" },
);

pageTest("a million rows show progress, and scroll to their end", "--tz UTC", async ({ page, sees }) => {
  await page.locator("#file").setInputFiles(join(folder, write("million.csv", trendLog(1_000_000))));
  await page.locator("progress[value]").waitFor();
  // The page draws frames while the file is being read.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await sees("#table h2", "1,000,000 rows");
  await page.getByLabel("Rows").evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await sees("tbody tr:last-child", /^1,000,0002022-11-26/);
  assert.ok((await page.locator("tbody tr").count()) < 50);
  await legendShows(page, 0, /2021-01-0[12]/);
});
