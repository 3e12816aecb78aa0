// An assembly that was found, before it is known whether to document it.
import { memoizeWeakly } from "../../caching/memoize.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Project } from "../workspace.ts";

export interface Candidate {
  /** Its `.csproj` or `.asmdef`. */
  file: string;
  /** Newest first; none where they are not known. */
  frameworks: string[];
  traits: Traits;
  /** Reads its sources and references, which costs more. */
  contents(): Contents;
  /** Whether its evaluation has so far read an MSBuild property. */
  readsProperty?(name: string): boolean;
}

/** The sources of all of a project's frameworks. */
export const sourcesOf = memoizeWeakly((candidate: Candidate): readonly string[] => [
  ...new Set(candidate.contents().targets.flatMap((target) => target.files)),
]);

/** Such a file declares no API, and unrelated projects often share one. */
export function isAssemblyInfo(file: string): boolean {
  return /AssemblyInfo\.cs$/i.test(file);
}

/** What a project says about its own purpose. */
export interface Traits {
  isTest?: boolean;
  isBenchmark?: boolean;
  isExecutable?: boolean;
  /** Also a source generator or a code fix. */
  isAnalyzer?: boolean;
  isTemplate?: boolean;
  /** Of Visual Studio. */
  isExtension?: boolean;
  /** A package in Unity's cache, or a project that Unity wrote for an IDE. */
  isMadeByUnity?: boolean;
  isHiddenFromUnity?: boolean;
  /** It is a Godot add-on, which is published as source. */
  isAddOn?: boolean;
  assemblyName?: string;
  /** The names of the assemblies that it puts into its package's `lib` or `ref` folder by hand. */
  packs?: string[];
  /** Whether it describes a package, whatever that holds. */
  isPackable?: boolean;
  /** True if it describes a package of itself, and false if it makes none that holds its assembly as a library. */
  isPackage?: boolean;
  /** Whether that description is in its own file, rather than in one that its neighbours share. */
  describesPackage?: boolean;
}

export interface Contents extends Omit<Project, "file" | "folder" | "isDocumented" | "references"> {
  /** The files of the projects that it references directly. */
  references: string[];
  /** To be reported only if the project is used. */
  diagnostics: Diagnostic[];
}

/** What the .NET SDK gives a project with `ImplicitUsings`, and what is assumed where there is no project. */
export const DEFAULT_USINGS = [
  "System",
  "System.Collections.Generic",
  "System.IO",
  "System.Linq",
  "System.Net.Http",
  "System.Threading",
  "System.Threading.Tasks",
];
