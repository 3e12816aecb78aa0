// Builds the example with the bundled program, and stores the bytecode of all that ran. compile.js bundles and runs it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadBundle } from "../src/cli/bundle.ts";
import { tuneEngine } from "../src/cli/engine.ts";
import { startSecondThread } from "../src/cli/second-thread.ts";

tuneEngine();
const { program, saveBytecode } = loadBundle();
const out = mkdtempSync(join(tmpdir(), "csdoc-rehearsal-"));
program.runCli(["build", "example-project", "--out", out, "--quiet"], startSecondThread()).then(() => {
  rmSync(out, { recursive: true });
  // The build has fitted a flag to its size, and the bytecode must be stored under those that it is loaded with.
  tuneEngine();
  saveBytecode();
});
