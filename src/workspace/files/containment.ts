// Keeps what a repository can make csdoc read inside the folders that the user allowed.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.ts";
import { workspaceRules } from "../rules.ts";

/** Whether a path, with its links followed, is in a readable folder. It need not exist. */
export function isReadable(file: string, settings: Pick<Settings, "readable">): boolean {
  if (isUnknownShare(file, settings.readable)) return false;
  const real = realPath(file);
  return settings.readable.some((folder) => holds(folder, real) || holds(realPath(folder), real));
}

/** Git's own folder is no part of a repository's content: in CI it holds the token that made the checkout. */
function holds(folder: string, path: string): boolean {
  return isInside(path, folder) && !entersGitFolder(relative(folder, path));
}

/** By any of the names that Windows gives it. */
export function entersGitFolder(path: string): boolean {
  return /(^|[\\/])(\.git|git~\d+)[. ]*([\\/:]|$)/i.test(path);
}

/** Whether a path is a folder or lies under it, going by the names alone. */
export function isInside(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return steps !== ".." && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** A path with its links followed as far as it exists. */
export function realPath(path: string): string {
  const missing: string[] = [];
  for (let existing = resolve(path); existing !== dirname(existing); existing = dirname(existing)) {
    try {
      return join(realpathSync.native(existing), ...missing);
    } catch {
      missing.unshift(basename(existing));
    }
  }
  return resolve(path);
}

export function outsideRepository(path: string, place: Place): Diagnostic {
  return {
    rule: workspaceRules.outsideRepository,
    message: `'${basename(path)}' is outside the repository, so it was not read.`,
    remedy: "Pass its folder to --allow-read if you trust it.",
    place,
  };
}

/** On Windows, merely asking about `\\host\share` signs in to that host. */
export function isUnknownShare(path: string, readable: string[]): boolean {
  return path.startsWith("\\\\") && !readable.some((folder) => isInside(path, folder));
}
