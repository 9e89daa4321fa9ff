import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { hayrick, scratch } from "../support/command";
import { fixture, fixturePath } from "../support/grids";

const startOf = (page) => JSON.parse(/id="start">(.*?)<\/script>/.exec(page)[1]);

test("the page holds the file's bytes and the flags, and its path is printed", async () => {
  const path = join(scratch(), "page.html");
  const args = ["view", fixturePath("meter.csv"), "--na", "</script>$&", "--no-header", "-o", path];
  expect(await hayrick(args)).toEqual({ status: 0, stdout: `${path}\n`, stderr: "" });
  const { name, flags, packed } = startOf(readFileSync(path, "utf8"));
  expect([name, flags]).toEqual(["meter.csv", { na: ["</script>$&"], header: false }]);
  expect(gunzipSync(Buffer.from(packed, "base64"))).toEqual(fixture("meter.csv"));
});

test("without a file the page is empty, and may load nothing", async () => {
  const { stdout } = await hayrick(["view", "-o", "-"]);
  expect(startOf(stdout)).toEqual({ flags: {} });
  expect(stdout).toMatch(
    /<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-/,
  );
});

test.each([
  [["missing.csv"], 2],
  [["--tz", "Nowhere"], 2],
  [[fixturePath("trend.csv"), "--strict"], 1],
])("%j writes no page", async (args, status) => {
  const path = join(scratch(), "page.html");
  expect([(await hayrick(["view", ...args, "-o", path])).status, existsSync(path)]).toEqual([status, false]);
});
