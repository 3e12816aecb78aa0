// Copies out of a commit the files that decide its API, so that it is read just as a folder is.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { canDecideApi } from "../workspace/inputs/kinds.ts";
import { listTree, readBlobs, resolveCommit, type TreeEntry } from "./git.ts";
import { diffRules } from "./rules.ts";

/** git accepts trees that no checkout would, with parts such as `..` in their paths. */
const UNSAFE_PATH = /(^|\/)(\.\.?|\.git|)[. ]*(\/|$)/i;
/** Elsewhere these are ordinary characters of a name. */
const UNSAFE_ON_WINDOWS = /[\\:]/;

interface Blob extends TreeEntry {
  content: Buffer | string;
}

export function writeSnapshot(repository: string, commit: string, folder: string, report: Report): void {
  const blobs = blobsOf(repository, commit, folder, report);
  for (const each of new Set([folder, ...blobs.map(({ path }) => dirname(path))])) mkdirSync(each, { recursive: true });
  for (const { kind, path, content } of blobs) if (kind === "file") writeFileSync(path, content);
  // Links come last, so that nothing is written through one.
  for (const { kind, path, content } of blobs) if (kind === "link") writeLink(path, content.toString());
}

/** With their paths in `folder`. */
function blobsOf(repository: string, commit: string, folder: string, report: Report): Blob[] {
  const entries = listTree(repository, commit).filter(({ path }) => isSafe(path));
  const wanted = entries.filter(({ kind, path }) => kind === "link" || (kind === "file" && canDecideApi(path)));
  const objects = wanted.map(({ object }) => object);
  const contents = readBlobs(repository, objects);
  const submodules = entries.filter(({ kind }) => kind === "submodule");
  return [
    ...wanted.map((entry, index) => ({ ...entry, path: join(folder, entry.path), content: contents[index] ?? "" })),
    ...submodules.flatMap(({ object, path }) =>
      blobsOfSubmodule(join(repository, path), object, join(folder, path), report),
    ),
  ];
}

function isSafe(path: string): boolean {
  return !UNSAFE_PATH.test(path) && !(process.platform === "win32" && UNSAFE_ON_WINDOWS.test(path));
}

function blobsOfSubmodule(submodule: string, commit: string, folder: string, report: Report): Blob[] {
  // One that is not checked out is absent from the work tree too.
  if (!existsSync(join(submodule, ".git"))) return [];
  if (resolveCommit(submodule, commit)) return blobsOf(submodule, commit, folder, report);
  report({
    rule: diffRules.missingSubmodule,
    message: `The submodule lacks commit ${commit.slice(0, 10)}, so its sources are left out of this version.`,
    remedy: "Run git fetch in it.",
    place: { file: folder },
  });
  return [];
}

function writeLink(link: string, target: string): void {
  try {
    symlinkSync(target, link);
  } catch {
    // Where links are not allowed, as on most Windows machines, git does not make them in the work tree either.
  }
}
