// Installs the development dependencies and the grammar, unless what their lock files name is already there.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

// This also runs inside `npm install --global` and `npm pack`, whose settings reach it through the environment.
const NPM_CI = ["ci", "--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false", "--prefix=."];

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

function isInstalled(folder) {
  const installed = packagesIn(join(folder, "node_modules/.package-lock.json"));
  return Object.entries(packagesIn(join(folder, "package-lock.json"))).every(
    ([path, { version, optional, peer }]) => path === "" || optional || peer || installed[path]?.version === version,
  );
}

function install(cwd) {
  const npm = process.env.npm_execpath;
  // npm's own output goes to standard error, as `npm pack` prints the tarball's name on standard output.
  const stdio = ["ignore", process.stderr, process.stderr];
  if (npm) execFileSync(process.execPath, [npm, ...NPM_CI], { cwd, stdio });
  else execFileSync("npm", NPM_CI, { cwd, stdio, shell: process.platform === "win32" });
}

for (const folder of [".", "grammar"]) {
  if (!isInstalled(folder)) install(folder);
}
