// What one run keeps for the next, and the stages that use it. Without a cache, each does all of its work.

import { type Bound, bind } from "../binder/bind.ts";
import { type Rebound, rebind } from "../binder/rebind/rebind.ts";
import { binderRules } from "../binder/rules.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Side } from "../diff/version.ts";
import type { GuideCache } from "../markdown/guides/parse-guide.ts";
import type { ClientFile } from "../model/clients.ts";
import type { MemberSymbol } from "../model/symbols.ts";
import type { Findings } from "../model/uses.ts";
import { createLibraries } from "../platform/load-library.ts";
import type { ParsedFile, ParsedProject } from "../syntax/declarations.ts";
import { createParseCache, type ParseCache, type ParseOptions, parseWorkspace } from "../syntax/parse-workspace.ts";
import type { Context } from "../workspace/context.ts";
import { ReadRecord } from "../workspace/files/record.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Input, loadInput } from "./load-input.ts";

/** It holds for as long as the settings stay the same. Its owner says what has changed on disk. */
export interface Cache {
  projects?: { workspace: Input; diagnostics: Diagnostic[]; isStale: boolean };
  parses: ParseCache;
  bound?: KeptBinding;
  /** The bound samples and tests by path, and the declarations of theirs and of the API that they were bound with. */
  clients?: { parses: ParseCache; declared: ParsedFile[]; files: Map<string, ClientFile> };
  /** The same for the guides' blocks, by their code. `namespaces` are those that a block is taken to import. */
  blocks?: { declared: ParsedFile[]; namespaces: string; findings: Map<string, Findings> };
  /** What `Api.shows` has said of each. */
  shownMembers: WeakMap<MemberSymbol, boolean>;
  /** The commit that `since` named. */
  past?: { commit: string; side: Side; diagnostics: Diagnostic[] };
  guides: GuideCache;
  /** What the projects, the parses and the binding were made from, which later runs do not read again. */
  records: Record<"projects" | "sources" | "assemblies", ReadRecord>;
}

interface KeptBinding extends Rebound {
  parsed: ParsedProject[];
  log: Log;
}

/** A binding goes on reporting as it opens assemblies, to whichever run is using it. */
interface Log {
  diagnostics: Diagnostic[];
  report: Report;
}

export function createCache(): Cache {
  const records = { projects: new ReadRecord(), sources: new ReadRecord(), assemblies: new ReadRecord() };
  return { parses: createParseCache(), shownMembers: new WeakMap(), guides: new Map(), records };
}

export async function workspaceOf(context: Context, cache?: Cache): Promise<Input> {
  if (!cache) return loadInput(context);
  const { settings, report } = context;
  const kept = cache.projects;
  if (kept && !kept.isStale) {
    for (const diagnostic of kept.diagnostics) report(diagnostic);
    return kept.workspace;
  }
  const log: Log = { diagnostics: [], report };
  const reader = context.reader.fork();
  cache.records.projects = reader.record;
  cache.clients = undefined;
  const workspace = await loadInput({ settings, reader, report: reportTo(log) });
  cache.projects = { workspace, diagnostics: log.diagnostics, isStale: false };
  return workspace;
}

export function parsedOf(
  workspace: Workspace,
  { reader, report }: Context,
  onProgress: ParseOptions["onProgress"],
  cache?: Cache,
): Promise<ParsedProject[]> {
  if (!cache) return parseWorkspace(workspace, reader, report, { onProgress });
  // Unless every file is read again, the record must keep those that are not.
  if (!cache.parses.changed) cache.records.sources = new ReadRecord();
  return parseWorkspace(workspace, reader.fork(cache.records.sources), report, { cache: cache.parses, onProgress });
}

export function bindingOf(parsed: ParsedProject[], context: Context, cache?: Cache): Bound {
  const { reader, report } = context;
  if (!cache) return bind(parsed, createLibraries(reader, report), report);
  const kept = cache.bound;
  // Binding again uses it up, whatever comes of that.
  cache.bound = undefined;
  cache.bound = (kept && boundAgain(kept, parsed, report)) ?? boundWhole(parsed, context, cache);
  return cache.bound.binding;
}

/** A run changes the symbols of the one before it. If `work` fails, that one gets them back, and can still be read. */
export async function orUndone<Result>(cache: Cache, work: () => Promise<Result>): Promise<Result> {
  try {
    const result = await work();
    if (cache.bound) cache.bound.undo = undefined;
    return result;
  } catch (error) {
    if (cache.bound?.undo) {
      cache.bound.undo();
      cache.bound = undefined;
    }
    throw error;
  }
}

function boundWhole(parsed: ParsedProject[], context: Context, cache: Cache): KeptBinding {
  const log: Log = { diagnostics: [], report: context.report };
  const reader = context.reader.fork();
  cache.records.assemblies = reader.record;
  cache.blocks = undefined;
  cache.clients = undefined;
  return { binding: bind(parsed, createLibraries(reader, reportTo(log)), reportTo(log)), parsed, log };
}

function boundAgain(kept: KeptBinding, parsed: ParsedProject[], report: Report): KeptBinding | undefined {
  const { log } = kept;
  // Nothing is passed on until it is known to hold. The duplicates are all reported anew.
  log.report = () => {};
  log.diagnostics = log.diagnostics.filter(({ rule }) => rule !== binderRules.duplicateDeclaration);
  const rebound = rebind(kept.binding, kept.parsed, parsed);
  if (!rebound) return undefined;
  log.report = report;
  for (const diagnostic of log.diagnostics) report(diagnostic);
  return { ...rebound, parsed, log };
}

function reportTo(log: Log): Report {
  return (diagnostic) => {
    log.diagnostics.push(diagnostic);
    log.report(diagnostic);
  };
}
