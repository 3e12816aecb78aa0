// An assembly that was found, before it is known whether to document it.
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
}

/** What a project says about its own purpose. */
export interface Traits {
  isTest?: boolean;
  isBenchmark?: boolean;
  isExecutable?: boolean;
  isAnalyzer?: boolean;
  /** True if it describes a package of itself, and false if it says that it makes none. */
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
