// Writes files on another thread, while this one makes the next. They take turns with two areas of shared memory.
import { sizeOf, writeWhole } from "./file.ts";

const AREA_SIZE = 2 ** 19;

export interface Batch {
  folder: string;
  area: SharedArrayBuffer;
  files: { path: string; start: number; length: number }[];
}

/** Runs {@link writeBatch} elsewhere, and gives nothing if it could not. */
export type WriteElsewhere = (batch: Batch) => Promise<true | undefined>;

export interface Writer {
  /** The parts are free for other use once it has resolved. */
  write(path: string, parts: readonly Uint8Array[]): void | Promise<void>;
  /** Resolves when all is on disk. */
  finish(): void | Promise<void>;
}

export function writeBatch({ folder, area, files }: Batch): true {
  for (const { path, start, length } of files) writeWhole(folder, path, [new Uint8Array(area, start, length)]);
  return true;
}

export function writerFor(folder: string, elsewhere: WriteElsewhere | undefined): Writer {
  if (elsewhere) return writerBehind(folder, elsewhere);
  return { write: (path, parts) => writeWhole(folder, path, parts), finish() {} };
}

function writerBehind(folder: string, elsewhere: WriteElsewhere): Writer {
  let batch: Batch = { folder, area: new SharedArrayBuffer(AREA_SIZE), files: [] };
  let spare = new SharedArrayBuffer(AREA_SIZE);
  let sent: { batch: Batch; isWritten: Promise<true | undefined> } | undefined;

  /** What failed there is tried here, so that its error is thrown here. */
  async function awaitSent(): Promise<void> {
    const last = sent;
    sent = undefined;
    if (last && !(await last.isWritten)) writeBatch(last.batch);
  }

  async function send(): Promise<void> {
    await awaitSent();
    sent = { batch, isWritten: elsewhere(batch) };
    [batch, spare] = [{ folder, area: spare, files: [] }, batch.area];
  }

  return {
    async write(path, parts) {
      const length = sizeOf(parts);
      if (length > AREA_SIZE) return writeWhole(folder, path, parts);
      if (endOf(batch) + length > AREA_SIZE) await send();
      let offset = endOf(batch);
      batch.files.push({ path, start: offset, length });
      for (const part of parts) {
        new Uint8Array(batch.area).set(part, offset);
        offset += part.length;
      }
    },
    async finish() {
      // The last few are written sooner here than by waiting for their turn there.
      try {
        writeBatch(batch);
      } finally {
        await awaitSent();
      }
    },
  };
}

function endOf({ files }: Batch): number {
  const last = files.at(-1);
  return last ? last.start + last.length : 0;
}
