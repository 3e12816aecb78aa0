// Builds the program in src/ once, outside the repository, and runs it.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("src", import.meta.url));
const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_NOLOGO: "1" };

/** The compiler's facts for a folder or project, as JSON text. */
export function compilerFacts(path, flags = []) {
  return execFileSync("dotnet", [builtOracle(), path, ...flags], { env, encoding: "utf8", maxBuffer: 2 ** 30 });
}

/** Prints the errors and throws if the code does not compile. */
export function checkCompiles(path) {
  execFileSync("dotnet", [builtOracle(), path, "--errors"], { env, stdio: "inherit" });
}

function builtOracle() {
  const hash = createHash("sha256");
  for (const name of readdirSync(SOURCE).sort()) hash.update(readFileSync(join(SOURCE, name)));
  const folder = join(tmpdir(), `csdoc-oracle-${hash.digest("hex").slice(0, 12)}`);
  const program = join(folder, "out", "Oracle.dll");
  if (!existsSync(program)) {
    cpSync(SOURCE, folder, { recursive: true });
    const build = ["build", "-c", "Release", "-o", "out", "--disable-build-servers", "-v", "quiet"];
    execFileSync("dotnet", build, { env, cwd: folder, stdio: ["ignore", process.stderr, process.stderr] });
  }
  return program;
}
