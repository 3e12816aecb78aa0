// The first half of the pipeline, from a path to the API, which every command shares.
import { bind } from "../binder/bind.ts";
import { createComments } from "../comments/comments.ts";
import type { Api } from "../model/api.ts";
import { visibleTo } from "../model/visibility.ts";
import { createLibraries } from "../platform/load-library.ts";
import { parseWorkspace } from "../syntax/parse-workspace.ts";
import { loadWorkspace } from "../workspace/load-workspace.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { filtersOf, withOverwrites } from "./docfx-stages.ts";
import type { Run } from "./run.ts";

export async function readApi(run: Run): Promise<{ api: Api; workspace: Workspace }> {
  const { settings, report, stage } = run;
  const workspace = await stage("projects", () => loadWorkspace(settings, report));
  const parsed = await stage("parse", () => parseWorkspace(workspace, settings, report));
  const binding = await stage("bind", () => bind(parsed, createLibraries(report), report));
  const comments = await stage("comments", () => createComments(binding, settings, report));
  const shows = visibleTo(settings.access, await filtersOf(binding.program, run));
  const api = { ...binding.program, ...comments, find: binding.find, access: settings.access, shows };
  return { workspace, api: await withOverwrites(api, run) };
}
