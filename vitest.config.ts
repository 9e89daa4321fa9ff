import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const files = ["test", "examples"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
);

// To import the source takes a second, so files share it. One that mocks a module or extends `expect` runs alone.
const runsAlone = (file: string): boolean =>
  /vi\.mock\(|expect\.(extend|add)/.test(readFileSync(file, "utf8"));

export default defineConfig({
  test: {
    // A zone that no test names, so that a result which leans on the machine's zone fails.
    env: { TZ: "Pacific/Chatham" },
    testTimeout: 60_000,
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      {
        extends: true,
        test: { name: "shared", isolate: false, include: files.filter((file) => !runsAlone(file)) },
      },
      { extends: true, test: { name: "alone", include: files.filter(runsAlone) } },
    ],
  },
});
