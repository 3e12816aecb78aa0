// Writes a file whole or not at all.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { systemErrorCode } from "../../diagnostics/system-error.ts";

const PARTIAL_PREFIX = ".csdoc-partial-";
const RETRY_WAITS_MS = [10, 40, 150, 400, 1400];

/** Writes beside the site and renames, which also replaces a link instead of writing through it. */
export function writeWhole(folder: string, path: string, content: string | Uint8Array): void {
  const partial = join(folder, `${PARTIAL_PREFIX}${process.pid}`);
  try {
    writeFileSync(partial, content, { flag: "wx" });
    replace(partial, join(folder, path));
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}

/** Windows refuses while a virus scanner, an indexer or a server has either file open, which is seldom for long. */
function replace(partial: string, file: string): void {
  for (const milliseconds of process.platform === "win32" ? RETRY_WAITS_MS : []) {
    try {
      renameSync(partial, file);
      return;
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(systemErrorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
  renameSync(partial, file);
}

/** Removes what a killed build was writing. */
export function removeLeftovers(folder: string): void {
  for (const name of readdirSync(folder)) {
    if (name.startsWith(PARTIAL_PREFIX)) rmSync(join(folder, name), { force: true });
  }
}

/** For a file that is no part of a site, such as a config. Its folder need not exist. */
export function writeLoneFile(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeWhole(dirname(file), basename(file), content);
}
