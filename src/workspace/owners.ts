// Gives each file to the nearest project above it.
import { dirname } from "node:path";
import { foldersUpFrom } from "./paths.ts";

/** The files by the folder of their project; those that have none are under `undefined`. */
export function groupByOwner(files: string[], projectFiles: string[]): Map<string | undefined, string[]> {
  const projectFolders = new Set(projectFiles.map((file) => dirname(file)));
  const groups = new Map<string | undefined, string[]>();
  for (const file of files) {
    const owner = foldersUpFrom(dirname(file)).find((folder) => projectFolders.has(folder));
    const group = groups.get(owner) ?? [];
    group.push(file);
    groups.set(owner, group);
  }
  return groups;
}
