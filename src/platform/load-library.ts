// Gives each project the compiled types that it can name.
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Project } from "../workspace/workspace.ts";
import type { Library } from "./library.ts";
import { platformLibrary } from "./platform.ts";

export function createLibraries(_report: Report): (project: Project) => Library {
  return () => platformLibrary();
}
