// Lists the files that belong to a repository: not what git ignores, what a build made, or csdoc's own output.
import { basename, dirname, join, sep } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { isInside, outsideRepository } from "./containment.ts";
import { isIgnored, readIgnoreFile } from "./git-ignore.ts";
import { foldersUpFrom, hasExtension } from "./paths.ts";
import type { Reader } from "./reader.ts";
import type { Wants } from "./record.ts";
import { FILE_LIST, reportInputsInSite } from "./site-folders.ts";
import { traverse } from "./traverse.ts";

/**
 * The files under a folder, by their absolute paths, sorted; with `extensions`, only those that have one of them.
 * The folder itself is walked even if it is ignored.
 */
export function walk(root: string, reader: Reader, report: Report, extensions?: readonly string[]): string[] {
  const { repository = root, out } = reader.bounds;
  const above = foldersUpFrom(root).filter((folder) => folder !== root && isInside(folder, repository));
  // For each folder, the ignore files that apply in it, the nearest first.
  const applying = new Map([[dirname(root), above.flatMap((folder) => readIgnoreFile(folder, reader, extensions))]]);
  const sites: string[] = [];

  function wantsIn(folder: string): Wants {
    if (folder !== root && reader.isFile(join(folder, FILE_LIST))) {
      sites.push(folder);
      return () => false;
    }
    // A file that ignores this very folder has been overruled, by the user or by a nearer file.
    const inherited = applying.get(dirname(folder))?.filter((file) => !isIgnored(folder + sep, [file])) ?? [];
    const ignoreFiles = [...readIgnoreFile(folder, reader, extensions), ...inherited];
    applying.set(folder, ignoreFiles);
    const enters = (path: string) => !isPassedOver(basename(path)) && !isIgnored(path + sep, ignoreFiles);
    if (out && dirname(out) === folder && enters(out)) sites.push(out);
    return (path, isFolder) => {
      if (isFolder) return path !== out && enters(path);
      return (!extensions || hasExtension(path, ...extensions)) && !isIgnored(path, ignoreFiles);
    };
  }

  const files = traverse(root, wantsIn, reader, report);
  if (extensions) for (const site of sites) reportInputsInSite(site, extensions, reader, report);
  return files;
}

/** The files at a path that the config gave, whether it is a folder, a file or nothing. */
export function filesAt(path: string, reader: Reader, report: Report, extensions?: readonly string[]): string[] {
  if (!reader.isReadable(path)) {
    report(outsideRepository(path, { file: path }));
    return [];
  }
  if (reader.isFolder(path)) return walk(path, reader, report, extensions);
  return reader.exists(path) && (!extensions || hasExtension(path, ...extensions)) ? [path] : [];
}

export function isPassedOver(folderName: string): boolean {
  return folderName.startsWith(".") || /^(bin|obj|node_modules)$/i.test(folderName);
}
