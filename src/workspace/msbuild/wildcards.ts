// MSBuild's wildcards, which are `*`, `?` and `**` and no others. As on Windows, letter case does not matter.
import { join, relative, resolve, sep } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { outsideRepository } from "../files/containment.ts";
import { withSlashes } from "../files/paths.ts";
import { traverse } from "../files/traverse.ts";
import type { Disk } from "./disk.ts";
import { unescaped } from "./text.ts";

export interface Pattern {
  /** The absolute path before the first name that has a wildcard. */
  base: string;
  /** The base in lower case, with a separator at the end. */
  prefix: string;
  /** In lower case; none for a plain path. */
  names: string[];
}

/** Where a pattern is written: the part of a `Scope` that a search needs. */
interface Origin {
  file: string;
  folder: string;
  disk: Disk;
  report: Report;
}

export function hasWildcard(spec: string): boolean {
  return /[*?]/.test(spec);
}

/** `spec` is escaped. */
export function parsePattern(spec: string, folder: string): Pattern {
  const names = withSlashes(spec).split("/");
  const first = names.findIndex(hasWildcard);
  const fixed = first < 0 ? spec : [...names.slice(0, first), "."].join("/");
  const base = resolve(folder, withSlashes(unescaped(fixed)));
  const rest = first < 0 ? [] : names.slice(first).filter((name) => name !== "" && name !== ".");
  return { base, prefix: join(base, sep).toLowerCase(), names: rest.map((name) => unescaped(name).toLowerCase()) };
}

export function matches({ prefix, names }: Pattern, path: string): boolean {
  if (names.length === 0) return path.length === prefix.length - 1 && prefix.startsWith(path.toLowerCase());
  const lowerCase = path.toLowerCase();
  if (!lowerCase.startsWith(prefix)) return false;
  return matchesSequence(names, lowerCase.slice(prefix.length).split(sep), "**", matchesName);
}

/** The files that a pattern matches and no exclude does, sorted. */
export function filesMatching(pattern: Pattern, excludes: Pattern[], { disk, file, folder, report }: Origin): string[] {
  const base = disk.locate(folder, pattern.base);
  if (base.state === "outside") report(outsideRepository(base.path, { file }));
  if (base.state !== "readable") return [];

  const excludedTrees = excludes.filter(({ names }) => names.at(-1) === "**");
  const isRecursive = pattern.names.includes("**");
  const keepsFile = (path: string) => matches(pattern, path) && !excludes.some((exclude) => matches(exclude, path));
  const entersFolder = (path: string) =>
    (isRecursive || relative(base.path, path).split(sep).length < pattern.names.length) &&
    !excludedTrees.some((tree) => matches(tree, path + sep));
  const wants = (path: string, isFolder: boolean) => (isFolder ? entersFolder(path) : keepsFile(path));
  return disk.search(JSON.stringify([pattern, excludes]), report, (record) =>
    traverse(base.path, () => wants, disk.reader, record),
  );
}

function matchesName(pattern: string, name: string): boolean {
  if (pattern === "*.*") return true;
  return matchesSequence(pattern, name, "*", (expected, actual) => expected === actual || expected === "?");
}

/** Only the last star is ever retried, so no pattern takes more than quadratic time, as a regular expression could. */
function matchesSequence(
  pattern: ArrayLike<string>,
  input: ArrayLike<string>,
  star: string,
  matchesOne: (expected: string, actual: string) => boolean,
): boolean {
  let next = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let position = 0; position < input.length; ) {
    const expected = pattern[next];
    if (expected === star) {
      afterStar = ++next;
      starEnd = position;
    } else if (expected !== undefined && matchesOne(expected, input[position] ?? "")) {
      next++;
      position++;
    } else if (afterStar >= 0) {
      next = afterStar;
      position = ++starEnd;
    } else {
      return false;
    }
  }
  while (pattern[next] === star) next++;
  return next === pattern.length;
}
