// Waits for a file that another program has locked.
import { systemErrorCode } from "../../diagnostics/system-error.ts";

const WAITS_MS = [10, 40, 150, 400, 1400];

/** What Windows answers for a locked file. To a reader, the others mean that permission is lacking. */
const CODES = { read: ["EBUSY"], change: ["EBUSY", "EPERM", "EACCES"] };

/** Windows refuses while a virus scanner, an indexer or an editor has the file open, which is seldom for long. */
export function onceUnlocked<T>(access: keyof typeof CODES, attempt: () => T, platform = process.platform): T {
  for (const milliseconds of platform === "win32" ? WAITS_MS : []) {
    try {
      return attempt();
    } catch (error) {
      if (!CODES[access].includes(systemErrorCode(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
  return attempt();
}
