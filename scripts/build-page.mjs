// Builds dist/page.html, the empty page that `hayrick view` fills in.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const packages = new Set();

function bundle(entry) {
  const options = {
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none",
    write: false,
    metafile: true,
  };
  const { outputFiles, metafile } = buildSync({
    ...options,
    entryPoints: [`src/page/${entry}`],
    outdir: "dist",
  });
  for (const input of Object.keys(metafile.inputs)) packages.add(/node_modules\/[^/]+/.exec(input)?.[0]);
  return outputFiles[0].text;
}

const [script, worker, style] = ["main.ts", "worker/main.ts", "page.css"].map(bundle);
packages.delete(undefined);
const licences = [...packages].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => name.startsWith("LICENSE"));
  return `${folder.split("/")[1]}:\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
});
const notice = [readFileSync("LICENSE", "utf8"), readFileSync("NOTICE", "utf8"), ...licences].join("\n\n");
for (const text of [script, style, notice]) assert.doesNotMatch(text, /<\/(?:script|style)|<!--/i);

const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const parts = {
  policy: `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`,
  style: `<style>${style}</style>`,
  scripts: [
    '<script type="application/json" id="start">{}</script>',
    `<script type="application/json" id="worker">${JSON.stringify(worker).replaceAll("<", "\\u003c")}</script>`,
    `<script>${script}</script>`,
    `<script type="text/plain" id="licences">\n${notice}</script>`,
  ].join("\n"),
};
const html = readFileSync("src/page/page.html", "utf8");
writeFileSync(
  "dist/page.html",
  html.replace(/(?:<!-- )?\{\{(\w+)\}\}(?: -->)?/g, (_, name) => parts[name]),
);
