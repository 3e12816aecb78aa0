// Finds what `dotnet build` has left of a project, in any configuration.
import { basename, dirname } from "node:path";
import type { Context } from "../../workspace/context.ts";
import { hasExtension, nameWithoutExtension, relativeWithSlashes, statOf } from "../../workspace/files/paths.ts";
import { traverse } from "../../workspace/files/traverse.ts";
import type { Project } from "../../workspace/workspace.ts";

export interface FoundBuild {
  /** The PDB, or else the assembly, which may have it embedded. */
  file: string;
  /** The words of its folders' names, among which is its framework's. */
  words: string[];
}

/** As deep as `obj/x64/Debug/net8.0/win-x64`. */
const MOST_FOLDERS = 4;

/** Newest first. */
export function findBuilds({ assemblyName, generation }: Project, { reader }: Context): FoundBuild[] {
  const top = generation?.folder;
  if (!top || !reader.isFolder(top) || !reader.isReadable(top)) return [];
  const foldersTo = (path: string) => relativeWithSlashes(top, path).toLowerCase().split("/");
  const wants = (path: string, isFolder: boolean) =>
    isFolder
      ? foldersTo(path).length <= MOST_FOLDERS && !/^ref(int)?$/.test(basename(path))
      : nameWithoutExtension(path) === assemblyName && hasExtension(path, ".pdb", ".dll", ".exe");
  const files = traverse(
    top,
    () => wants,
    reader,
    () => {},
  ).filter((file) => reader.isReadable(file));
  const hasPdb = new Set(files.filter((file) => hasExtension(file, ".pdb")).map((file) => dirname(file)));
  const timeOf = (file: string) => statOf(file)?.mtimeMs ?? 0;
  return files
    .filter((file) => hasExtension(file, ".pdb") || !hasPdb.has(dirname(file)))
    .sort((a, b) => timeOf(b) - timeOf(a))
    .map((file) => ({ file, words: foldersTo(dirname(file)).flatMap((name) => name.split("_")) }));
}
