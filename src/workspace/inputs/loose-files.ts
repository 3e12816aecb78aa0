// Makes assemblies of the C# files that no project compiles.

import { basename, dirname } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { groupBy } from "../../collections/group.ts";
import type { Context } from "../context.ts";
import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import { type Candidate, DEFAULT_USINGS, sourcesOf } from "../projects/candidate.ts";
import { addReference } from "../projects/link-projects.ts";
import type { Project } from "../workspace.ts";
import { editorFor, unityProjectAbove } from "./unity/editor.ts";
import { isEditorScript } from "./unity/folders.ts";

export function notCompiledBy(candidates: Candidate[], files: string[]): string[] {
  const compiled = new Set(files.length > 0 ? candidates.flatMap(sourcesOf) : []);
  return files.filter((file) => !compiled.has(file));
}

/** There is one, but for a Unity project's editor scripts, which make a second. Each may use all that comes before it. */
export function looseProjects(files: string[], folder: string, projects: Project[], context: Context): Project[] {
  const { settings, reader } = context;
  const name = hasExtension(settings.input, ".cs") ? nameWithoutExtension(settings.input) : basename(folder);
  const projectOf = memoize((each: string) => unityProjectAbove(each, reader));
  const unity = files.map((file) => projectOf(dirname(file))).find((project) => project !== undefined);
  const symbols = unity ? editorFor(unity, context).symbols : [];
  const parts = groupBy(files, (file) => unity !== undefined && isEditorScript(file, unity));

  const loose: Project[] = [];
  for (const isForEditor of [false, true]) {
    const own = parts.get(isForEditor);
    if (!own) continue;
    const defines = [...(isForEditor ? ["UNITY_EDITOR"] : []), ...symbols, ...settings.define];
    const project: Project = {
      assemblyName: loose.length > 0 ? `${name}.Editor` : name,
      folder,
      isDocumented: true,
      targets: [{ files: own, defines, usings: unity ? [] : DEFAULT_USINGS }],
      references: [],
      assemblyFiles: [],
      missingReferences: unity ? ["UnityEngine"] : [],
      internalsVisibleTo: [],
      disabledWarnings: [],
    };
    for (const other of [...projects, ...loose].filter(({ isDocumented }) => isDocumented))
      addReference(project, other);
    loose.push(project);
  }
  return loose;
}
