// Makes one more assembly of the C# files that no project compiles.

import { basename } from "node:path";
import type { Context } from "../context.ts";
import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import { type Candidate, DEFAULT_USINGS } from "../projects/candidate.ts";
import { sourcesOf } from "../projects/choose-projects.ts";
import { addReference } from "../projects/link-projects.ts";
import type { Project } from "../workspace.ts";
import { unitySymbols } from "./unity-symbols.ts";

export function notCompiledBy(candidates: Candidate[], files: string[]): string[] {
  const compiled = new Set(files.length > 0 ? candidates.flatMap(sourcesOf) : []);
  return files.filter((file) => !compiled.has(file));
}

/** It may use any of the documented projects, as Unity's loose scripts do. */
export function looseProject(
  files: string[],
  folder: string,
  projects: Project[],
  { settings, reader }: Context,
): Project {
  const unity = unitySymbols(folder, reader);
  const project: Project = {
    assemblyName: hasExtension(settings.input, ".cs") ? nameWithoutExtension(settings.input) : basename(folder),
    folder,
    isDocumented: true,
    targets: [{ files, defines: [...(unity ?? []), ...settings.define], usings: unity ? [] : DEFAULT_USINGS }],
    references: [],
    assemblyFiles: [],
    missingReferences: unity ? ["UnityEngine"] : [],
    internalsVisibleTo: [],
    disabledWarnings: [],
  };
  for (const other of projects.filter(({ isDocumented }) => isDocumented)) addReference(project, other);
  return project;
}
