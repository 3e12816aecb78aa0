// Reads parts of a file, since little of an assembly is ever needed.
import { closeSync, openSync, readSync, statSync } from "node:fs";

export interface FileParts {
  size: number;
  /** Shorter than `length` where the file ends first. */
  read(start: number, length: number): Buffer;
  /** The part of `room` that the file fills from `start` on. */
  readInto(room: Buffer, start: number): Buffer;
  close(): void;
}

export function openParts(path: string): FileParts {
  const stats = statSync(path, { throwIfNoEntry: false });
  // Opening a pipe might never end.
  if (!stats?.isFile()) throw new Error("there is no such file");
  const descriptor = openSync(path, "r");
  const readInto = (room: Buffer, start: number) => room.subarray(0, readSync(descriptor, room, 0, room.length, start));
  return {
    size: stats.size,
    read: (start, length) => readInto(Buffer.allocUnsafe(Math.max(0, Math.min(length, stats.size - start))), start),
    readInto,
    close: () => closeSync(descriptor),
  };
}

/** The same for a file that is in memory. */
export function partsOf(bytes: Buffer): FileParts {
  return {
    size: bytes.length,
    read: (start, length) => bytes.subarray(start, start + length),
    readInto: (room, start) => room.subarray(0, bytes.subarray(start).copy(room)),
    close() {},
  };
}

/** All of a file, which is then closed. The error's message is a cause, worded for users. */
export function readAll(file: FileParts, mostMegabytes = Infinity): Buffer {
  try {
    if (file.size > mostMegabytes * 2 ** 20) throw new Error(`it is larger than ${mostMegabytes} MB`);
    return file.read(0, file.size);
  } finally {
    file.close();
  }
}
