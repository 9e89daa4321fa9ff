import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

// A `.test-d.ts` file must compile, and each of its lines under `@ts-expect-error` must not.
const files = readdirSync("test", { recursive: true })
  .filter((name) => name.endsWith(".test-d.ts"))
  .map((name) => `test/${name}`);
const { options } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config.compilerOptions,
  ".",
);
const program = ts.createProgram(files, { ...options, paths: { hayrick: [resolve("src/index.ts")] } });

test.each(files)("%s", (file) => {
  const source = program.getSourceFile(file);
  const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
  expect(faults).toEqual([]);
});

test("an editor shows an inferred type as its tags", () => {
  const checker = program.getTypeChecker();
  const alias = program
    .getSourceFile("test/shape/shape.test-d.ts")
    .statements.find(ts.isTypeAliasDeclaration);
  const flags = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation;
  expect(checker.typeToString(checker.getTypeAtLocation(alias.name), undefined, flags)).toBe(
    "{ readonly id: Ref; readonly dis: string; readonly point: true; readonly his: boolean; readonly equipRef: Ref; readonly curVal?: Num | undefined; }",
  );
});
