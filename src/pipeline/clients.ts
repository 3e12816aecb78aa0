// Connects a run to the repository's samples and tests.

import { dirname } from "node:path";
import type { Sources } from "../binder/sources.ts";
import type { ClientKind, Clients } from "../model/clients.ts";
import type { Context } from "../workspace/context.ts";
import { selectionOf } from "../workspace/files/selection.ts";
import { walk } from "../workspace/files/walk.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Cache } from "./cache.ts";

export function clientsOf(workspace: Workspace, program: Sources, context: Context, cache?: Cache): Clients {
  const { settings, reader } = context;
  const { clients = [], projects } = workspace;

  // A project may compile files from elsewhere, or ones that git ignores. Neither is its own to publish.
  function pathsOf(kind: ClientKind): string[] {
    const found = clients
      .filter((client) => client.kind === kind)
      .flatMap(({ file, link }) => (link ? walk(dirname(file), reader, () => {}, [".cs"]) : file));
    if (found.length === 0) return [];
    const { excludes } = selectionOf(settings);
    const documented = projects.filter((project) => project.isDocumented).flatMap(({ targets }) => targets);
    const library = new Set(documented.flatMap(({ files }) => files));
    return [...new Set(found)].filter((file) => !excludes(file) && !library.has(file));
  }

  async function bind(kinds: readonly ClientKind[]) {
    const wanted = new Map(kinds.flatMap((kind) => pathsOf(kind).map((path) => [path, kind] as const)));
    if (wanted.size === 0) return [];
    const { bindClients } = await import("./bind-clients.ts");
    const chosen = clients.filter(({ kind }) => kinds.includes(kind));
    return bindClients(chosen, wanted, program, context, cache);
  }
  return { pathsOf, bind };
}
