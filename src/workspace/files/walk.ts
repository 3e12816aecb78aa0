// Lists the files that belong to a repository: not what git ignores, what a build made, or csdoc's own output.

import { basename, dirname, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { isInside, isReadable, outsideRepository } from "./containment.ts";
import { hasTooManyStars } from "./globs.ts";
import { foldersUpFrom, hasExtension, statOf } from "./paths.ts";
import { readText } from "./read-text.ts";
import { entriesOf, type Listing, traverse } from "./traverse.ts";

/** The list of what csdoc wrote in a folder, which also marks that folder as a site and no input. */
export const FILE_LIST = ".csdoc-files.json";

export type WalkSettings = Pick<Settings, "repository" | "readable" | "encoding" | "out">;

interface IgnoreFile {
  /** Its folder, with a separator at the end. */
  prefix: string;
  rules: Ignore;
  /** Without those that can match none of the files that are sought, which is most of the usual hundreds. */
  fileRules: Ignore;
}

/**
 * The files under a folder, by their absolute paths, sorted; with `extensions`, only those that have one of them.
 * The folder itself is walked even if it is ignored.
 */
export function walk(root: string, settings: WalkSettings, report: Report, extensions?: string[]): string[] {
  const above = foldersUpFrom(root).filter((folder) => folder !== root && isInside(folder, settings.repository));
  // For each folder, the ignore files that apply in it, the nearest first.
  const applying = new Map([[dirname(root), above.flatMap((folder) => readIgnoreFile(folder, settings, extensions))]]);

  const list = (folder: string): Listing => {
    const entries = entriesOf(folder, report);
    const holds = (name: string) => entries.some((entry) => entry.name === name);
    // A file that ignores this very folder has been overruled, by the user or by a nearer file.
    const inherited = applying.get(dirname(folder))?.filter((file) => !isIgnored(folder + sep, [file])) ?? [];
    const ignoreFiles = holds(".gitignore")
      ? [...readIgnoreFile(folder, settings, extensions), ...inherited]
      : inherited;
    applying.set(folder, ignoreFiles);
    return {
      entries: folder !== root && holds(FILE_LIST) ? [] : entries,
      keepsFile: (path) => (!extensions || hasExtension(path, ...extensions)) && !isIgnored(path, ignoreFiles),
      entersFolder: (path) =>
        !isPassedOver(basename(path)) && path !== settings.out && !isIgnored(path + sep, ignoreFiles),
    };
  };
  return traverse(root, list, settings, report);
}

/** The files at a path that the config gave, whether it is a folder, a file or nothing. */
export function filesAt(path: string, settings: WalkSettings, report: Report): string[] {
  if (!isReadable(path, settings)) {
    report(outsideRepository(path, { file: path }));
    return [];
  }
  const stats = statOf(path);
  if (!stats) return [];
  return stats.isDirectory() ? walk(path, settings, report) : [path];
}

export function isPassedOver(folderName: string): boolean {
  return folderName.startsWith(".") || /^(bin|obj|node_modules)$/i.test(folderName);
}

function readIgnoreFile(folder: string, settings: WalkSettings, extensions: string[] | undefined): IgnoreFile[] {
  const text = readText(join(folder, ".gitignore"), settings, () => {});
  if (text === undefined) return [];
  const lines = text.split("\n").filter((line) => !hasTooManyStars(line));
  const fileLines = lines.filter((line) => mayIgnoreFile(line, extensions));
  return [{ prefix: join(folder, sep), rules: rulesOf(lines), fileRules: rulesOf(fileLines) }];
}

function rulesOf(lines: string[]): Ignore {
  return ignore({ ignoreCase: false, allowRelativePaths: true }).add(lines);
}

/** A file is only asked about in a folder that is not ignored, so the rules for folders have had their say. */
function mayIgnoreFile(line: string, extensions: string[] | undefined): boolean {
  if (line.startsWith("!")) return true;
  const extension = /\.\w+$/.exec(line)?.[0].toLowerCase();
  return !line.endsWith("/") && (!extension || !extensions || extensions.includes(extension));
}

/** A folder's path ends with a separator. */
function isIgnored(path: string, ignoreFiles: IgnoreFile[]): boolean {
  for (const { prefix, rules, fileRules } of ignoreFiles) {
    const { ignored, unignored } = (path.endsWith(sep) ? rules : fileRules).test(
      path.slice(prefix.length).replaceAll(sep, "/"),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}
