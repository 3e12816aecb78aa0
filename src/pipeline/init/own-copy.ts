// A copy of this very csdoc that runs anywhere with Node alone: the command, its data and the packages that it needs.

import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { packageFile } from "../../package-files.ts";
import { foldersUpFrom, statOf } from "../../workspace/files/paths.ts";

export interface ArchiveEntry {
  /** With forward slashes. */
  path: string;
  content: Uint8Array;
  isExecutable?: boolean;
}

export const COMMAND_PATH = "dist/csdoc.js";

const OWN_PATHS = ["LICENSE", "csdoc.schema.json", "data", "dist", "package.json", "templates"];
const LIBRARY = "dist/library/";
/** Types, source maps and manuals are half of the packages' bytes. */
const NEVER_RUN = /\.([cm]?ts|map|md)$/i;
const LICENCE = /(^|\/)(licen[cs]e|copying|notice)[^/]*$/i;
/** Every entry has this date, so that the same csdoc gives the same archive. */
export const ARCHIVE_DATE = new Date(Date.UTC(2000, 0, 2));

/** The files of the copy, by their paths from its root. */
export function ownFiles(): ArchiveEntry[] {
  const root = packageFile("");
  const own = OWN_PATHS.flatMap((path) => filesAt(root, path)).filter((path) => !path.startsWith(LIBRARY));
  const entries = own.map((path) => entryOf(path, join(root, path)));
  for (const [place, folder] of layOutPackages(root)) {
    const needed = filesAt(folder, "").filter((path) => LICENCE.test(path) || !NEVER_RUN.test(path));
    entries.push(...needed.map((path) => entryOf(`${place}/${path}`, join(folder, path))));
  }
  return entries;
}

/** The copy in a folder `csdoc`, with the command in its `bin`. */
export function ownArchive(): Promise<Uint8Array> {
  const script = `#!/bin/sh\nexec node "$(dirname "$0")/../${COMMAND_PATH}" "$@"\n`;
  const command = { path: "bin/csdoc", content: Buffer.from(script), isExecutable: true };
  return tarGz("csdoc", [command, ...ownFiles()]);
}

/** An archive that unpacks into one folder. */
export async function tarGz(folder: string, entries: readonly ArchiveEntry[]): Promise<Uint8Array> {
  const members = entries.map(({ path, content, isExecutable }) => ({
    header: {
      name: `${folder}/${path}`,
      size: content.length,
      mode: isExecutable ? 0o755 : 0o644,
      mtime: ARCHIVE_DATE,
    },
    body: content,
  }));
  return gzipSync(await packTar(members));
}

/**
 * Gives each package that `root` needs a place in a new node_modules, and maps that place to where it is installed.
 * Package managers arrange them in different ways, and often among another project's packages.
 */
export function layOutPackages(root: string): Map<string, string> {
  const places = new Map([[".", realpathSync(root)]]);
  // The loop also visits the entries that it adds.
  for (const [place, folder] of places) {
    for (const name of dependenciesOf(folder)) {
      const installed = findPackage(name, folder);
      const visible = visibleFrom(place, name, places);
      if (visible !== installed) places.set(posix.join(visible ? place : ".", "node_modules", name), installed);
    }
  }
  places.delete(".");
  return places;
}

/** The package that Node would find under a name, in the new arrangement. */
function visibleFrom(place: string, name: string, places: ReadonlyMap<string, string>): string | undefined {
  const found = places.get(posix.join(place, "node_modules", name));
  return found ?? (place === "." ? undefined : visibleFrom(posix.dirname(place), name, places));
}

function dependenciesOf(folder: string): string[] {
  const { dependencies = {} }: { dependencies?: object } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  return Object.keys(dependencies).filter((name) => !name.startsWith("@types/"));
}

function findPackage(name: string, dependent: string): string {
  const candidates = foldersUpFrom(dependent).map((folder) => join(folder, "node_modules", name));
  const found = candidates.find((candidate) => existsSync(join(candidate, "package.json")));
  if (found) return realpathSync(found);
  throw new UsageError(`The package ${name}, which csdoc needs, is missing.`, "Install csdoc again.");
}

/** A file, or the files under a folder but for those of other packages, in order. */
function filesAt(root: string, path: string): string[] {
  if (statOf(join(root, path))?.isFile()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => name !== "node_modules");
  return names.sort().flatMap((name) => filesAt(root, posix.join(path, name)));
}

function entryOf(path: string, file: string): ArchiveEntry {
  return { path, content: readFileSync(file) };
}
