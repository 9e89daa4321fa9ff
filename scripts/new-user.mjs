// What a new user would do in a project that has installed the tarball: run the manual, the tests and the backend.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tryBackend } from "./try-backend.mjs";

const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const TOOLS = [
  ...["typescript", "vitest", "@types/node", "haystack-core", "haystack-units"].map(
    (name) => `${name}@${devDependencies[name]}`,
  ),
  "jest@29",
  "@types/jest@29",
  "better-sqlite3@12",
];

const JEST_TEST = `import { makeDict, num, readCsv } from "hayrick";
import { equalityTesters, matchers, snapshotSerializer } from "hayrick/testing";
expect.extend(matchers);
// @types/jest 29 lacks this method of jest 29.
(expect as any).addEqualityTesters(equalityTesters);
expect.addSnapshotSerializer(snapshotSerializer);
test("the matchers", () => {
  const grid = readCsv(Buffer.from("dis,kw\\nA,1\\n"));
  expect(grid).toEqualGrid([{ dis: "A", kw: 1 }]);
  expect(grid).toEqualGrid([{ dis: expect.any(String), kw: expect.closeTo(1) }]);
  expect(grid.at(0)).not.toEqualDict({ dis: "B" });
  expect(() => expect(grid).toContainRow({ dis: "A", kw: 2 })).toThrow("kw: expected 2, got 1");
  expect(grid.at(0)).toEqual(makeDict({ kw: 1, dis: "A" }));
  expect(num(1, "kW")).toMatchInlineSnapshot("1kW");
  // @ts-expect-error A filter is not a number.
  expect(() => expect(grid).toMatchFilter(5)).toThrow();
});
`;

const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);

/** The TypeScript blocks of the manual. A comment after a console.log is what it prints. */
function manualExamples() {
  return PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/```ts\n([^]*?)^```/gm)].map(([, code]) => ({ page, code })),
  );
}

export async function tryAsNewUser(folder) {
  // Where SQLite has to be compiled, leaving it unoptimised saves a minute.
  const env = { ...process.env, CFLAGS: "-O0", CXXFLAGS: "-O0" };
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, env, stdio: ["ignore", "inherit", "inherit"] });
  const compile = (...args) =>
    run("npx", "--no", "--", "tsc", "--strict", "--skipLibCheck", "--target", "es2022", ...args);
  run("npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...TOOLS);
  for (const name of ["fixtures", "examples"])
    cpSync(join(folder, "node_modules/hayrick", name), join(folder, name), { recursive: true });
  for (const page of PAGES)
    for (const [path] of readFileSync(page, "utf8").matchAll(/(?:fixtures|examples)\/[\w.-]*\w/g))
      assert.ok(existsSync(join(folder, path)), `${page} names ${path}, which the package lacks`);

  const examples = manualExamples();
  examples.forEach(({ code }, at) => writeFileSync(join(folder, `manual${at}.mts`), code));
  compile("--module", "nodenext", "--types", "node", ...examples.map((_, at) => `manual${at}.mts`));
  // The README's backend example is also compiled and run as CommonJS.
  const backend = examples.find(({ page, code }) => page === "README.md" && code.includes("shape(")).code;
  assert.doesNotMatch(backend, / as |!\./);
  // CommonJS has no await outside a function.
  writeFileSync(
    join(folder, "backend.cts"),
    backend.replace(/\n\n([^]*)/, "\nvoid (async () => {\n$1})();\n"),
  );
  compile("--module", "nodenext", "--types", "node", "backend.cts");
  assert.equal(execFileSync("node", ["backend.cjs"], { cwd: folder, encoding: "utf8" }), "°C\n");
  examples.forEach(({ page, code }, at) => {
    const printed = execFileSync("node", [`manual${at}.mjs`], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, FORCE_COLOR: "0" },
    }).split("\n");
    for (const [, line] of code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm))
      assert.ok(printed.includes(line), `${page} says ${line}, not ${printed}`);
  });

  compile(
    "--noEmit",
    "--module",
    "esnext",
    "--moduleResolution",
    "bundler",
    "--types",
    "node",
    "examples/building.test.ts",
  );
  run("npx", "--no", "--", "vitest", "run", "examples");
  writeFileSync(join(folder, "ambient.spec.ts"), JEST_TEST);
  writeFileSync(
    join(folder, "imported.spec.ts"),
    `import { expect, test } from "@jest/globals";\n${JEST_TEST}`,
  );
  compile("--module", "commonjs", "--types", "node,jest", "ambient.spec.ts", "imported.spec.ts");
  run("npx", "--no", "--", "jest", "spec.js");
  await tryBackend(folder);
  console.log(`new user: ${examples.length} examples of the manual, vitest, jest and the backend work`);
}
