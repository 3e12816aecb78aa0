// Paths as project files write them, which is for Windows: with backslashes, and in any letter case.
import { readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";

/** The absolute path that a written one means, in the letter case that it has on disk as far as it exists. */
export function resolveWritten(folder: string, written: string): string {
  const path = resolve(folder, withSlashes(written));
  // Another machine's share is never probed; see containment.ts.
  return path.startsWith("\\\\") || statOf(path) ? path : matchCase(path);
}

function matchCase(path: string): string {
  const missing: string[] = [];
  let found = path;
  while (found !== dirname(found) && !statOf(found)) {
    missing.unshift(basename(found));
    found = dirname(found);
  }
  for (const name of missing) {
    const names = namesIn(found);
    const match = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
    found = join(found, match ?? name);
  }
  return found;
}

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
