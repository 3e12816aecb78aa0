// Writes a site into the output folder, or into one version's folder inside it.
import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import type { Settings } from "../../config/settings.ts";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { wordsOf } from "../../wording/words.ts";
import type { OutputFile } from "../output-file.ts";
import { updateFolder, type WriteOptions, type Written, writeFolder } from "./folder.ts";
import { readFileList, readStored } from "./list.ts";
import { withLock } from "./lock.ts";

/** The root's files have a list of their own, so that a site without a version can share the folder. */
const ROOT_FILE_LIST = ".csdoc-version-files.json";

type Destination = Pick<Settings, "out" | "siteVersion" | "force" | "baseUrl" | "lang" | "messages">;

export function siteFolder({ out, siteVersion }: Destination): string {
  return siteVersion ? join(out, siteVersion) : out;
}

export async function writeSite(
  files: readonly OutputFile[],
  destination: Destination,
  options: Pick<WriteOptions, "onProgress">,
): Promise<Written> {
  const { out, siteVersion, force } = destination;
  if (!siteVersion) {
    return writeFolder(out, files, { force, explainForeign: (path) => refuseVersionsRoot(out, path), ...options });
  }

  const folder = siteFolder(destination);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError("A file or a link stands where this version's folder must be.", "Move it away.", {
      file: folder,
    });
  }
  const { versionPagesFile } = await import("../versions.ts");
  const written = await writeFolder(folder, [...files, versionPagesFile(siteVersion, files)], { force, ...options });
  await withLock(out, () => updateRoot(siteVersion, destination));
  return written;
}

function refuseVersionsRoot(out: string, path: string): void {
  if (!readFileList(out, ROOT_FILE_LIST, true).has(path)) return;
  const remedy = "Pass --site-version to add a version, or choose another folder with --out.";
  throw new UsageError("This folder holds versions of a site.", remedy, { file: out });
}

async function updateRoot(version: string, destination: Destination): Promise<void> {
  const { out, force, baseUrl } = destination;
  const { parseVersionList, sortVersions, VERSION_LIST, versionListFiles, versionRootFiles } = await import(
    "../versions.ts"
  );
  const listFile = join(out, VERSION_LIST);
  const stored = readStored(listFile);
  const listed = stored === undefined ? [] : parseVersionList(stored, listFile);
  // Removing a version's folder is how it is withdrawn.
  const names = sortVersions([version, ...listed]).filter((name) => existsSync(join(out, name)));

  const ours = readFileList(out, ROOT_FILE_LIST, force);
  const pages = versionRootFiles(names, wordsOf(destination), baseUrl).filter(
    ({ path }) => ours.has(path) || !existsSync(join(out, path)),
  );
  // A list that parses is csdoc's own, even if a deployment has dropped the dot-file that says so.
  await updateFolder(out, [...versionListFiles(names), ...pages], {
    force: force || stored !== undefined,
    list: ROOT_FILE_LIST,
  });
}
