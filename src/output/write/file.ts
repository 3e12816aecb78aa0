// Writes a file whole or not at all.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onceUnlocked } from "../../workspace/files/locked.ts";

const PARTIAL_PREFIX = ".csdoc-partial-";

/** Writes beside the site and renames, which also replaces a link instead of writing through it. */
export function writeWhole(folder: string, path: string, content: string | Uint8Array): void {
  const partial = join(folder, `${PARTIAL_PREFIX}${process.pid}`);
  try {
    writeFileSync(partial, content, { flag: "wx" });
    onceUnlocked("change", () => renameSync(partial, join(folder, path)));
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}

/** Removes what a killed build was writing. */
export function removeLeftovers(folder: string): void {
  for (const name of readdirSync(folder)) {
    if (name.startsWith(PARTIAL_PREFIX)) rmSync(join(folder, name), { force: true });
  }
}

/** For a file that is no part of a site, such as a config. Its folder need not exist. */
export function writeLoneFile(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeWhole(dirname(file), basename(file), content);
}
