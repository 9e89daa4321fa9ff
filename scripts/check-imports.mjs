// Fails on a runtime import that points up the layers, closes a cycle, or brings Node into browser code.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import ts from "typescript";

/** From the top down. Folders in one group may not import each other. */
// prettier-ignore
const LAYERS = [
  ["index.ts"], ["cli", "page"], ["api"], ["http", "testing"], ["node"], ["model"], ["his"], ["ontology"], ["point"], ["recs"], ["format"],
  ["sheet"], ["clock"], ["header"], ["shape"], ["coerce"], ["grid"],
  ["filter"], ["dict"], ["value"], ["text"], ["cache"], ["error"],
];
const MAY_USE_NODE = /^(?:cli\/|node\/|http\/file-pack\.ts$)/;

/** The folders of `format` that every codec may use, and which therefore know no source of cells. */
const BELOW_CODECS = /^format\/(?:io|display)\//;
const SOURCES_OF_CELLS = /^format\/(?:csv|xlsx)\//;

const folderOf = (file) => file.split(sep)[0];
const layerOf = (file) => LAYERS.findIndex((group) => group.includes(folderOf(file)));

function runtimeImports(file) {
  const source = ts.createSourceFile(file, readFileSync(join("src", file), "utf8"), ts.ScriptTarget.Latest);
  return source.statements
    .filter((each) => each.moduleSpecifier && !each.isTypeOnly && !each.importClause?.isTypeOnly)
    .map((each) => each.moduleSpecifier.text);
}

const faults = [];
const graph = new Map();
for (const file of readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"))) {
  if (layerOf(file) < 0) faults.push(`${file} is in no layer`);
  graph.set(file, []);
  for (const name of runtimeImports(file)) {
    if (name.startsWith("node:") && !MAY_USE_NODE.test(file)) faults.push(`${file} imports ${name}`);
    if (!name.startsWith(".") || name.endsWith(".json")) continue;
    const stem = normalize(join(dirname(file), name));
    const target = existsSync(join("src", `${stem}.ts`)) ? `${stem}.ts` : join(stem, "index.ts");
    const pointsDown = folderOf(target) === folderOf(file) || layerOf(target) > layerOf(file);
    if (!pointsDown) faults.push(`${file} imports ${target}, which is not below it`);
    if (BELOW_CODECS.test(file) && SOURCES_OF_CELLS.test(target)) faults.push(`${file} imports ${target}`);
    graph.get(file).push(target);
  }
}

const finished = new Set();
function visit(file, trail) {
  if (trail.includes(file)) faults.push(`cycle: ${[...trail.slice(trail.indexOf(file)), file].join(" → ")}`);
  else if (!finished.has(file)) for (const target of graph.get(file)) visit(target, [...trail, file]);
  finished.add(file);
}
for (const file of graph.keys()) visit(file, []);

console.log(faults.join("\n") || `imports: ${graph.size} files, in order and without a cycle`);
process.exitCode = faults.length > 0 ? 1 : 0;
