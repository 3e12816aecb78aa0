// Gives each project that has been built the sources that were generated for it, held in memory under `Acme.pdb!/`.

import { basename, join } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { causeOf } from "../../platform/assembly-file.ts";
import type { Context } from "../../workspace/context.ts";
import { nameWithoutExtension } from "../../workspace/files/paths.ts";
import { selectionOf } from "../../workspace/files/selection.ts";
import type { Project, Target } from "../../workspace/workspace.ts";
import { binaryRules } from "../rules.ts";
import { type GeneratedFile, generatedFilesOf } from "./documents.ts";
import { type FoundBuild, findBuilds } from "./find-builds.ts";
import { type PdbDocument, readPdb } from "./pdb.ts";

/** What was read of a project's build, for the notes. */
export interface Build {
  documents: PdbDocument[];
  /** The project's own sources, on the framework that was built. */
  written: readonly string[];
  /** The newest build's generated files, excluded ones too, at the paths by which globs match them. */
  generated: string[];
  /** Whether any generated file was added to the project. */
  hasGenerated: boolean;
}

interface Read {
  documents: PdbDocument[];
  files: GeneratedFile[];
}

/** It changes the projects' targets. A project that has no build with a portable PDB is not in the result. */
export function addGeneratedSources(projects: readonly Project[], context: Context): Map<Project, Build> {
  const builds = new Map<Project, Build>();
  for (const project of projects) {
    const build = addTo(project, context);
    if (build) builds.set(project, build);
  }
  return builds;
}

function addTo(project: Project, context: Context): Build | undefined {
  const found = findBuilds(project, context);
  const written = [...new Set(project.targets.flatMap(({ files }) => files))];
  const read = memoize((file: string) => readBuild(file, written, context));
  const isFor = ({ framework = "" }: Target, { words }: FoundBuild) => words.includes(framework.toLowerCase());
  const newest = found.find(({ file }) => read(file));
  const newestRead = newest && read(newest.file);
  if (!newest || !newestRead) return undefined;

  const built = project.targets.find((target) => isFor(target, newest)) ?? project.targets[0];
  const pathsByText = new Map<string, string>();
  // The globs see a generated file as lying in its project's folder.
  const pathForGlobs = ({ name }: GeneratedFile) => join(project.folder, name);
  const { takes } = selectionOf(context.settings);
  const isTaken = (file: GeneratedFile) => !project.isDocumented || takes(pathForGlobs(file), project.file);
  const pathsOf = memoize((file: string) => mount(file, read(file)?.files.filter(isTaken) ?? [], pathsByText, context));
  project.targets = project.targets.map((target) => {
    // A framework that was not built is taken to generate what the newest build did.
    const { file } = found.find((build) => isFor(target, build) && read(build.file)) ?? newest;
    return { ...target, files: [...target.files, ...pathsOf(file)].sort() };
  });
  return {
    documents: newestRead.documents,
    written: built?.files ?? [],
    generated: newestRead.files.map(pathForGlobs),
    hasGenerated: pathsByText.size > 0,
  };
}

function readBuild(file: string, written: readonly string[], { reader, report }: Context): Read | undefined {
  try {
    const documents = readPdb(reader.open(file));
    return documents && { documents, files: generatedFilesOf(documents, file, written, reader) };
  } catch (error) {
    report({
      rule: binaryRules.unreadablePdb,
      message: `Generated code cannot be read from '${basename(file)}': ${causeOf(error)}.`,
      remedy: "Run 'dotnet build --no-incremental'.",
      place: { file },
    });
    return undefined;
  }
}

/** A file that is the same for several frameworks has one path. */
function mount(build: string, files: GeneratedFile[], pathsByText: Map<string, string>, { reader }: Context): string[] {
  // Whatever a PDB calls a file, its name here has only plain parts.
  const named = files.map(({ name, bytes }) => {
    const parts = name.split("/").filter((part) => !/^\.*$/.test(part));
    return { name: parts.join("/"), bytes, key: `${parts.join("/")}\0${bytes.toString("latin1")}` };
  });
  const fresh = named.filter(({ key }) => !pathsByText.has(key));
  const folder = reader.mount(
    join(build, "..", `${nameWithoutExtension(build)}.pdb`),
    fresh.map(({ name, bytes }) => [name, () => bytes]),
  );
  for (const { name, key } of fresh) pathsByText.set(key, join(folder, name));
  return [...new Set(named.flatMap(({ key }) => pathsByText.get(key) ?? []))];
}
