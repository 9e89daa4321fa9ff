import { defineConfig } from "vitest/config";

export default defineConfig({
  // A zone that no test names, so that a result which leans on the machine's zone fails.
  test: {
    include: ["test/**/*.test.ts", "examples/*.test.ts"],
    env: { TZ: "Pacific/Chatham" },
    testTimeout: 60_000,
  },
});
