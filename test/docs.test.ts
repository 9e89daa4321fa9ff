import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as h from "../src";
import { hayrick } from "./support/command";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const sessions = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/```console\n\$ hayrick ((?:.*\\\n)*.*)\n([^`]*)```/g)].map(
    ([, line, shown]) => ({ page, line, shown }),
  ),
);

test.each(sessions)("$page shows what hayrick $line prints", async ({ line, shown }) => {
  const args = line
    .replaceAll("\\\n", "")
    .match(/'[^']*'|\S+/g)
    .map((arg) => arg.replace(/^'|'$/g, ""));
  const { stdout } = await hayrick(args);
  const start = shown.replace(/…\n$/, "");
  expect(start === shown ? stdout : stdout.slice(0, start.length)).toBe(start);
});

test("the porting page names only exports and members that exist", () => {
  const page = readFileSync("docs/porting.md", "utf8").split("## Etc")[1];
  const owners = {
    grid: h.toGrid(1),
    dict: h.makeDict(),
    recs: h.recSet(),
    num: h.num(1),
    uri: h.uri(""),
    d: h.duration("1ns"),
    ts: h.now(),
  };
  const exported = [...page.matchAll(/\*\*(\w+)\*\*/g)].map(([, name]) => name);
  const members = [...page.matchAll(/`(\w+)\.(\w+)/g)].filter(([, owner]) => owner in owners);
  expect(Math.min(exported.length, members.length)).toBeGreaterThan(50);
  expect(exported.filter((name) => !(name in h))).toEqual([]);
  expect(members.filter(([, owner, name]) => !(name in owners[owner])).map(([text]) => text)).toEqual([]);
});
