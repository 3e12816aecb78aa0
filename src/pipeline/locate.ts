// Finds the repository and the config file that a path belongs to.

import { homedir, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import type { Settings } from "../config/settings.ts";
import { findDocfxFile, isDocfxFile } from "../docfx/find.ts";
import { findRepository } from "../workspace/files/git.ts";
import { foldersUpFrom, namesIn } from "../workspace/files/paths.ts";
import { Reader } from "../workspace/files/reader.ts";
import { fieldOf, parseJson } from "../workspace/formats/json.ts";

export const CONFIG_FILE = "csdoc.json";

const MARKS_A_SOURCE_TREE = /^(directory\.build\.props|csdoc\.json|.*\.slnx?)$/i;

/** A csdoc.json with one of these says for itself what the site is. */
const OWN_SITE_KEYS = ["docfx", "input", "guides"];

interface Located extends Pick<Settings, "repository" | "configFile" | "root"> {
  /** The csdoc.json that adds to a docfx.json. */
  addedFile?: string;
  /** The docfx.json that a csdoc.json has replaced without being its translation. */
  passedOver?: string;
}

/** `folder` is the path itself, or the one that holds it. */
export function locateConfig(path: string, folder: string, namedFile: string | undefined, reader: Reader): Located {
  const repository = repositoryOf(folder);
  const namedOwn = namedFile && !isDocfxFile(namedFile) ? namedFile : undefined;
  const own = namedOwn ?? findConfigFile(folder, repository, reader);
  const named = [namedFile, path].find((each) => each && isDocfxFile(each));
  const isSought = !named && !namedFile && (path === folder || path === own);
  const found = isSought ? findDocfxFile(folder, reader) : undefined;
  const ownKeys = found && own ? siteKeysOf(own, new Reader({ readable: [repository] }, reader.record)) : [];
  const docfxFile = named ?? (ownKeys.length === 0 ? found : undefined);
  if (!docfxFile) {
    const passedOver = ownKeys.includes("docfx") ? undefined : found;
    return { repository, configFile: own, root: own ? dirname(own) : folder, passedOver };
  }
  // The sources lie beside the folder of the docs, also where nothing else marks a repository.
  const isBareDocs = repository === folder && !findRepository(folder) && /^doc/i.test(basename(folder));
  const root = isBareDocs && !isPersonal(dirname(folder)) ? dirname(folder) : repository;
  const addedFile = namedOwn ?? findConfigFile(dirname(docfxFile), root, reader);
  return { repository: root, configFile: docfxFile, root, addedFile };
}

function siteKeysOf(file: string, reader: Reader): string[] {
  const config = parseJson(reader.text(file, () => {}) ?? "");
  return OWN_SITE_KEYS.filter((key) => fieldOf(config, key) !== undefined);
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
