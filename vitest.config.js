import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    // Packing remakes dist/ and asks the registry, so it runs alone: npm run test:package.
    include: mode === "package" ? ["test/package/*.check.ts"] : ["test/**/*.test.ts"],
    // Loading the grammar and the platform index once a process, not once a file, is most of the suite's speed.
    isolate: false,
    globalSetup: "scripts/compile-site-files.js",
    // No test may depend on the comments of an SDK that happens to be installed.
    env: { DOTNET_ROOT: "no-sdk" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
