// Writes api-report.txt, the public names and types of the build. With --check, fails if they differ from it.
// A line that goes or changes breaks somebody's program; a new one is a promise to keep it.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const entries = Object.entries(JSON.parse(readFileSync("package.json", "utf8")).exports).filter(
  ([, each]) => each.import,
);
const program = ts.createProgram(
  entries.map(([, each]) => each.import.types),
  { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const textOf = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, " ")
    .replace(/^declare /, "");

function linesOf(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  if (!(target.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)))
    return target.declarations.map(textOf);
  const members = [
    ...checker.getDeclaredTypeOfSymbol(target).getProperties(),
    ...(target.exports?.values() ?? []),
    ...target.members.values(),
  ];
  const texts = members
    .flatMap((member) => member.declarations ?? [])
    .filter((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()))
    .map(textOf);
  return [target.flags & ts.SymbolFlags.Class ? "class" : "interface", ...new Set(texts)];
}

const lines = entries
  .flatMap(([path, each]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(each.import.types)))
      .flatMap((symbol) => linesOf(symbol).map((line) => `hayrick${path.slice(1)} ${symbol.name}: ${line}`)),
  )
  .sort();

if (!process.argv.includes("--check")) {
  writeFileSync("api-report.txt", lines.join("\n") + "\n");
} else {
  const released = readFileSync("api-report.txt", "utf8").trimEnd().split("\n");
  const changes = [
    ...released.filter((line) => !lines.includes(line)).map((line) => `- ${line}`),
    ...lines.filter((line) => !released.includes(line)).map((line) => `+ ${line}`),
  ];
  console.log(
    changes.length > 0
      ? `${changes.join("\n")}\nIf no program can break by this, run: npm run api`
      : `api: ${lines.length} lines, as released`,
  );
  process.exitCode = changes.length > 0 ? 1 : 0;
}
