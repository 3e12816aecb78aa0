// Goes through a tree of folders, following each link at most once and never out of the repository.

import { type Dirent, readdirSync } from "node:fs";
import { basename, join, sep } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { compareOrdinal } from "../../model/order.ts";
import { workspaceRules } from "../rules.ts";
import { isInside, isReadable, outsideRepository, realPath } from "./containment.ts";
import { statOf } from "./paths.ts";
import { unreadable } from "./read-text.ts";

/** What a folder holds, and which of that is wanted. */
export interface Listing {
  entries: Dirent[];
  keepsFile(path: string): boolean;
  entersFolder(path: string): boolean;
}

/** The files that are kept, sorted. A folder is listed after the one that holds it. */
export function traverse(
  root: string,
  list: (folder: string) => Listing,
  settings: Pick<Settings, "readable">,
  report: Report,
): string[] {
  const folders = [{ path: root, real: realPath(root) }];
  // Links wait for the real folders, so that a file is found under its real name where it has one.
  const links: typeof folders = [];
  const visited = new Set<string>();
  const files: string[] = [];

  for (let folder = folders.pop(); folder; folder = folders.pop() ?? links.shift()) {
    if (visited.has(folder.real)) continue;
    visited.add(folder.real);
    const prefix = join(folder.path, sep);
    const { entries, keepsFile, entersFolder } = list(folder.path);
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (entersFolder(path)) folders.push({ path, real: join(folder.real, entry.name) });
      } else if (entry.isSymbolicLink() && statOf(path)?.isDirectory()) {
        if (entersFolder(path) && mayFollow(path, folder.real, settings, report)) {
          links.push({ path, real: realPath(path) });
        }
      } else if (keepsFile(path)) {
        files.push(path);
      }
    }
  }
  return files.sort();
}

/** What a folder holds, sorted; nothing, after a warning, if it cannot be listed. */
export function entriesOf(folder: string, report: Report): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareOrdinal(a.name, b.name));
  } catch (error) {
    report(unreadable(folder, error, { file: folder }));
    return [];
  }
}

function mayFollow(link: string, realParent: string, settings: Pick<Settings, "readable">, report: Report): boolean {
  if (isInside(realParent, realPath(link))) {
    report({
      rule: workspaceRules.linkLoop,
      message: `The link '${basename(link)}' leads to a folder that holds it, so it was not followed.`,
      remedy: "Remove the link.",
      place: { file: link },
    });
    return false;
  }
  if (isReadable(link, settings)) return true;
  report(outsideRepository(link, { file: link }));
  return false;
}
