// Reads and scans files on another thread, a little ahead of the one that parses them.
import type { Settings } from "../config/settings.ts";
import { forManyFiles, readText } from "../workspace/files/read-text.ts";
import { type Reading, readingsOf } from "./scan/readings.ts";

/** What reading needs, as plain data: nothing else can be sent to another thread. */
type SentSettings = Pick<Settings, "readable" | "encoding">;

export interface FileToScan {
  path: string;
  /** The symbols of each target. */
  defines: readonly (readonly string[])[];
}

export type Scanned = Reading[] | undefined;

/** Runs {@link scanFiles} elsewhere, and gives nothing if it could not. */
export type ScanElsewhere = (files: FileToScan[], settings: SentSettings) => Promise<Scanned[] | undefined>;

const FILES_PER_BATCH = 16;
const BATCHES_AHEAD = 6;

/** Gives nothing for a file with anything to report, which is left to the thread that reports. */
export function scanFiles(files: FileToScan[], settings: SentSettings): Scanned[] {
  const reading = forManyFiles(settings);
  return files.map(({ path, defines }) => {
    let isSound = true;
    const text = readText(path, reading, () => {
      isSound = false;
    });
    const readings = text === undefined ? undefined : readingsOf(text, defines);
    return isSound && readings?.every(({ tokens }) => tokens.problems.length === 0) ? readings : undefined;
  });
}

/** What can be handed to another thread instead of being copied. */
export function buffersOf(scanned: readonly Scanned[]): ArrayBuffer[] {
  return scanned.flatMap((readings = []) =>
    readings.flatMap(({ tokens }) => [tokens.cells.buffer, tokens.partners.buffer]),
  );
}

/** The function gives each file's readings in turn. */
export function scanAhead(files: FileToScan[], settings: SentSettings, scan: ScanElsewhere): () => Promise<Scanned> {
  const { readable, encoding } = settings;
  const batches: Promise<Scanned[] | undefined>[] = [];
  let asked = 0;
  let taken = 0;
  let batch: Scanned[] | undefined;

  function askForMore(): void {
    for (; batches.length < BATCHES_AHEAD && asked < files.length; asked += FILES_PER_BATCH) {
      batches.push(scan(files.slice(asked, asked + FILES_PER_BATCH), { readable, encoding }));
    }
  }

  askForMore();
  return async () => {
    const index = taken++ % FILES_PER_BATCH;
    if (index === 0) {
      batch = await batches.shift();
      askForMore();
    }
    return batch?.[index];
  };
}
