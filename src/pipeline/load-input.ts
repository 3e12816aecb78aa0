// Finds what there is to document: projects with what their builds generated, or assemblies and packages.

import { addGeneratedSources, type Build } from "../binaries/generated/add-generated.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { Context } from "../workspace/context.ts";
import { isBinary } from "../workspace/inputs/binaries.ts";
import { reportUnmatchedGlobs } from "../workspace/inputs/unmatched-globs.ts";
import { loadWorkspace } from "../workspace/load-workspace.ts";
import type { Project, Workspace } from "../workspace/workspace.ts";

export interface Input extends Workspace {
  /** Absent where builds were not looked for. */
  builds?: ReadonlyMap<Project, Build>;
}

export async function loadInput(context: Context): Promise<Input> {
  const { input, assemblies, include } = context.settings;
  if (!context.reader.isFolder(input)) return isBinary(input) ? loadCompiled([input], context) : loadSources(context);
  if (assemblies.length === 0) return loadSources(context);

  const { findBinaries } = await import("../binaries/find-binaries.ts");
  const files = findBinaries(context);
  if (include.length === 0) return loadCompiled(files, context);
  const sources = await loadSources(context);
  if (files.length === 0) return sources;
  // Source says more than the assembly that was built from it.
  const fromSource = new Set(sources.projects.filter((each) => each.isDocumented).map((each) => each.assemblyName));
  const compiled = (await loadCompiled(files, context)).projects.filter((each) => !fromSource.has(each.assemblyName));
  return { ...sources, projects: [...sources.projects, ...compiled] };
}

async function loadSources(context: Context): Promise<Input> {
  const workspace = await loadWorkspace(context);
  const builds = context.settings.skipsGenerated ? undefined : addGeneratedSources(workspace.projects, context);
  const generated = [...(builds?.values() ?? [])].flatMap((build) => build.generated);
  reportUnmatchedGlobs(workspace.unmatchedGlobs ?? [], generated, context);
  return { ...workspace, builds };
}

async function loadCompiled(files: string[], context: Context): Promise<Input> {
  if (files.length === 0) throw new UsageError('Nothing matches "assemblies".', "Run 'dotnet build' first.");
  const { loadBinaries } = await import("../binaries/load-binaries.ts");
  return { projects: loadBinaries(files, context), leftOut: [] };
}
