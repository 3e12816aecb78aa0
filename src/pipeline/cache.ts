// What one run keeps for the next, and the stages that use it. Without a cache, each does all of its work.
import { isDeepStrictEqual } from "node:util";
import { bind } from "../binder/bind.ts";
import type { Binding } from "../binder/binding.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Side } from "../diff/version.ts";
import type { GuideCache } from "../markdown/parse-guide.ts";
import { createLibraries } from "../platform/load-library.ts";
import type { ParsedProject } from "../syntax/declarations.ts";
import { createParseCache, type ParseCache } from "../syntax/parse-workspace.ts";
import { loadWorkspace } from "../workspace/load-workspace.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { applyMoves, findMoves, movedDiagnostic } from "./moves.ts";
import type { Run } from "./run.ts";

/** It holds for as long as the settings stay the same. Its owner says what has changed on disk. */
export interface Cache {
  projects?: { workspace: Workspace; diagnostics: Diagnostic[]; isStale: boolean };
  parses: ParseCache;
  bound?: { binding: Binding; parsed: ParsedProject[]; log: Log };
  /** The commit that `since` named. */
  past?: { commit: string; side: Side; diagnostics: Diagnostic[] };
  guides: GuideCache;
  /** What the last run's guides read, copied or looked for. */
  guideFiles: readonly string[];
}

/** A binding goes on reporting as it opens assemblies, to whichever run is using it. */
interface Log {
  diagnostics: Diagnostic[];
  report: Report;
}

export function createCache(): Cache {
  return { parses: createParseCache(), guides: new Map(), guideFiles: [] };
}

export async function workspaceOf({ settings, report }: Run, cache?: Cache): Promise<Workspace> {
  if (!cache) return loadWorkspace(settings, report);
  const kept = cache.projects;
  if (kept && !kept.isStale) {
    for (const diagnostic of kept.diagnostics) report(diagnostic);
    return kept.workspace;
  }
  const log: Log = { diagnostics: [], report };
  const loaded = await loadWorkspace(settings, reportTo(log));
  // The binding is tied to these very objects.
  const workspace = kept && isDeepStrictEqual(kept.workspace, loaded) ? kept.workspace : loaded;
  cache.projects = { workspace, diagnostics: log.diagnostics, isStale: false };
  return workspace;
}

export function bindingOf(parsed: ParsedProject[], report: Report, cache?: Cache): Binding {
  const kept = cache?.bound;
  const moves = kept && findMoves(kept.parsed, parsed);
  if (kept && moves) {
    applyMoves(kept.binding.program, moves);
    kept.parsed = parsed;
    kept.log.report = report;
    kept.log.diagnostics = kept.log.diagnostics.map((diagnostic) => movedDiagnostic(diagnostic, moves));
    for (const diagnostic of kept.log.diagnostics) report(diagnostic);
    return kept.binding;
  }
  const log: Log = { diagnostics: [], report };
  const binding = bind(parsed, createLibraries(reportTo(log)), reportTo(log));
  if (cache) cache.bound = { binding, parsed, log };
  return binding;
}

function reportTo(log: Log): Report {
  return (diagnostic) => {
    log.diagnostics.push(diagnostic);
    log.report(diagnostic);
  };
}
