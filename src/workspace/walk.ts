// Lists the files that belong to a repository: not what git ignores, what a build made, or csdoc's own output.
import { type Dirent, readdirSync } from "node:fs";
import { basename, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { isInside, isReadable, outsideRepository, realPath } from "./containment.ts";
import { foldersUpFrom, statOf } from "./paths.ts";
import { readText, unreadable } from "./read-text.ts";
import { workspaceRules } from "./rules.ts";

type WalkSettings = Pick<Settings, "repository" | "readable" | "encoding" | "out">;

interface IgnoreFile {
  /** Its folder, with a separator at the end. */
  prefix: string;
  rules: Ignore;
}

interface Folder {
  path: string;
  real: string;
  /** Those of the folders above it, the nearest first. */
  ignoreFiles: IgnoreFile[];
}

/** Every file under a folder, by its absolute path, sorted. The folder itself is walked even if it is ignored. */
export function walk(folder: string, settings: WalkSettings, report: Report): string[] {
  const above = foldersUpFrom(folder).filter((other) => other !== folder && isInside(other, settings.repository));
  const ignoreFiles = above.flatMap((other) => readIgnoreFile(other, settings));
  const folders: Folder[] = [{ path: folder, real: realPath(folder), ignoreFiles }];
  // Links wait for the real folders, so that a file is found under its real name where it has one.
  const links: Folder[] = [];
  const visited = new Set<string>();
  const files: string[] = [];

  for (let current = folders.pop(); current; current = folders.pop() ?? links.shift()) {
    if (visited.has(current.real)) continue;
    visited.add(current.real);
    const entries = entriesOf(current.path, report);
    if (current.path !== folder && entries.some(({ name }) => name === ".csdoc-files.json")) continue;
    const ignoreFiles = ignoreFilesIn(current, entries, settings);

    for (const entry of entries) {
      const path = join(current.path, entry.name);
      const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && statOf(path)?.isDirectory());
      if (!isFolder) {
        if (!isIgnored(path, ignoreFiles)) files.push(path);
        continue;
      }
      if (isPassedOver(entry.name) || path === settings.out || isIgnored(path + sep, ignoreFiles)) continue;
      if (entry.isDirectory()) {
        folders.push({ path, real: join(current.real, entry.name), ignoreFiles });
      } else if (mayFollowLink(path, current.real, settings, report)) {
        links.push({ path, real: realPath(path), ignoreFiles });
      }
    }
  }
  return files.sort();
}

/** Whether a link to a folder leads neither out of the repository nor back above itself; it warns if it does. */
export function mayFollowLink(
  link: string,
  realParent: string,
  settings: Pick<Settings, "readable">,
  report: Report,
): boolean {
  if (isInside(realParent, realPath(link))) {
    report({
      rule: workspaceRules.linkLoop,
      message: `The link '${basename(link)}' leads to a folder that holds it, so it was not followed.`,
      remedy: "Remove the link, or add it to .gitignore.",
      place: { file: link },
    });
    return false;
  }
  if (isReadable(link, settings)) return true;
  report(outsideRepository(link, { file: link }));
  return false;
}

/** What a folder holds, sorted; nothing, after a warning, if it cannot be listed. */
export function entriesOf(folder: string, report: Report): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    report(unreadable(folder, error, { file: folder }));
    return [];
  }
}

function isPassedOver(folderName: string): boolean {
  return folderName.startsWith(".") || /^(bin|obj|node_modules)$/i.test(folderName);
}

function ignoreFilesIn(folder: Folder, entries: Dirent[], settings: WalkSettings): IgnoreFile[] {
  // A file that ignores this very folder has been overruled, by the user or by a nearer file.
  const inherited = folder.ignoreFiles.filter((file) => !isIgnored(folder.path + sep, [file]));
  const hasOwn = entries.some(({ name }) => name === ".gitignore");
  return hasOwn ? [...readIgnoreFile(folder.path, settings), ...inherited] : inherited;
}

function readIgnoreFile(folder: string, settings: WalkSettings): IgnoreFile[] {
  const text = readText(join(folder, ".gitignore"), settings, () => {});
  if (text === undefined) return [];
  const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add(text);
  return [{ prefix: join(folder, sep), rules }];
}

/** A folder's path ends with a separator. */
function isIgnored(path: string, ignoreFiles: IgnoreFile[]): boolean {
  for (const { prefix, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(path.slice(prefix.length).replaceAll(sep, "/"));
    if (ignored || unignored) return ignored;
  }
  return false;
}
