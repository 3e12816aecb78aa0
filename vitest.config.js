import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Loading the grammar and the platform index once a process, not once a file, is most of the suite's speed.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
