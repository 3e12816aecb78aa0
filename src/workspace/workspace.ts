// What there is to document: projects, and for each the files and symbols that the compiler would be given.
import type { ClientKind } from "../model/clients.ts";
import type { PackageInfo } from "../model/package.ts";

export interface Workspace {
  /** A project comes after those that it references. */
  projects: Project[];
  /** What was passed over as not the product, such as tests and samples, for the summary. */
  leftOut: { name: string; reason: string }[];
  /** The samples and tests among that, which pages may quote. */
  clients?: Client[];
  /** The globs that match no written source or project. */
  unmatchedGlobs?: Glob[];
}

export interface Glob {
  key: "include" | "exclude";
  glob: string;
}

export interface Client {
  kind: ClientKind;
  /** A project file, or a C# file that is in no project. */
  file: string;
  /** For a project: reads it, and gives it after those that it references. */
  link?(): Project[];
}

/** One assembly: a `.csproj` and its variants, an `.asmdef`, or the files that belong to neither. */
export interface Project {
  assemblyName: string;
  file?: string;
  folder: string;
  /** False for a project that is read only because a documented one references it. */
  isDocumented: boolean;
  /** At least one, and at most 30. The newest comes first: where they differ, its declaration is the one shown. */
  targets: Target[];
  /** The projects that it references, directly or not. */
  references: Project[];
  /** The assemblies that it references: restored packages and hint paths. */
  assemblyFiles: string[];
  /** The packages and assemblies that it references but that are not on disk. Any name might be theirs. */
  missingReferences: string[];
  internalsVisibleTo: string[];
  /** The frameworks that it uses beside the core of .NET. */
  platforms?: Platform[];
  /** The compiler warnings that its `NoWarn` turns off, such as `CS1591`. */
  disabledWarnings: string[];
  /** The packages that it describes: one, or one for each of its variants. */
  packages?: PackageInfo[];
  /** Absent unless MSBuild builds it. */
  generation?: Generation;
}

export interface Generation {
  /** Where builds leave their intermediate files: `obj`. */
  folder: string;
  /** What in the project file suggests that a build generates code, as a note would name it. */
  signs: string[];
}

export type Platform = "aspNetCore" | "wpf" | "windowsForms" | "netFramework";

/** A project as it is compiled for one framework. */
export interface Target {
  /** Such as `net8.0`, or `Desktop (net8.0)` and `Unity` for variants; absent where there is no project file to say. */
  framework?: string;
  /** Absolute paths, sorted: C#, Razor components and XAML. */
  files: string[];
  razor?: RazorFiles;
  defines: string[];
  /** Global usings from the project, each as written after `using`: `System`, `static System.Math`, `Io = System.IO`. */
  usings: string[];
}

/** Where a project's `.razor` files stand in it, which decides their namespaces and imports. A link can move one. */
export interface RazorFiles {
  rootNamespace: string;
  /** For each file, its path in the project, with slashes. */
  components: Map<string, string>;
  /** The `_Imports.razor` of each folder of the project that has one. The top folder is `.`. */
  imports: Map<string, string>;
}
