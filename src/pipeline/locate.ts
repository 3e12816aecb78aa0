// Finds the repository and the config file that a path belongs to.

import { homedir, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import type { Settings } from "../config/settings.ts";
import { findDocfxFile, isDocfxFile } from "../docfx/find.ts";
import { findRepository } from "../workspace/files/git.ts";
import { foldersUpFrom, namesIn } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";

export const CONFIG_FILE = "csdoc.json";

const MARKS_A_SOURCE_TREE = /^(directory\.build\.props|csdoc\.json|.*\.slnx?)$/i;

/** `folder` is the path itself, or the one that holds it. A docfx.json is found only where no csdoc.json is. */
export function locateConfig(
  path: string,
  folder: string,
  namedFile: string | undefined,
  reader: Reader,
): Pick<Settings, "repository" | "configFile" | "root"> {
  const repository = repositoryOf(folder);
  const given = namedFile ?? (isDocfxFile(path) ? path : findConfigFile(folder, repository, reader));
  const configFile = given ?? (path === folder ? findDocfxFile(folder, reader) : undefined);
  if (!configFile || !isDocfxFile(configFile)) {
    return { repository, configFile, root: configFile ? dirname(configFile) : folder };
  }
  // The sources lie beside the folder of the docs, also where nothing else marks a repository.
  const isBareDocs = repository === folder && !findRepository(folder) && /^doc/i.test(basename(folder));
  const root = isBareDocs && !isPersonal(dirname(folder)) ? dirname(folder) : repository;
  return { repository: root, configFile, root };
}

/** The git work tree; or, for sources out of an archive, the outermost folder that looks like part of them. */
function repositoryOf(folder: string): string {
  return findRepository(folder) ?? foldersUpFrom(folder).findLast(isSourceTree) ?? folder;
}

/** The nearest csdoc.json from a folder up to its repository. */
function findConfigFile(folder: string, repository: string, reader: Reader): string | undefined {
  return foldersUpFrom(folder)
    .filter((each) => each.length >= repository.length)
    .map((each) => join(each, CONFIG_FILE))
    .find((file) => reader.exists(file));
}

function isSourceTree(folder: string): boolean {
  return !isPersonal(folder) && namesIn(folder).some((name) => MARKS_A_SOURCE_TREE.test(name));
}

/** A stray solution in one of these must not make all of it readable. */
function isPersonal(folder: string): boolean {
  return folder === homedir() || folder === tmpdir() || folder === dirname(folder);
}
