// Goes through a tree of folders, following each link at most once and never out of the repository.
import { basename, join } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { workspaceRules } from "../rules.ts";
import { isInside, outsideRepository, realPath } from "./containment.ts";
import type { Reader } from "./reader.ts";
import type { Wants } from "./record.ts";

/**
 * The files that are wanted, sorted. `wantsIn` says which files to keep and which folders to enter in a folder, and is
 * asked about it after the folder that holds it.
 */
export function traverse(root: string, wantsIn: (folder: string) => Wants, reader: Reader, report: Report): string[] {
  const folders = [{ path: root, real: realPath(root) }];
  // Links wait for the real folders, so that a file is found under its real name where it has one.
  const links: typeof folders = [];
  const visited = new Set<string>();
  const files: string[] = [];

  for (let folder = folders.pop(); folder; folder = folders.pop() ?? links.shift()) {
    if (visited.has(folder.real)) continue;
    visited.add(folder.real);
    for (const { path, name, isFolder, isLink } of reader.search(folder.path, wantsIn(folder.path), report)) {
      if (!isFolder) files.push(path);
      else if (!isLink) folders.push({ path, real: join(folder.real, name) });
      else if (mayFollow(path, folder.real, reader, report)) links.push({ path, real: realPath(path) });
    }
  }
  return files.sort();
}

function mayFollow(link: string, realParent: string, reader: Reader, report: Report): boolean {
  if (isInside(realParent, realPath(link))) {
    report({
      rule: workspaceRules.linkLoop,
      message: `The link '${basename(link)}' leads to a folder that holds it, so it was not followed.`,
      remedy: "Remove the link.",
      place: { file: link },
    });
    return false;
  }
  if (reader.isReadable(link)) return true;
  report(outsideRepository(link, { file: link }));
  return false;
}
