// Lets one build at a time write into a folder. Another waits its turn.
import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../../diagnostics/system-error.ts";
import { readStored } from "./list.ts";

const LOCK = ".csdoc-lock";
const POLL_MS = 50;
const PATIENCE_MS = 120_000;
/** A lock is empty between its creation and its first write, which is never this long. */
const EMPTY_FOR_MS = 1000;

export async function withLock<T>(folder: string, write: () => T | Promise<T>): Promise<T> {
  mkdirSync(folder, { recursive: true });
  const file = join(folder, LOCK);
  for (let waited = 0; !tryToLock(file); waited += POLL_MS) {
    if (waited >= PATIENCE_MS) {
      const remedy = "Wait for it to end, or remove this file if none is running.";
      throw new UsageError("Another build is writing into this folder.", remedy, { file });
    }
    if (isAbandoned(file, waited)) rmSync(file, { force: true });
    else await sleep(POLL_MS);
  }
  try {
    return await write();
  } finally {
    rmSync(file, { force: true });
  }
}

function tryToLock(file: string): boolean {
  try {
    writeFileSync(file, `${process.pid} ${hostname()}`, { flag: "wx" });
    return true;
  } catch (error) {
    if (systemErrorCode(error) === "EEXIST") return false;
    throw error;
  }
}

function isAbandoned(file: string, waited: number): boolean {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return false;
  const [, pid, host] = /^(\d+) (.*)$/.exec(readHolder(file)) ?? [];
  if (!pid) return waited >= EMPTY_FOR_MS;
  // Another machine's process cannot be asked, as with a folder restored from a CI cache.
  return host === hostname() ? !isRunning(Number(pid)) : Date.now() - stats.mtimeMs > PATIENCE_MS / 2;
}

function readHolder(file: string): string {
  try {
    return readStored(file) ?? "";
  } catch {
    // Its holder has just let go.
    return "";
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemErrorCode(error) === "EPERM";
  }
}
