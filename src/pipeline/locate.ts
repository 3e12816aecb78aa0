// Finds the repository and the config file that a path belongs to.
import { existsSync, readdirSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { findRepository } from "../workspace/git.ts";

export const CONFIG_FILE = "csdoc.json";

const MARKS_A_SOURCE_TREE = /^(directory\.build\.props|csdoc\.json|.*\.slnx?)$/i;

/** The git work tree; or, for sources out of an archive, the outermost folder that looks like part of them. */
export function repositoryOf(folder: string): string {
  return findRepository(folder) ?? foldersUpFrom(folder).findLast(isSourceTree) ?? folder;
}

/** The nearest csdoc.json from a folder up to its repository. */
export function findConfigFile(folder: string, repository: string): string | undefined {
  return foldersUpFrom(folder)
    .filter((each) => each.length >= repository.length)
    .map((each) => join(each, CONFIG_FILE))
    .find((file) => existsSync(file));
}

function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

function isSourceTree(folder: string): boolean {
  // A stray solution in one of these must not make all of it readable.
  if (folder === homedir() || folder === tmpdir() || folder === dirname(folder)) return false;
  try {
    return readdirSync(folder).some((name) => MARKS_A_SOURCE_TREE.test(name));
  } catch {
    return false;
  }
}
