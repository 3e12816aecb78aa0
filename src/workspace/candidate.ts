// An assembly that was found, before it is known whether to document it.
import type { Project } from "./workspace.ts";

export interface Candidate {
  assemblyName: string;
  /** Its `.csproj` or `.asmdef`. */
  file: string;
  traits: Traits;
  /** Reads its sources and references, which costs more. `framework` asks for the one target nearest to it. */
  contents(framework: string | undefined): Contents;
}

/** What a project says about its own purpose. */
export interface Traits {
  isTest?: boolean;
  isBenchmark?: boolean;
  isExecutable?: boolean;
  isAnalyzer?: boolean;
  /** True if it describes a package of itself, and false if it says that it makes none. */
  isPackage?: boolean;
}

export interface Contents
  extends Pick<Project, "targets" | "assemblyFiles" | "missingReferences" | "internalsVisibleTo"> {
  /** The files of the projects that it references directly. */
  references: string[];
}

/** What the .NET SDK gives a project with `ImplicitUsings`, and what is assumed where there is no project. */
export const defaultUsings = [
  "System",
  "System.Collections.Generic",
  "System.IO",
  "System.Linq",
  "System.Net.Http",
  "System.Threading",
  "System.Threading.Tasks",
];
