// What a reader has learnt from the disk, so that a watch can tell which changes matter.
import type { Stats } from "node:fs";
import { dirname } from "node:path";
import { statOf } from "./paths.ts";

export type Kind = "file" | "folder" | "other";

/** Whether a search wants something that a folder holds. */
export type Wants = (path: string, isFolder: boolean) => boolean;

interface FolderRecord {
  /** Undefined where there was no such folder. */
  identity: string | undefined;
  /** The files whose content was asked for, each with its stamp at the time. */
  read: Map<string, string | undefined>;
  /** The paths that were looked for, each with what was there. */
  probed: Map<string, Kind | undefined>;
  searches: { wants: Wants; found: ReadonlySet<string> }[];
}

export class ReadRecord {
  readonly #folders = new Map<string, FolderRecord>();

  /** Every folder in which something was read or looked for, and those above them. Some may not exist. */
  folders(): Iterable<string> {
    return this.#folders.keys();
  }

  addRead(file: string, stats: Stats | undefined): void {
    this.#folder(dirname(file)).read.set(file, stampOf(stats));
  }

  addProbe(path: string, kind: Kind | undefined): void {
    this.#folder(dirname(path)).probed.set(path, kind);
  }

  addSearch(folder: string, wants: Wants, found: readonly string[]): void {
    this.#folder(folder).searches.push({ wants, found: new Set(found) });
  }

  /** Whether a file's content was asked for. */
  hasRead(file: string): boolean {
    return this.#folders.get(dirname(file))?.read.has(file) ?? false;
  }

  hasReadIn(folder: string): boolean {
    return (this.#folders.get(folder)?.read.size ?? 0) > 0;
  }

  /** The paths in a folder that the record knows by name. */
  pathsIn(folder: string): string[] {
    const known = this.#folders.get(folder);
    if (!known) return [];
    return [...known.read.keys(), ...known.probed.keys(), ...known.searches.flatMap(({ found }) => [...found])];
  }

  /** Whether asking about a path again would give another answer. */
  differsAt(path: string): boolean {
    const stats = statOf(path);
    const own = this.#folders.get(path);
    if (own && own.identity !== identityOf(stats)) return true;

    const around = this.#folders.get(dirname(path));
    if (!around) return false;
    const { read, probed, searches } = around;
    if (read.has(path) && read.get(path) !== stampOf(stats)) return true;
    if (probed.has(path) && probed.get(path) !== kindOf(stats)) return true;
    return searches.some(({ wants, found }) => found.has(path) !== (!!stats && wants(path, stats.isDirectory())));
  }

  #folder(folder: string): FolderRecord {
    const known = this.#folders.get(folder);
    if (known) return known;
    const record = { identity: identityOf(statOf(folder)), read: new Map(), probed: new Map(), searches: [] };
    this.#folders.set(folder, record);
    // Renaming a folder above it takes this one away, and shows only up there.
    if (dirname(folder) !== folder) this.#folder(dirname(folder));
    return record;
  }
}

export function kindOf(stats: Stats | undefined): Kind | undefined {
  if (!stats) return undefined;
  if (stats.isDirectory()) return "folder";
  return stats.isFile() ? "file" : "other";
}

/** Tells a folder from one that has taken its name. */
export function identityOf(stats: Stats | undefined): string | undefined {
  return stats?.isDirectory() ? `${stats.ino} ${stats.birthtimeMs}` : undefined;
}

function stampOf(stats: Stats | undefined): string | undefined {
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}
