// Binds the declarations of more projects on top of a bound program, which is left as it is.

import type { Library } from "../../platform/library.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import type { Project } from "../../workspace/workspace.ts";
import { bindFiles } from "../bind.ts";
import { declareAssemblies } from "../passes/declare-assemblies.ts";
import { declareGlobals } from "../passes/declare-globals.ts";
import type { Compilation, Sources } from "../sources.ts";

/** `referencesOf` gives those of the program's compilations that a project references. Nothing is reported. */
export function bindDependents(
  program: Sources,
  projects: ParsedProject[],
  libraryOf: (project: Project) => Library,
  referencesOf: (project: Project) => readonly Compilation[],
): Sources {
  const compilations = declareAssemblies(projects, libraryOf);
  for (const compilation of compilations) compilation.references.push(...referencesOf(compilation.parsed.project));
  const sources: Sources = {
    ...program,
    compilations,
    types: new Map(),
    openFiles: new Set(),
    openTypes: [],
    writtenValues: [],
    referents: new Map(),
    report: () => {},
  };
  declareGlobals(sources);
  bindFiles(sources);
  return sources;
}
