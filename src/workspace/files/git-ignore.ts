// The rules of .gitignore files.
import { join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { hasTooManyStars } from "./globs.ts";
import type { Reader } from "./reader.ts";

export interface IgnoreFile {
  /** Its folder, with a separator at the end. */
  prefix: string;
  rules: Ignore;
  /** Without those that can match none of the files that are sought, which is most of the usual hundreds. */
  fileRules: Ignore;
}

/** A folder's own, if it has one. `extensions` are those of the files that will be asked about. */
export function readIgnoreFile(folder: string, reader: Reader, extensions?: readonly string[]): IgnoreFile[] {
  const file = join(folder, ".gitignore");
  const text = reader.isFile(file) ? reader.text(file, () => {}) : undefined;
  if (text === undefined) return [];
  const lines = text.split("\n").filter((line) => !hasTooManyStars(line));
  const fileLines = lines.filter((line) => mayIgnoreFile(line, extensions));
  return [{ prefix: join(folder, sep), rules: rulesOf(lines), fileRules: rulesOf(fileLines) }];
}

/** A folder's path ends with a separator. The nearest ignore file comes first. */
export function isIgnored(path: string, ignoreFiles: IgnoreFile[]): boolean {
  for (const { prefix, rules, fileRules } of ignoreFiles) {
    const { ignored, unignored } = (path.endsWith(sep) ? rules : fileRules).test(
      path.slice(prefix.length).replaceAll(sep, "/"),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

function rulesOf(lines: string[]): Ignore {
  return ignore({ ignoreCase: false, allowRelativePaths: true }).add(lines);
}

/** A file is only asked about in a folder that is not ignored, so the rules for folders have had their say. */
function mayIgnoreFile(line: string, extensions: readonly string[] | undefined): boolean {
  if (line.startsWith("!")) return true;
  const extension = /\.\w+$/.exec(line)?.[0].toLowerCase();
  return !line.endsWith("/") && (!extension || !extensions || extensions.includes(extension));
}
