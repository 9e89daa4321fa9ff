import { defineConfig } from "tsup";

export default defineConfig([
  {
    entry: { index: "src/index.ts", node: "src/node/index.ts" },
    format: ["esm", "cjs"],
    // Shared chunks give all entry points of one module format the same copy of each class.
    splitting: true,
    dts: true,
    target: "node20",
    clean: ["!cli.js"],
  },
  // The command is one file of its own, because it starts faster that way.
  { entry: { cli: "src/cli/bin.ts" }, format: "esm", target: "node20" },
]);
