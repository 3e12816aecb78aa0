// A release's folder under releases/, and scratch copies of it to run csdoc in.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const RELEASES = fileURLToPath(new URL("releases", import.meta.url));

export const VERSIONS = readdirSync(RELEASES);

export function releaseFile(version, ...path) {
  return join(RELEASES, version, ...path);
}

export function readText(...path) {
  return readFileSync(join(...path), "utf8");
}

export function readJson(...path) {
  return JSON.parse(readText(...path));
}

/** The paths of the files under a folder, with forward slashes. */
export function pathsIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .sort();
}

/**
 * Calls `use` with copies of the release's two repositories, outside this one and its git history.
 * What the release stored is in the library's `stored/`.
 */
export async function inCopy(version, use) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "csdoc-test-")));
  const copy = {
    library: join(root, "library"),
    docfx: join(root, "from-docfx"),
    stored: join(root, "library/stored"),
  };
  try {
    for (const folder of Object.values(copy))
      cpSync(releaseFile(version, basename(folder)), folder, { recursive: true });
    return await use(copy);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
