// Reads and parses every file of a workspace.

import { memoizeWeakly } from "../caching/memoize.ts";
import { compareOrdinal } from "../collections/compare.ts";
import { addToGroup } from "../collections/group.ts";
import { withoutRepeats } from "../diagnostics/collect.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Project, Target, Workspace } from "../workspace/workspace.ts";
import type { ParsedFile, ParsedProject, UsingSyntax } from "./declarations.ts";
import { loadGrammar } from "./grammar/grammar.ts";
import { parseFile } from "./parse-file.ts";
import { type Parser, parsersOf } from "./parsers.ts";

/** Lets a later call give the very same `ParsedFile` for a file whose text and symbols have not changed. */
export interface ParseCache {
  /** If set, these are the only paths that may have changed since the last call, and no other is read again. */
  changed?: ReadonlySet<string>;
  entries: Map<string, CacheEntry>;
}

interface CacheEntry {
  text: string | undefined;
  /** What reading the text reported. */
  diagnostics: Diagnostic[];
  targets: Target[];
  parserKey: string;
  file: ParsedFile | undefined;
}

const filesOf = memoizeWeakly(targetsByFile);

export function createParseCache(): ParseCache {
  return { entries: new Map() };
}

export interface ParseOptions {
  cache?: ParseCache;
  onProgress?: (done: number, total: number) => void;
}

export async function parseWorkspace(
  workspace: Workspace,
  reader: Reader,
  report: Report,
  { cache, onProgress }: ParseOptions = {},
): Promise<ParsedProject[]> {
  const all = workspace.projects.flatMap(filesOf);
  await loadGrammar();
  // A file may be read for several targets and projects, with the same fault in each.
  const reportOnce = withoutRepeats(report);
  const entries = new Map<string, CacheEntry>();
  let done = 0;

  function parseProject(project: Project): ParsedProject {
    const files: ParsedFile[] = [];
    const parserOf = parsersOf(project, reader, reportOnce);
    for (const [path, targets] of filesOf(project)) {
      const key = `${project.file ?? project.folder}\0${path}`;
      const entry = load(path, targets, parserOf(path, targets), reader, cache?.entries.get(key), cache?.changed);
      if (cache) entries.set(key, entry);
      entry.diagnostics.forEach(reportOnce);
      for (const { unit } of entry.file?.variants ?? []) unit.diagnostics.forEach(reportOnce);
      if (entry.file) files.push(entry.file);
      onProgress?.(++done, all.length);
    }
    return { project, files, usings: project.targets.map((target) => parseUsings(project, target, reportOnce)) };
  }

  const projects = workspace.projects.map(parseProject);
  if (cache) cache.entries = entries;
  return projects;
}

/** Sorted by path. */
function targetsByFile(project: Project): [string, Target[]][] {
  const byFile = new Map<string, Target[]>();
  for (const target of project.targets) {
    for (const path of target.files) addToGroup(byFile, path, target);
  }
  return [...byFile].sort(([a], [b]) => compareOrdinal(a, b));
}

function load(
  path: string,
  targets: Target[],
  { key: parserKey, parse }: Parser,
  reader: Reader,
  known: CacheEntry | undefined,
  changed: ReadonlySet<string> | undefined,
): CacheEntry {
  const { text, diagnostics } = known && changed && !changed.has(path) ? known : read(path, reader);
  if (text === undefined) return { text, diagnostics, targets, parserKey, file: undefined };
  const kept = known?.text === text && known.parserKey === parserKey ? retarget(known, targets) : undefined;
  return { text, diagnostics, targets, parserKey, file: kept ?? parse(text) };
}

function read(path: string, reader: Reader): Pick<CacheEntry, "text" | "diagnostics"> {
  const diagnostics: Diagnostic[] = [];
  const text = reader.text(path, (diagnostic) => diagnostics.push(diagnostic));
  return { text, diagnostics };
}

/** A workspace that was loaded again has new targets. The file's declarations stand if their symbols are the same. */
function retarget({ file, targets: old }: CacheEntry, targets: Target[]): ParsedFile | undefined {
  if (!file || old.length !== targets.length) return undefined;
  if (targets.every((target, index) => target === old[index])) return file;
  if (targets.some((target, index) => target.defines.join() !== old[index]?.defines.join())) return undefined;
  const variants = file.variants.map((variant) => ({
    targets: variant.targets.flatMap((target) => targets[old.indexOf(target)] ?? []),
    unit: variant.unit,
  }));
  return { path: file.path, variants };
}

function parseUsings(project: Project, target: Target, report: Report): UsingSyntax[] {
  const file = project.file ?? project.folder;
  return target.usings.flatMap((written) => {
    const unit = parseFile(file, `global using ${written};`, [target]).variants[0]?.unit;
    for (const { rule } of unit?.diagnostics ?? []) {
      const message = `The project's using '${written}' is not valid C#, so it was left out.`;
      report({ rule, message, remedy: "Correct the Using item.", place: { file } });
    }
    return unit?.usings ?? [];
  });
}
