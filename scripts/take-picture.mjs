// Makes docs/page.png, the README's picture of the page.
import { execFileSync } from "node:child_process";
import { launchBrowser } from "./browser.mjs";

const view = ["dist/cli.cjs", "view", "fixtures/ahu-log.csv", "--tz", "Chicago", "-o", "-"];
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
await page.setContent(execFileSync(process.execPath, view, { encoding: "utf8", maxBuffer: Infinity }));
await page.locator("#table td:not(:empty)").first().waitFor();
await page.locator("canvas").hover({ position: { x: 370, y: 30 }, force: true });
await page.screenshot({ path: "docs/page.png" });
await browser.close();
