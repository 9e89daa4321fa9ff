import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const nodeGlobals = [
  "process",
  "console",
  "Buffer",
  "URL",
  "performance",
  "TextEncoder",
  "TextDecoder",
  "Request",
  "Response",
  "fetch",
];

export default defineConfig(
  { ignores: ["dist", "api"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.{mjs,cjs}"],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, "readonly"])) },
  },
  {
    files: ["test/**/*.test.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...[
          ["fc", "assert"],
          ["fc", "check"],
          ["fc", "sample"],
          ["Math", "random"],
        ].map(([object, property]) => ({
          object,
          property,
          message: "Use check of test/support/arbitraries, which SEED reaches.",
        })),
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // With noUncheckedIndexedAccess, `!` marks an index that a loop has already bounded.
      "@typescript-eslint/no-non-null-assertion": "off",
      // Finding control characters is part of reading and writing text safely.
      "no-control-regex": "off",
    },
  },
);
