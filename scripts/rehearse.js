// Builds the example with the bundled program, and stores the bytecode of all that ran. compile.js bundles and runs it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadBundle } from "../src/cli/bundle.ts";

const { program, saveBytecode } = loadBundle();
const out = mkdtempSync(join(tmpdir(), "csdoc-rehearsal-"));
program.runCli(["build", "example-project", "--out", out, "--quiet"]).then(() => {
  rmSync(out, { recursive: true });
  saveBytecode();
});
