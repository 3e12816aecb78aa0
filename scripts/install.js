// Installs the development dependencies unless those of this lock file are already there.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stampFile = "node_modules/.installed-lock";
const stamp = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  // The grammar's install script compiles a native binding; csdoc uses only its WebAssembly build.
  execSync("npm ci --ignore-scripts --include=dev", { stdio: "inherit" });
  writeFileSync(stampFile, stamp);
}
