// The kinds of file that say what there is to document. A new kind of input is one more entry.

import { memoize } from "../../caching/memoize.ts";
import type { Context } from "../context.ts";
import { hasExtension } from "../files/paths.ts";
import { Disk } from "../msbuild/disk.ts";
import { readProject } from "../msbuild/read-project.ts";
import type { Candidate } from "../projects/candidate.ts";
import { BINARY_EXTENSIONS } from "./binaries.ts";
import { projectsOfFilter, projectsOfSolution } from "./solution.ts";
import { readUnityAssemblies } from "./unity/assemblies.ts";

export interface InputKind {
  extensions: readonly string[];
  /** How the names end of the other files that reading one may need. `csdoc diff` takes these out of a commit too. */
  companions?: readonly string[];
  /** Whether it is a project whose source csdoc cannot read, and can only name. */
  isOtherLanguage?: boolean;
  /** Whether the search of a folder takes such files. */
  isSought?: boolean;
  /** Whether the sources under such a file's folder are its business, and so are not loose files. */
  ownsFolder?: boolean;
  /** The files that one stands for when it is given as the input. Absent if it cannot be given. */
  filesNamedBy?(file: string, context: Context): string[];
  /** For a kind that defines an assembly: gives what reads one. `found` has all the files that were found. */
  assemblyReader?(found: readonly string[], context: Context): AssemblyReader;
}

type AssemblyReader = (file: string) => Candidate | undefined;

const itself = (file: string) => [file];

const PROJECT = {
  extensions: [".csproj"],
  companions: [
    // What it imports, packs and references.
    ...["proj", ".projitems", ".props", ".targets", ".tasks", ".settings", ".config", ".nuspec", ".json", ".dll"],
    "/plugin.cfg",
    // Its sources that are not C#.
    ...[".razor", ".xaml"],
  ],
  isSought: true,
  ownsFolder: true,
  filesNamedBy: itself,
  assemblyReader(_found: readonly string[], { settings, reader }: Context): (file: string) => Candidate {
    const disk = new Disk(settings, reader);
    return (file) => readProject(file, disk);
  },
} satisfies InputKind;

const INPUT_KINDS: readonly InputKind[] = [
  {
    extensions: [".sln", ".slnx"],
    filesNamedBy: (file, { reader, report }) => projectsOfSolution(file, reader, report),
  },
  { extensions: [".slnf"], filesNamedBy: (file, { reader, report }) => projectsOfFilter(file, reader, report) },
  PROJECT,
  { extensions: [".vbproj", ".fsproj"], isSought: true, isOtherLanguage: true },
  {
    extensions: [".asmdef"],
    companions: [".asmdef.meta", ".json", ".rsp", "/ProjectVersion.txt", "/ProjectSettings.asset"],
    isSought: true,
    ownsFolder: true,
    assemblyReader: readUnityAssemblies,
  },
  { extensions: [".asmref"], isSought: true, ownsFolder: true },
  { extensions: [".cs"], isSought: true, filesNamedBy: itself },
  { extensions: BINARY_EXTENSIONS, filesNamedBy: itself },
];

export function inputKindOf(file: string): InputKind | undefined {
  return INPUT_KINDS.find(({ extensions }) => hasExtension(file, ...extensions));
}

/** Whether a file can have a part in deciding the API. `path` has slashes. */
export function canDecideApi(path: string): boolean {
  const lowerCase = `/${path.toLowerCase()}`;
  return ENDINGS.some((ending) => lowerCase.endsWith(ending));
}

const ENDINGS = [
  ".gitignore",
  ...INPUT_KINDS.flatMap(({ extensions, companions = [] }) => [...extensions, ...companions]),
].map((ending) => ending.toLowerCase());

export function extensionsWhere(test: (kind: InputKind) => unknown): string[] {
  return INPUT_KINDS.filter(test).flatMap(({ extensions }) => extensions);
}

/** Reads each assembly's file once. A project may reference a file of any name, which is then read as a project. */
export function candidateReader(found: readonly string[], context: Context): (file: string) => Candidate {
  const readAsProject = PROJECT.assemblyReader(found, context);
  const others = INPUT_KINDS.filter((kind) => kind !== PROJECT);
  const readers = new Map(others.map((kind) => [kind, kind.assemblyReader?.(found, context)]));
  return memoize((file: string) => readers.get(inputKindOf(file) ?? PROJECT)?.(file) ?? readAsProject(file));
}
