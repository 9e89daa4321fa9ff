import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

const QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);

/** The program that a variable names, or else the first of some names on the PATH. */
function programOf(variable, names) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env[variable] ?? onPath.find(existsSync);
  if (!path) throw new Error(`There is no ${names[0]} on the PATH. Install it, or name it in ${variable}`);
  return path;
}

export const isFirefox = process.env.BROWSER === "firefox";

/** Starts Chromium, or with BROWSER=firefox a stock Firefox. */
export function launchBrowser() {
  // From 1.65 on, Playwright sends a command that Firefox ESR lacks.
  if (isFirefox)
    return firefox.launch({
      channel: "moz-firefox",
      executablePath: programOf("FIREFOX", ["firefox-esr", "firefox"]),
    });
  return chromium.launch({
    executablePath: programOf("CHROMIUM", ["chromium", "chromium-browser"]),
    args: [...QUIET, "--no-first-run"],
  });
}
