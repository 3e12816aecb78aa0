// Binds samples and tests on top of the documented program.

import { bindDependents } from "../binder/bodies/dependents.ts";
import { createFileBinder } from "../binder/bodies/files.ts";
import { createFragmentBinder } from "../binder/bodies/fragments.ts";
import type { Sources } from "../binder/sources.ts";
import { once } from "../caching/memoize.ts";
import type { ClientFile, ClientKind } from "../model/clients.ts";
import { createLibraries } from "../platform/load-library.ts";
import type { ParsedProject } from "../syntax/declarations.ts";
import { createParseCache, parseWorkspace } from "../syntax/parse-workspace.ts";
import type { Context } from "../workspace/context.ts";
import { DEFAULT_USINGS } from "../workspace/projects/candidate.ts";
import type { Client, Project } from "../workspace/workspace.ts";
import type { Cache } from "./cache.ts";
import { declareTheSame } from "./same-declarations.ts";

function ignore(): void {}

/** `wanted` has the files to bind. A watch binds one again only if its text has changed, or any declaration has. */
export async function bindClients(
  clients: readonly Client[],
  wanted: ReadonlyMap<string, ClientKind>,
  program: Sources,
  { reader }: Context,
  cache: Cache | undefined,
): Promise<ClientFile[]> {
  const kept = cache?.clients;
  const parses = kept?.parses ?? createParseCache();
  const projects = projectsOf(clients, program);
  const parsed = await parseWorkspace({ projects, leftOut: [] }, reader, ignore, { cache: cache && parses });
  const declared = [...(cache?.bound?.parsed ?? []), ...parsed].flatMap(({ files }) => files);
  const known = kept && declareTheSame(kept.declared, declared) ? kept.files : undefined;

  const loose = new Set(clients.filter(({ link }) => !link).map(({ file }) => file));
  const bindFragment = once(() => createFragmentBinder(program));
  const fileBinder = once(() => {
    const { compilations } = bindOnTop(parsed, program, createLibraries(reader, ignore));
    return createFileBinder(compilations, (path) => reader.text(path, ignore));
  });

  const files = new Map<string, ClientFile>();
  for (const [path, kind] of wanted) {
    const text = reader.text(path, ignore);
    if (text === undefined) continue;
    const bind = () => (loose.has(path) ? bindFragment()(text, DEFAULT_USINGS) : fileBinder().bindFile(path));
    const bound = known?.get(path)?.text === text ? known.get(path) : bind();
    if (bound) files.set(path, { ...bound, path, kind });
  }
  if (cache) cache.clients = { parses, declared, files };
  return [...files.values()];
}

/** The clients' projects and those that they reference, each once, less those that the program has. */
function projectsOf(clients: readonly Client[], program: Sources): Project[] {
  const bound = new Set(program.compilations.map(({ assembly }) => assembly.file));
  const byFile = new Map<string | undefined, Project>();
  for (const project of clients.flatMap(({ link }) => link?.() ?? [])) {
    if (byFile.has(project.file)) continue;
    const references = project.references.flatMap(({ file }) => byFile.get(file) ?? []);
    byFile.set(project.file, { ...project, isDocumented: false, references });
  }
  return [...byFile.values()].filter(({ file }) => !bound.has(file));
}

/** Many samples take the library from its package, as a user would. Those see every documented project. */
function bindOnTop(parsed: ParsedProject[], program: Sources, libraryOf: ReturnType<typeof createLibraries>): Sources {
  const documented = program.compilations.filter(({ assembly }) => assembly.origin === "source");
  return bindDependents(program, parsed, libraryOf, ({ references }) => {
    const own = program.compilations.filter(({ assembly }) => references.some(({ file }) => file === assembly.file));
    return own.length > 0 ? own : documented;
  });
}
