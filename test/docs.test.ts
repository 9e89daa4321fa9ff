import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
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
