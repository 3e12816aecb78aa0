// The list of the files that csdoc wrote in a folder, which are the only ones that it replaces or removes.
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { entersGitFolder } from "../../workspace/files/containment.ts";
import { writeWhole } from "./file.ts";

const FORMAT_VERSION = 1;
const listSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ formatVersion: v.literal(FORMAT_VERSION), files: v.array(v.string()) }),
);

export function readFileList(folder: string, list: string, force: boolean): Set<string> {
  const file = join(folder, list);
  const text = readStored(file);
  if (text === undefined) return new Set();
  const result = v.safeParse(listSchema, text);
  // The list may have come with a stranger's repository, so it is trusted with nothing outside the folder.
  if (result.success) return new Set(result.output.files.filter(isSitePath));
  if (force) return new Set();
  const remedy = "Upgrade csdoc, or pass --force to start a new list.";
  throw new UsageError("This list of the site's files is damaged, or from a later csdoc.", remedy, { file });
}

export function writeFileList(folder: string, list: string, paths: readonly string[]): void {
  const text = `${JSON.stringify({ formatVersion: FORMAT_VERSION, files: paths.toSorted() }, null, 1)}\n`;
  if (readStored(join(folder, list)) !== text) writeWhole(folder, list, text);
}

/** The text of a file that an earlier build stored. A link is not one. */
export function readStored(file: string): string | undefined {
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8") : undefined;
}

/** Whether a path stays inside the site, on any system, and out of git's own folder. */
export function isSitePath(path: string): boolean {
  if (/^[a-z]:|[\\\0]/i.test(path) || entersGitFolder(path)) return false;
  return path.split("/").every((part) => !/^\.{0,2}$/.test(part));
}
