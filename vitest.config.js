import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // Checks remake dist/ or need more than Node, so they run alone: npm run test:package, and the scripts in .ci/.
    include: mode === "test" ? ["test/**/*.test.ts"] : [`test/${mode}/*.check.ts`],
    // Loading the grammar and the platform index once a process, not once a file, is most of the suite's speed.
    isolate: false,
    globalSetup: "scripts/compile-site-files.js",
    // No test may depend on the comments of an SDK that happens to be installed.
    env: { DOTNET_ROOT: "no-sdk" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
