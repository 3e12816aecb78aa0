// The one object through which a run reads the repository. It decodes text, keeps inside the readable folders, gives
// paths the letter case that they have on disk, holds archives' files, and records all that it was asked.

import { accessSync, constants, lstatSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { compareOrdinal } from "../../collections/compare.ts";
import type { Settings } from "../../config/settings.ts";
import { type Diagnostic, type Place, type Report, UsageError } from "../../diagnostics/diagnostic.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import { Archives, type Unpack } from "./archives.ts";
import { entersGitFolder, isReadable, isUnknownShare, outsideRepository } from "./containment.ts";
import { decode } from "./decode.ts";
import { guessedEncoding, notText, tooLarge, unreadable } from "./faults.ts";
import { type FileParts, openParts, partsOf } from "./file-parts.ts";
import { onceUnlocked } from "./locked.ts";
import { statOf, withSlashes } from "./paths.ts";
import { type Kind, kindOf, ReadRecord, type Wants } from "./record.ts";

const MAX_MEGABYTES = 32;

export type Bounds = Pick<Settings, "readable" | "encoding"> & Partial<Pick<Settings, "repository" | "out">>;

export interface Entry {
  path: string;
  name: string;
  /** Also for a link to a folder. */
  isFolder: boolean;
  isLink: boolean;
}

interface Listing {
  entries: Entry[];
  names: ReadonlySet<string>;
  error?: unknown;
}

/** It lists each folder once, so it serves one run. */
export class Reader {
  readonly bounds: Bounds;
  readonly record: ReadRecord;
  readonly #archives: Archives;
  readonly #listingOf = memoize((folder: string) => this.#list(folder));
  readonly #isReadableFolder = memoize((folder: string) => isReadable(folder, this.bounds));

  constructor(bounds: Bounds, record = new ReadRecord(), archives = new Archives()) {
    this.bounds = bounds;
    this.record = record;
    this.#archives = archives;
  }

  /** A reader of the same folders and archives that has seen nothing yet, and writes to another record. */
  fork(record = new ReadRecord()): Reader {
    return new Reader(this.bounds, record, this.#archives);
  }

  /** Makes an archive's entries readable as files, and gives the folder that holds them. Nothing is written to disk. */
  mount(archive: string, entries: Iterable<[name: string, unpack: Unpack]>): string {
    return this.#archives.mount(archive, entries);
  }

  /** Whether a path, with its links followed, is in a readable folder. It need not exist. */
  isReadable(path: string): boolean {
    return this.#archives.kindOf(path) !== undefined || isReadable(path, this.bounds);
  }

  exists(path: string): boolean {
    return this.#probe(path) !== undefined;
  }

  isFile(path: string): boolean {
    return this.#probe(path) === "file";
  }

  isFolder(path: string): boolean {
    return this.#probe(path) === "folder";
  }

  /**
   * The absolute path that a written one means. People write paths as Windows reads them, with backslashes and in any
   * letter case. The result has the case that is on disk, as far as it exists, on every system.
   */
  locate(folder: string, written: string): string {
    const path = resolve(folder, withSlashes(written));
    if (isUnknownShare(path, this.bounds.readable)) return path;
    const steps = relative(folder, path);
    // Another drive has no relative path.
    const start = isAbsolute(steps) ? parse(steps).root : "";
    const names = steps.slice(start.length).split(sep);
    return names.reduce((found, name) => this.#pathIn(found, name), start || folder);
  }

  /** What a folder holds of what is wanted, sorted. Nothing if it cannot be listed, which is reported if asked. */
  search(folder: string, wants: Wants, report?: Report): Entry[] {
    const { entries, error } = this.#listingOf(folder);
    if (error) report?.(unreadable(folder, error, { file: folder }));
    const found = entries.filter(({ path, isFolder }) => wants(path, isFolder));
    const paths = found.map(({ path }) => path);
    if (!this.#archives.kindOf(folder)) this.record.addSearch(folder, wants, paths);
    return found;
  }

  /** For a path that leads nowhere, the name beside it that was most likely meant. */
  closestName(path: string): string | undefined {
    const isClose = (other: string) => closestMatch(basename(path), [basename(other)]) !== undefined;
    const names = this.search(dirname(path), isClose).map(({ name }) => name);
    return closestMatch(basename(path), names);
  }

  /**
   * A file's text with LF line ends and no byte order mark, or undefined after one warning.
   * `place` is where the file was asked for, if another file asked.
   */
  text(file: string, report: Report, place: Place = { file }, maxMegabytes = MAX_MEGABYTES): string | undefined {
    const bytes = this.bytes(file, report, place, maxMegabytes);
    if (!bytes) return undefined;
    const decoded = decode(bytes, this.bounds.encoding);
    if (!decoded) {
      report(notText(file, place));
      return undefined;
    }
    if (decoded.guess) report(guessedEncoding(file, decoded.guess));
    return decoded.text.includes("\r") ? decoded.text.replace(/\r\n?/g, "\n") : decoded.text;
  }

  /** The text of a file that csdoc cannot run without. Lesser faults, such as a guessed encoding, are still reported. */
  requireText(file: string, report: Report, remedy?: string): string {
    const problems: Diagnostic[] = [];
    const text = this.text(file, (problem) => problems.push(problem));
    const [first] = problems;
    if (text === undefined) throw new UsageError(first?.message ?? "", remedy ?? first?.remedy ?? "", { file });
    for (const problem of problems) report(problem);
    return text;
  }

  /** Undefined after one warning. */
  bytes(file: string, report: Report, place: Place = { file }, maxMegabytes = MAX_MEGABYTES): Buffer | undefined {
    try {
      const unpacked = this.#archives.unpack(file);
      if (unpacked) return unpacked;
      const stats = this.#admit(file);
      if (stats && stats.size <= maxMegabytes * 2 ** 20) return onceUnlocked("read", () => readFileSync(file));
      report(stats ? tooLarge(file, maxMegabytes, place) : outsideRepository(file, place));
    } catch (error) {
      report(unreadable(file, error, place));
    }
    return undefined;
  }

  /** Whether a file of any size can be had from `copy` later. It warns of one that cannot. */
  canCopy(file: string, report: Report): boolean {
    try {
      // Only unpacking shows whether an archive's entry is damaged.
      if (this.#archives.unpack(file)) return true;
      if (this.#admit(file)) {
        accessSync(file, constants.R_OK);
        return true;
      }
      report(outsideRepository(file, { file }));
    } catch (error) {
      report(unreadable(file, error, { file }));
    }
    return false;
  }

  /** All of a file that `canCopy` has passed. */
  copy(file: string): Buffer {
    return this.#archives.unpack(file) ?? onceUnlocked("read", () => readFileSync(file));
  }

  /**
   * Opens a large binary file, or throws. Restored packages lie outside the readable folders, so here it is the caller
   * who makes sure that the file may be read.
   */
  open(file: string): FileParts {
    const unpacked = this.#archives.unpack(file);
    if (unpacked) return partsOf(unpacked);
    this.record.addRead(file, statOf(file));
    return openParts(file);
  }

  #probe(path: string): Kind | undefined {
    const packed = this.#archives.kindOf(path);
    if (packed || isUnknownShare(path, this.bounds.readable)) return packed;
    const kind = kindOf(statOf(path));
    this.record.addProbe(path, kind);
    return kind;
  }

  #pathIn(folder: string, name: string): string {
    const path = join(folder, name);
    if (name === ".." || name === "" || this.#listingOf(folder).names.has(name)) return path;
    const lowerCase = name.toLowerCase();
    return this.search(folder, (other) => basename(other).toLowerCase() === lowerCase)[0]?.path ?? path;
  }

  /** Records a file as read. Undefined if it is outside the readable folders; it throws if it is no regular file. */
  #admit(file: string): Stats | undefined {
    // Following links is slow, so it is done once for each folder, and for a file only if that is a link itself.
    const isInReadableFolder = this.#isReadableFolder(dirname(file)) && !entersGitFolder(basename(file));
    const plain = isInReadableFolder ? lstatSync(file, { throwIfNoEntry: false }) : undefined;
    if (!plain?.isFile() && !isReadable(file, this.bounds)) return undefined;
    const found = plain?.isFile() ? plain : statOf(file);
    this.record.addRead(file, found);
    // Where nothing was found, asking again throws the reason.
    const stats = found ?? statSync(file);
    // Opening a pipe or a device could wait for ever.
    if (!stats.isFile()) throw new Error("it is not a regular file");
    return stats;
  }

  #list(folder: string): Listing {
    try {
      const entries = this.#packedEntries(folder) ?? entriesOnDisk(folder);
      entries.sort((a, b) => compareOrdinal(a.name, b.name));
      return { entries, names: new Set(entries.map(({ name }) => name)) };
    } catch (error) {
      return { entries: [], names: new Set(), error };
    }
  }

  #packedEntries(folder: string): Entry[] | undefined {
    return this.#archives.pathsIn(folder)?.map((path) => ({
      path,
      name: basename(path),
      isFolder: this.#archives.kindOf(path) === "folder",
      isLink: false,
    }));
  }
}

function entriesOnDisk(folder: string): Entry[] {
  const prefix = join(folder, sep);
  return readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = prefix + entry.name;
    const isLink = entry.isSymbolicLink();
    return {
      path,
      name: entry.name,
      isLink,
      isFolder: isLink ? kindOf(statOf(path)) === "folder" : entry.isDirectory(),
    };
  });
}
