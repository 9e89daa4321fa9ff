import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Options } from "tsup";

const PUBLIC = {
  index: "src/index.ts",
  node: "src/node/index.ts",
  api: "src/api/index.ts",
  http: "src/http/index.ts",
  testing: "src/testing/index.ts",
};

// These are not exported. Each cuts the ESM build into more chunks, which a user's bundler can leave out whole: a
// program that imports only makeDict gets no codec, and one that reads only Zinc gets no papaparse.
const PARTS = {
  "parts/dict": "src/dict/merge.ts",
  "parts/grid": "src/coerce/to-grid.ts",
  "parts/zinc": "src/format/zinc/read.ts",
  "parts/zinc-writer": "src/format/zinc/write.ts",
  "parts/csv": "src/format/csv/split.ts",
  "parts/csv-reader": "src/format/csv/read.ts",
  "parts/formats": "src/format/any-format.ts",
  "parts/all": "src/index.ts",
};

// The builds run side by side, so none of them can be the one that cleans.
rmSync("dist", { recursive: true, force: true });

// Scripts may name the command by this path.
mkdirSync("dist");
const forward =
  'import { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./cli.cjs");\n';
writeFileSync("dist/cli.js", "#!/usr/bin/env node\n" + forward, { mode: 0o755 });

// saxen is ESM alone, which the CommonJS build could not require.
const BUNDLED = /^saxen$/;

// This keeps names and lines, and puts constants in place, which the scanners would else load for each character.
const common = { target: "node20", minifySyntax: true, noExternal: [BUNDLED] };

// Shared chunks give all entry points of one module format the same copy of each class.
const library = { ...common, splitting: true };

// Declarations are most of the build's time. So they are made for ESM alone, scripts/copy-declarations.mjs gives
// them to CommonJS, and checking the types is left to `npm run lint`.
const dts = { entry: PUBLIC, compilerOptions: { noCheck: true } };

// The command loads a package when it first uses one of its exports: a file without timestamps never loads luxon.
const REQUIRED = /^(?:commander|content-type|fflate\/browser|luxon|numfmt|papaparse)$/;
const onFirstUse = (name: string): string =>
  Object.keys(createRequire(import.meta.url)(name) as object)
    .map((key) => `get ${key}() { return (loaded ??= require("${name}")).${key}; }`)
    .join();
const lazyPackages: Options = {
  noExternal: [REQUIRED, BUNDLED],
  esbuildPlugins: [
    {
      name: "lazy-packages",
      setup(build) {
        build.onResolve({ filter: REQUIRED }, ({ path, kind }) =>
          kind === "require-call" ? { path, external: true } : { path, namespace: "required" },
        );
        build.onLoad({ filter: REQUIRED, namespace: "required" }, ({ path }) => ({
          contents: `let loaded; module.exports = { ${onFirstUse(path)} };`,
        }));
      },
    },
  ],
};

export default defineConfig([
  { ...library, format: "esm", entry: { ...PUBLIC, ...PARTS }, dts },
  // `treeshake` has rollup turn the chunks into CommonJS. The default, sucrase, garbles private fields.
  { ...library, format: "cjs", entry: PUBLIC, treeshake: true },
  // The command starts fastest as one small CommonJS file.
  { ...common, ...lazyPackages, entry: { cli: "src/cli/bin.ts" }, format: "cjs", minify: true },
]);
