// The include and exclude globs. A glob that matches a folder matches all that is in it.
import type { Settings } from "../../config/settings.ts";
import { globMatcher } from "./globs.ts";
import { relativeWithSlashes, withSlashes } from "./paths.ts";

export interface Selection {
  /** Whether a source file is documented, which it also is when an include glob matches its project. */
  takes(file: string, project?: string): boolean;
  /** Whether an include glob matches that does more than name a kind of file, as `**\/*.cs` does. */
  names(file: string): boolean;
  excludes(file: string): boolean;
}

export function selectionOf({ root, include, exclude }: Pick<Settings, "root" | "include" | "exclude">): Selection {
  const naming = include.filter((glob) => !/^(\.[/\\])?[*/\\]*(\.cs)?$/i.test(glob));
  const includes = include.length === 0 ? () => true : matcher(root, include);
  const excludes = matcher(root, exclude);
  return {
    takes: (file, project) => (includes(file) || (project !== undefined && includes(project))) && !excludes(file),
    names: matcher(root, naming),
    excludes,
  };
}

export function matcher(root: string, globs: string[]): (file: string) => boolean {
  if (globs.length === 0) return () => false;
  const patterns = globs.map((glob) => withSlashes(glob).replace(/\/+$/, ""));
  const withContents = patterns.flatMap((pattern) => (/^\.?$/.test(pattern) ? ["**"] : [pattern, `${pattern}/**`]));
  const matches = globMatcher(withContents, { dot: true });
  return (file) => matches(relativeWithSlashes(root, file));
}
