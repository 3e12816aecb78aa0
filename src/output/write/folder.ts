// Brings a folder to hold a set of files. This is the one place that writes a site.

import { lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { onceUnlocked } from "../../workspace/files/locked.ts";
import { FILE_LIST } from "../../workspace/files/site-folders.ts";
import { bytesOf, type OutputFile } from "../output-file.ts";
import { removeLeftovers, writeWhole } from "./file.ts";
import { isSitePath, readFileList, writeFileList } from "./list.ts";
import { withLock } from "./lock.ts";

export interface WriteOptions {
  /** Whether to overwrite files that csdoc did not write. */
  force: boolean;
  /** The name of the list of files, where two sets share a folder. */
  list?: string;
  /** Throws a better error for a file that is in the way, if the caller knows whose it is. */
  explainForeign?: (path: string) => void;
  /** Awaited after each file. By rejecting, it stops the write, which the next one repairs. */
  onProgress?: (done: number, total: number) => void | Promise<void>;
}

export interface Written {
  written: number;
  unchanged: number;
  removed: number;
}

export function writeFolder(folder: string, files: readonly OutputFile[], options: WriteOptions): Promise<Written> {
  return withLock(folder, () => updateFolder(folder, files, options));
}

/** {@link writeFolder} for a caller that holds the folder's lock. */
export async function updateFolder(
  folder: string,
  files: readonly OutputFile[],
  options: WriteOptions,
): Promise<Written> {
  const { list = FILE_LIST } = options;
  const previous = readFileList(folder, list, options.force);
  const isRealFolder = realFolderTest(folder);
  const ours = files.filter((file) => isOursToWrite(folder, file, previous, isRealFolder, options));
  const paths = new Set(ours.map((file) => file.path));
  const stale = [...previous].filter((path) => !paths.has(path) && isRealFolder(posix.dirname(path)));

  removeLeftovers(folder);
  // A build that is killed from here on has listed all that it may have written, so the next one can repair it.
  writeFileList(folder, list, [...paths, ...stale]);
  // Stale files go first, as on Windows and macOS one may be a new file's name in another letter case.
  for (const path of stale) remove(folder, path);
  const written = await writeChanged(folder, ours, previous, options);
  writeFileList(folder, list, [...paths]);
  return { written, unchanged: files.length - written, removed: stale.length };
}

/** Throws where something is in the way. A user's file that already has the right content stays the user's. */
function isOursToWrite(
  folder: string,
  file: OutputFile,
  previous: ReadonlySet<string>,
  isRealFolder: (path: string) => boolean,
  { force, explainForeign }: WriteOptions,
): boolean {
  const place = { file: join(folder, file.path) };
  if (!isSitePath(file.path)) {
    throw new UsageError(`"${file.path}" is not a path inside the site.`, "Rename what it is made from.");
  }
  if (!isRealFolder(posix.dirname(file.path))) {
    throw new UsageError("A file or a link stands where a folder of this path must be.", "Move it away.", place);
  }
  const stats = lstatSync(place.file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new UsageError("A folder stands where this file must be.", "Move it away.", place);
  if (!stats || force || previous.has(file.path) || isListedInAnotherCase(folder, file.path, previous)) return true;
  if (holds(place.file, bytesOf(file))) return false;
  explainForeign?.(file.path);
  const remedy = "Choose another folder with --out, or pass --force to overwrite it.";
  throw new UsageError("csdoc did not write this file, and will not overwrite it.", remedy, place);
}

function isListedInAnotherCase(folder: string, path: string, previous: ReadonlySet<string>): boolean {
  const identity = (each: string) => lstatSync(join(folder, each), { bigint: true, throwIfNoEntry: false })?.ino;
  const lowerPath = path.toLowerCase();
  return [...previous].some((each) => each.toLowerCase() === lowerPath && identity(each) === identity(path));
}

/** Tells whether a path is, or can be made, a folder without following a link out of the site. */
function realFolderTest(folder: string): (path: string) => boolean {
  const known = new Map([[".", true]]);
  return function isRealFolder(path: string): boolean {
    const isReal =
      known.get(path) ??
      (isRealFolder(posix.dirname(path)) &&
        (lstatSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory() ?? true));
    known.set(path, isReal);
    return isReal;
  };
}

async function writeChanged(
  folder: string,
  files: readonly OutputFile[],
  previous: ReadonlySet<string>,
  options: WriteOptions,
): Promise<number> {
  for (const parent of new Set(files.map((file) => posix.dirname(file.path)))) {
    mkdirSync(join(folder, parent), { recursive: true });
  }
  let written = 0;
  for (const [index, file] of files.entries()) {
    const content = bytesOf(file);
    const mayBeThere = options.force || previous.has(file.path);
    if (!mayBeThere || !holds(join(folder, file.path), content)) {
      writeWhole(folder, file.path, content);
      written++;
    }
    await options.onProgress?.(index + 1, files.length);
  }
  return written;
}

function holds(file: string, bytes: Uint8Array): boolean {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size !== bytes.length) return false;
  return onceUnlocked("read", () => readFileSync(file)).equals(bytes);
}

/** Takes the folders that it leaves empty with it. */
function remove(folder: string, path: string): void {
  const file = join(folder, path);
  if (lstatSync(file, { throwIfNoEntry: false })?.isDirectory()) return;
  onceUnlocked("change", () => rmSync(file, { force: true }));
  try {
    for (let parent = dirname(file); parent.length > folder.length; parent = dirname(parent)) rmdirSync(parent);
  } catch {
    // The folder still holds something.
  }
}
