// Small tools for paths. `namesIn` and `statOf` are for files that are not the repository's, which a `Reader` reads.
import { readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, extname, relative, sep } from "node:path";

/** What a folder holds, sorted; nothing if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Undefined for whatever cannot be reached, for any reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A folder and then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let current = folder; current !== dirname(current); current = dirname(current)) folders.push(dirname(current));
  return folders;
}

export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

export function relativeWithSlashes(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

export function hasExtension(file: string, ...extensions: string[]): boolean {
  return extensions.includes(extname(file).toLowerCase());
}

export function nameWithoutExtension(file: string): string {
  return basename(file, extname(file));
}
