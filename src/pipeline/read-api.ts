// The first half of the pipeline, from a path to the API, which every command shares.

import { noteMissingDependencies } from "../binaries/dependency-note.ts";
import { noteBuilds } from "../binaries/generated/notes.ts";
import { once } from "../caching/memoize.ts";
import { createComments } from "../comments/comments.ts";
import type { Api } from "../model/api.ts";
import { visibleTo } from "../model/visibility.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { bindingOf, type Cache, parsedOf, workspaceOf } from "./cache.ts";
import { clientsOf } from "./clients.ts";
import { filtersOf, withOverwrites } from "./docfx.ts";
import type { Run } from "./run.ts";
import { reportUnreadCode } from "./unread-code.ts";

export async function readApi(run: Run, cache?: Cache): Promise<{ api: Api; workspace: Workspace }> {
  const { settings, stage } = run;
  const workspace = await stage("projects", () =>
    settings.api ? workspaceOf(run, cache) : { projects: [], leftOut: [] },
  );
  const parsed = await stage("parse", (onProgress) => parsedOf(workspace, run, onProgress, cache));
  reportUnreadCode(parsed, run);
  const binding = await stage("bind", () => bindingOf(parsed, run, cache));
  const comments = await stage("comments", () => createComments(binding, run));
  // DocFX's filters are read from a file, which may have changed.
  const shownMembers = settings.docfx ? undefined : cache?.shownMembers;
  const shows = visibleTo(settings.access, await filtersOf(binding.program, run), shownMembers);
  const bodies = once(async () => (await import("./bodies.ts")).createBodies(binding.sources, run));
  const clients = clientsOf(workspace, binding.sources, run, cache);
  const { program, find } = binding;
  const api = { ...program, ...comments, find, access: settings.access, shows, bodies, clients };
  if (workspace.builds) noteBuilds(workspace.projects, workspace.builds, api, run);
  noteMissingDependencies(workspace.projects, api, run.report);
  return { workspace, api: await withOverwrites(api, run) };
}
