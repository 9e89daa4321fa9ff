import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const PUBLIC = {
  index: "src/index.ts",
  node: "src/node/index.ts",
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
  "parts/all": "src/index.ts",
};

// The builds run side by side, so none of them can be the one that cleans.
rmSync("dist", { recursive: true, force: true });

// This keeps names and lines, and puts constants in place, which the scanners would else load for each character.
const common = { target: "node20", minifySyntax: true };

// Shared chunks give all entry points of one module format the same copy of each class.
const library = { ...common, splitting: true, dts: { entry: PUBLIC } };

// Node scans a CommonJS package that is imported for its exports, which takes longer than running it.
const REQUIRED = /^(?:commander|luxon|papaparse)$/;
const requiring: Options = {
  noExternal: [REQUIRED],
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
  esbuildPlugins: [
    {
      name: "require",
      setup(build) {
        build.onResolve({ filter: REQUIRED }, ({ path, kind }) =>
          kind === "require-call" ? { path, external: true } : { path, namespace: "required" },
        );
        build.onLoad({ filter: REQUIRED, namespace: "required" }, ({ path }) => ({
          contents: `module.exports = require("${path}");`,
        }));
      },
    },
  ],
};

export default defineConfig([
  { ...library, format: "esm", entry: { ...PUBLIC, ...PARTS } },
  // `treeshake` has rollup turn the chunks into CommonJS. The default, sucrase, garbles private fields.
  { ...library, format: "cjs", entry: PUBLIC, treeshake: true },
  // The command is one file of its own, because it starts faster that way.
  { ...common, ...requiring, entry: { cli: "src/cli/bin.ts" }, format: "esm" },
]);
