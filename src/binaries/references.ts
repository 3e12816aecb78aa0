// Links documented assemblies to each other, to the files that they reference, and to the platform.
import { dirname } from "node:path";
import { readAssembly } from "../platform/metadata/read-assembly.ts";
import type { Context } from "../workspace/context.ts";
import { nameWithoutExtension } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { parseFramework } from "../workspace/projects/frameworks.ts";
import { addReference } from "../workspace/projects/link-projects.ts";
import type { Platform, Project } from "../workspace/workspace.ts";
import type { Compiled } from "./compiled.ts";

/** The bundled indexes stand in for these. */
const OF_THE_PLATFORM = /^(System|mscorlib|netstandard|Microsoft\.(CSharp|VisualBasic|Win32))(\.|$)/i;
const PLATFORMS: [Platform, RegExp][] = [
  ["aspNetCore", /^Microsoft\.AspNetCore\./i],
  ["wpf", /^(Presentation(Core|Framework)|WindowsBase|System\.Xaml)$/i],
  ["windowsForms", /^System\.Windows\.Forms$/i],
];

/** Gives the projects so that each comes after those that it references. */
export function linkCompiled(projects: ReadonlyMap<Project, Compiled[]>, { reader }: Context): Project[] {
  const byName = new Map([...projects.keys()].map((project) => [project.assemblyName, project]));
  const started = new Set<Project>();
  const finished = new Set<Project>();

  function link(project: Project): void {
    if (started.has(project)) return;
    started.add(project);
    const builds = projects.get(project) ?? [];
    const names = [...new Set(builds.flatMap(({ references }) => references))];
    for (const referenced of names.flatMap((name) => byName.get(name) ?? [])) {
      link(referenced);
      if (finished.has(referenced)) addReference(project, referenced);
    }
    Object.assign(
      project,
      outsideReferences(
        builds,
        names.filter((name) => !byName.has(name)),
        reader,
      ),
    );
    project.assemblyFiles = project.assemblyFiles.filter((file) => !byName.has(nameWithoutExtension(file)));
    finished.add(project);
  }

  for (const project of projects.keys()) link(project);
  return [...finished];
}

function outsideReferences(
  builds: Compiled[],
  names: string[],
  reader: Reader,
): Pick<Project, "assemblyFiles" | "missingReferences" | "platforms"> {
  // Where frameworks have different builds of a dependency, the newest framework's is kept.
  const files = builds.flatMap((build) => [...filesBeside(build, reader), ...build.dependencyFiles()]);
  const byName = new Map(files.toReversed().map((file) => [nameWithoutExtension(file).toLowerCase(), file]));
  const platforms = PLATFORMS.filter(([, pattern]) => names.some((name) => pattern.test(name))).map(([name]) => name);
  if (builds.some(({ framework = "" }) => parseFramework(framework).identifier === ".NETFramework")) {
    platforms.push("netFramework");
  }
  return {
    assemblyFiles: [...byName.values()].sort(),
    missingReferences: names.filter((name) => !byName.has(name.toLowerCase()) && !OF_THE_PLATFORM.test(name)),
    platforms,
  };
}

/** The assemblies in its folder that it references, directly or not. */
function filesBeside({ file, references }: Compiled, reader: Reader): string[] {
  const files: string[] = [];
  const names = new Set(references);
  // A set's loop also visits what is added during it.
  for (const name of names) {
    const path = /^[\w .+-]+$/.test(name) ? reader.locate(dirname(file), `${name}.dll`) : undefined;
    if (!path || !reader.isFile(path) || !reader.isReadable(path)) continue;
    files.push(path);
    for (const further of referencesOf(path, reader)) names.add(further);
  }
  return files;
}

/** Damage is reported when the binder opens the file. */
function referencesOf(file: string, reader: Reader): string[] {
  try {
    return readAssembly(reader.open(file)).readReferences();
  } catch {
    return [];
  }
}
