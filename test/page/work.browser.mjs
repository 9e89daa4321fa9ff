// The page keeps the user's work, and shows the way.
/* global document, window */
import assert from "node:assert/strict";
import { join } from "node:path";
import { folder, pageTest, shell, write } from "./browser.mjs";

const commandOf = (page) => page.locator("#command code").textContent();

pageTest(
  "confirming a guess keeps the settings, and a change says what it cleared",
  "meter.csv",
  async ({ page, type, press, sees, idle }) => {
    await press("Join datum and zeit");
    await type("Time zone", "Munich");
    await sees(".offsets", "UTC+01:00, and UTC+02:00 in summer");
    await type("Unit of wirkleistung", "W");
    await type("Filter", "wirkleistung > 150W");
    await press("Use 3");
    assert.match(
      await commandOf(page),
      /--ts datum,zeit --tz Berlin --col wirkleistung=number:W --header 3 --filter/,
    );
    assert.ok(await page.locator("#cleared").isHidden());
    await page.getByLabel("Header line").fill("4");
    await page.keyboard.press("Enter");
    await sees("#cleared", "cleared “Date and time in”, the columns' kinds and units, “Filter”");
    await idle();
    await press("Undo");
    await sees("#table h2", "2 of 3 rows");
  },
);

pageTest(
  "an error stands beside its control until it is mended",
  "ahu-log.csv",
  async ({ page, type, sees, idle }) => {
    await type("Time zone", "UTC+1");
    await sees("#command", "--tz GMT-1");
    await type("Unit of zone", "k W 2");
    await sees("#columns .fault", "is not a legal unit");
    await type("Date and time in", "nothing");
    await sees("#settings .fault", '“Date and time in” names "nothing"');
    await sees("#columns .fault", "is not a legal unit");
    assert.deepEqual(
      [await page.getByLabel("Unit of zone").inputValue(), await commandOf(page)],
      ["k W 2", "hayrick convert ahu-log.csv --tz GMT-1 -o ahu-log.zinc"],
    );
    await page.getByLabel("Date and time in").fill("");
    await page.getByLabel("Unit of zone").fill("°C");
    await page.keyboard.press("Enter");
    await sees("#command", '--col "zone=number:°C"');
    await idle();
    assert.equal(await page.locator(".fault").count(), 0);
    await type("Filter", "zoen > 70°C");
    await sees("#table .note", "No column is called zoen. The nearest is zone");
    await page.getByLabel("Time zone").fill("Mordor");
    await page.keyboard.press("Enter");
    await sees("#settings .fault", "No time zone is known for “Mordor”");
  },
);

const WIDE = Array.from({ length: 30 }, (_, at) => at);
pageTest(
  "a click right after typing counts, and an open list stays open",
  `${write("wide.csv", `Time,${WIDE.map((at) => `T${at}x`)}\n${[1, 2, 3].map((day) => `2024-05-0${day} 08:00,${WIDE}\n`).join("")}`)} --tz UTC`,
  async ({ page, press, sees, idle }) => {
    await page.locator("#columns").getByRole("button", { name: "Show more" }).click();
    await page.getByLabel("Unit of t29x").fill("kW");
    await page.getByLabel("Meter readings as usage").click({ delay: 400 });
    await sees("#command", "--col t29x=number:kW --usage");
    await idle();
    assert.equal(await page.locator(".columns > li").count(), 31);
    await page.getByLabel("Missing samples").fill("Fault");
    await page.getByLabel("Date order").evaluate((select) => (window.kept = select).focus());
    await sees("#command", "--na Fault");
    await press("Zoom in");
    assert.ok(await page.evaluate(() => window.kept === document.querySelector("[data-key=dateOrder]")));
  },
);

const BOXES = [
  "name",
  ...[1, 2, 3].flatMap((box) =>
    ["ART", "ARS", "QQX", "ZN-T", "DPR-O"].map((name) => `Mill.VAV-${box}.${name}`),
  ),
].join("\n");

pageTest(
  "a review is checked, saved and goes on the next day",
  write("boxes.csv", BOXES),
  async ({ page, press, sees, idle, saved, download }) => {
    await press("Build the tagged model");
    const correct = async (name, tags) => {
      await page.getByLabel(`Markers of Mill.VAV-1.${name}`).fill(tags);
      await page.keyboard.press("Enter");
    };
    await correct("QQX", "  ");
    await sees(".review .fault", "Type the markers");
    await correct("QQX", "run comand");
    await sees(".review .fault", "“comand” is no standard marker, but cmd is");
    await press("Use cmd");
    await sees(".corrections", "QQX: run cmd");
    await idle();
    await page.getByLabel("Markers of Mill.VAV-1.ART").fill("return air te");
    assert.deepEqual(
      await page
        .locator(".review option")
        .evaluateAll((all) => all.map((each) => each.value).filter((text) => /^return.*temp$/.test(text))),
      ["return air temp"],
    );
    await correct("ART", "return air temp sensor");
    await sees(".effects", /It also changed ARS \(3 points\): .* → return air temp sp/);
    await idle();
    const apply = page.getByRole("button", { name: "Apply to" }).first();
    await apply.click();
    await sees("[aria-label=Corrections] > li:nth-child(3)", "QQX");
    await idle();
    await apply.dispatchEvent("click", { detail: 2 });

    const asked = [];
    page.on("dialog", (dialog) => (asked.push(dialog.message()), dialog.dismiss()));
    await page.locator("#file").setInputFiles(join(folder, "meter.csv"));
    const isHeld = () =>
      page.evaluate(() => !window.dispatchEvent(new window.Event("beforeunload", { cancelable: true })));
    assert.deepEqual(
      [await isHeld(), asked],
      [true, ["The corrections have not been saved. Open meter.csv and lose them?"]],
    );
    await sees("#unsaved", "Save the corrections first");
    write("monday.csv", (await saved(() => press("Save the corrections")))[1]);
    shell("cp monday.csv boxes-labels.csv");
    assert.equal(await page.locator("#unsaved").isVisible(), false);
    assert.deepEqual(
      [await isHeld(), await page.locator("[aria-label=Corrections] > li").count()],
      [false, 3],
    );
    const model = await download();

    shell("rm boxes-labels.csv");
    await page.reload();
    await press("Build the tagged model");
    await page.getByLabel("Load corrections").setInputFiles(join(folder, "monday.csv"));
    await sees(".corrections", "QQX: run cmd");
    await idle();
    assert.equal(await download(), model);
    await page.goto(`file://${shell("hayrick view boxes.csv --labels monday.csv")}`);
    await sees("#command", "--labels monday.csv");
    await sees(".corrections", "QQX: run cmd");
    const draft = page.getByLabel("Markers of Mill.VAV-1.ZN-T");
    await draft.fill("not yet applied");
    await page.getByLabel("Find in the review").fill("dpr");
    assert.equal(await page.locator(".review form").count(), 1);
    await page.getByLabel("Find in the review").fill("");
    assert.equal(await draft.inputValue(), "not yet applied");
  },
);

pageTest(
  "the last model is brought up to date",
  "june-points.csv",
  async ({ page, press, sees, idle, download }) => {
    shell("hayrick model may-points.csv -o may.zinc");
    await press("Build the tagged model");
    await page.getByLabel("Load the last model").setInputFiles(join(folder, "tagged.zinc"));
    await sees("#notes [role=alert]", "“Load the last model” may name the model of another building");
    await page.getByLabel("Load the last model").setInputFiles(join(folder, "may.zinc"));
    await sees(".changes", "Equips: 0 added, 1 renamed");
    await idle();
    assert.match(await download(), /@Mill.VAV-101 "VAV-Lobby"/);
    await download("excelCsv");
  },
);

const MANY = Array.from({ length: 120 }, (_, box) =>
  ["ZN-T,degF", "DPR-O,%", `SA-F,${box === 110 ? "" : "cfm"}`].map((cells) => `Mill.VAV-${box}.${cells}`),
);
pageTest(
  "a finding leads to its record in a tree that stays as it was",
  write("floors.csv", ["name,units", ...MANY.flat()].join("\n")),
  async ({ page, press, sees, idle }) => {
    await press("Build the tagged model");
    await page.getByLabel("Check with the ontology").check();
    await sees(".tree summary:has(.below)", "Mill");
    await press("VAV-110 › SA-F");
    await sees(".tags", "id@Mill.VAV-110.SA-F");
    assert.match(await page.evaluate(() => document.activeElement.textContent), /^SA-F.*without a unit/);
    const scrollTop = () => page.locator(".tree").evaluate((tree) => Math.round(tree.scrollTop / 50));
    const before = await scrollTop();
    await page.getByLabel("Site's name").fill("Mill");
    await page.keyboard.press("Enter");
    await sees("#command", "--site Mill");
    await idle();
    await sees(".tags", "id@Mill.VAV-110.SA-F");
    assert.ok(before > 10 && Math.abs((await scrollTop()) - before) <= 3);
    await page.locator(".tree summary", { hasText: "VAV-110" }).click();
    assert.ok(
      await page.locator(".tree summary", { hasText: "VAV-110" }).getByText("1 finding inside").isVisible(),
    );
    await page.getByLabel("Find in the tree").fill("vav-11 damper");
    assert.equal(await page.locator(".tree summary", { hasText: "DPR-O" }).count(), 11);
  },
);
