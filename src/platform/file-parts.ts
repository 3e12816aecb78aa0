// Reads parts of a file, since little of an assembly or of the index is ever needed.
import { closeSync, openSync, readSync, statSync } from "node:fs";

export interface FileParts {
  size: number;
  /** Shorter than `length` where the file ends first. */
  read(start: number, length: number): Buffer;
  close(): void;
}

export function openParts(path: string): FileParts {
  const stats = statSync(path, { throwIfNoEntry: false });
  // Opening a pipe might never end.
  if (!stats?.isFile()) throw new Error("there is no such file");
  const descriptor = openSync(path, "r");
  return {
    size: stats.size,
    read(start, length) {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, stats.size - start)));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
    },
    close: () => closeSync(descriptor),
  };
}
