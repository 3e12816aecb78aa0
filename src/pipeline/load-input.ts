// Finds what there is to document: projects, assemblies and packages. The code for the last two loads only if needed.
import type { Context } from "../workspace/context.ts";
import { isBinary } from "../workspace/inputs/binaries.ts";
import { loadWorkspace } from "../workspace/load-workspace.ts";
import type { Workspace } from "../workspace/workspace.ts";

export async function loadInput(context: Context): Promise<Workspace> {
  const { input } = context.settings;
  if (context.reader.isFolder(input) || !isBinary(input)) return loadWorkspace(context);
  const { loadBinaries } = await import("../binaries/load-binaries.ts");
  return { projects: loadBinaries([input], context), leftOut: [] };
}
