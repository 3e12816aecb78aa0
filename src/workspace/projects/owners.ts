// Gives each file to the nearest project above it.

import { dirname } from "node:path";
import { groupBy } from "../../collections/group.ts";
import { foldersUpFrom } from "../files/paths.ts";

/** The files by the folder of their project; those that have none are under `undefined`. */
export function groupByOwner(files: string[], projectFiles: string[]): Map<string | undefined, string[]> {
  const projectFolders = new Set(projectFiles.map((file) => dirname(file)));
  return groupBy(files, (file) => foldersUpFrom(dirname(file)).find((folder) => projectFolders.has(folder)));
}
