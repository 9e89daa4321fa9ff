// What the tests of the page in a browser share.
/* global HTMLAnchorElement, window */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { isFirefox, launchBrowser } from "../../scripts/browser.mjs";

const [project] = process.argv.slice(2);
export const folder = mkdtempSync(join(tmpdir(), "hayrick-page-"));
const bin = project ? resolve(project, "node_modules/.bin") : folder;
if (!project)
  writeFileSync(join(bin, "hayrick"), `#!/bin/sh\nexec node "${resolve("dist/cli.cjs")}" "$@"\n`, {
    mode: 0o755,
  });
cpSync("fixtures", folder, { recursive: true });
const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
export const shell = (line) =>
  execFileSync("sh", ["-c", line], { cwd: folder, env, encoding: "utf8", stdio: "pipe" }).trim();
export const write = (name, content) => (writeFileSync(join(folder, name), content), name);

const browser = await launchBrowser();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Playwright is not told of a stock Firefox's downloads, so this takes what the page hands to its link. */
async function savedInFirefox(page, click) {
  await page.evaluate(() => {
    const make = (window.makeUrl ??= URL.createObjectURL);
    let blob;
    URL.createObjectURL = (given) => make((blob = given));
    window.saved = new Promise((done) => {
      HTMLAnchorElement.prototype.click = async function () {
        done([this.download, [...new Uint8Array(await blob.arrayBuffer())]]);
      };
    });
  });
  await click();
  const [name, bytes] = await page.evaluate(() => window.saved);
  return [name, Buffer.from(bytes)];
}

/** Opens the page of `hayrick view ARGS`. No test may raise an error in it, or make it reach for anything. */
export function pageTest(name, args, use, options = {}) {
  test(name, async () => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 900 },
      timezoneId: "Asia/Tokyo",
      ...options,
    });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => /^(?:file|blob|data):/.test(request.url()) || faults.push(request.url()));
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
    await page.goto(pathToFileURL(shell(`hayrick view ${args}`)).href);
    const idle = () => page.locator('main[aria-busy="false"]').waitFor();
    const tools = {
      page,
      faults,
      idle,
      open: async (file) => (await page.locator("#file").setInputFiles(join(folder, file)), idle()),
      choose: async (label, value) => (
        await page.getByLabel(label, { exact: true }).first().selectOption(value),
        idle()
      ),
      async type(label, text) {
        await page.getByLabel(label, { exact: true }).first().pressSequentially(text, { delay: 40 });
        await page.keyboard.press("Enter");
        await idle();
      },
      press: async (text) => (await page.getByRole("button", { name: text }).first().click(), idle()),
      sees: (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor(),
      /** The name and the bytes of the file that a click saves. */
      async saved(click) {
        if (isFirefox) return savedInFirefox(page, click);
        const [download] = await Promise.all([page.waitForEvent("download"), click()]);
        return [download.suggestedFilename(), readFileSync(await download.path())];
      },
      /** Downloads the result, and holds it against what the command line on the page gives. */
      async download(format) {
        if (format) await tools.choose("Format", format);
        const [name, bytes] = await tools.saved(() => page.locator("#download").click());
        shell(await page.locator("#command code").textContent());
        assert.deepEqual(bytes, readFileSync(join(folder, name)));
        return bytes.toString();
      },
    };
    try {
      await use(tools);
      assert.deepEqual(faults, []);
    } finally {
      if (process.env.SHOTS)
        await page.screenshot({
          path: join(process.env.SHOTS, `${name.replace(/\W+/g, "-").slice(0, 32)}.png`),
          fullPage: true,
        });
      await page.close();
    }
  });
}

/** The chart's legend with the pointer at a share of its width, once it says what is wanted. */
export async function legendShows(page, share, wanted) {
  const over = page.locator(".u-over");
  let text;
  for (let tries = 0; tries < 50; tries++) {
    const { width } = await over.boundingBox();
    await over.hover({ position: { x: 1 + (width - 3) * share, y: 20 + (tries % 2) } });
    if (wanted.test((text = await page.locator(".u-legend").textContent()))) return text;
    await page.waitForTimeout(100);
  }
  assert.match(text, wanted);
}
