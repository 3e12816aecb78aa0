// Finds what there is to document at the path that the user gave.

import { dirname } from "node:path";
import { groupBy } from "../collections/group.ts";
import type { Settings } from "../config/settings.ts";
import { type Diagnostic, type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { listed } from "../diagnostics/words.ts";
import { condense } from "./condense.ts";
import type { Context } from "./context.ts";
import { hasExtension, nameWithoutExtension, relativeWithSlashes } from "./files/paths.ts";
import { type Selection, selectionOf } from "./files/selection.ts";
import { walk } from "./files/walk.ts";
import { candidateReader, extensionsWhere, inputKindOf } from "./inputs/kinds.ts";
import { looseProjects, notCompiledBy } from "./inputs/loose-files.ts";
import { type Sources, sortSources } from "./inputs/sources.ts";
import { cedeSharedScripts } from "./inputs/unity/shared-scripts.ts";
import { findUnmatchedGlobs } from "./inputs/unmatched-globs.ts";
import { reportEmptySubmodules, reportOtherLanguages, reportUnusedProperties } from "./inputs/unread.ts";
import { type Candidate, isAssemblyInfo, sourcesOf } from "./projects/candidate.ts";
import { type Choice, chooseProjects } from "./projects/choose-projects.ts";
import { findClients, projectsBeside } from "./projects/clients.ts";
import { linkProjects } from "./projects/link-projects.ts";
import { mergeVariants } from "./projects/merge-variants.ts";
import { addMetapackages } from "./projects/metapackages.ts";
import { publishedLibraries, reasonsToLeaveOut } from "./projects/purpose.ts";
import type { Project, Workspace } from "./workspace.ts";

export async function loadWorkspace(given: Context): Promise<Workspace> {
  const diagnostics: Diagnostic[] = [];
  try {
    return findProjects({ ...given, report: (diagnostic) => diagnostics.push(diagnostic) });
  } finally {
    for (const diagnostic of condense(diagnostics)) given.report(diagnostic);
  }
}

function findProjects(context: Context): Workspace {
  const { settings, reader, report } = context;
  const isFolder = reader.isFolder(settings.input);
  const top = isFolder ? settings.input : dirname(settings.input);
  const sought = extensionsWhere((kind) => kind.isSought);
  const files = isFolder ? walk(top, reader, report, sought) : filesNamedBy(settings.input, context);
  const selection = selectionOf(settings);
  reportOtherLanguages(files, top, selection, context);
  if (isFolder) reportEmptySubmodules(top, selection, context);

  const candidateAt = candidateReader(files, context);
  const projectFiles = files.filter((file) => inputKindOf(file)?.assemblyReader && !selection.excludes(file));
  const sources = sortSources(files, top, selection, projectFiles.length > 0, context);
  const candidates = [...projectFiles, ...sources.apps].map(candidateAt);

  // Sources that no project compiles can be the whole product, with a project only for their tests.
  const isLibrary = publishedLibraries(candidates).size > 0;
  const hasLooseProduct = !isLibrary && notCompiledBy(candidates, sources.loose).length > 0;
  const reasons = reasonsToLeaveOut(candidates, top, hasLooseProduct, reader);
  const choice = chooseProjects(candidates, reasons, selection, settings, report);
  const merged = mergeVariants(choice.documented, candidateAt);
  const projects = linkProjects(merged.documented, merged.candidateAt, report);
  for (const project of projects) keepSelectedFiles(project, selection);
  cedeSharedScripts(projects);
  addMetapackages(projects, candidates, choice.leftOut);

  // Beside a published library, they are scripts and leftovers.
  const loose = notCompiledBy(isLibrary ? choice.documented : candidates, sources.loose);
  const kept = isLibrary ? loose.filter(selection.names) : loose;
  projects.push(...looseProjects(kept, top, projects, context));
  if (projects.length === 0) throw nothingFound(files, candidates, settings, report);

  const unmatchedGlobs = findUnmatchedGlobs([...files, ...choice.documented.flatMap(sourcesOf)], context);
  reportUnusedProperties(candidates, context);
  const leftOut = [...choice.leftOut].map(([{ file }, reason]) => ({ file, reason }));
  const clients = findClients([...leftOut, ...projectsBeside(top, context)], sources.passedOver, candidateAt);
  return { projects, leftOut: describeLeftOut(choice, sources, projects, top), clients, unmatchedGlobs };
}

function filesNamedBy(input: string, context: Context): string[] {
  if (!context.reader.exists(input)) throw new UsageError(`'${input}' does not exist.`, "Check the path.");
  const files = inputKindOf(input)?.filesNamedBy?.(input, context);
  if (files) return files;
  const extensions = extensionsWhere((kind) => kind.filesNamedBy);
  throw new UsageError(`'${input}' is not C#.`, `Name a folder, or a ${listed(extensions, "or")} file.`);
}

function keepSelectedFiles(project: Project, selection: Selection): void {
  if (!project.isDocumented) return;
  project.targets = project.targets.map((target) => ({
    ...target,
    files: target.files.filter((file) => selection.takes(file, project.file)),
  }));
}

function describeLeftOut(choice: Choice, sources: Sources, projects: Project[], top: string): Workspace["leftOut"] {
  const read = new Set(projects.flatMap(({ targets }) => targets.flatMap(({ files }) => files)));
  const owned = choice.documented.flatMap(({ file }) => sources.byOwner.get(dirname(file)) ?? []);
  const unread = [
    ...sources.loose.map((file) => ({ file, reason: "in no documented project" })),
    ...[...new Set(owned)].map((file) => ({ file, reason: "not compiled by their project" })),
    ...sources.passedOver,
  ].filter(({ file }) => !read.has(file) && !isAssemblyInfo(file));

  const described = [...choice.leftOut].map(([{ file }, reason]) => ({ name: nameWithoutExtension(file), reason }));
  for (const [reason, group] of groupBy(unread, (each) => each.reason)) {
    const paths = group.map(({ file }) => relativeWithSlashes(top, file));
    const names = paths.length > 3 ? [`${paths.length} files such as ${paths[0]}`] : paths;
    described.push(...names.map((name) => ({ name, reason })));
  }
  return described;
}

function nothingFound(files: string[], candidates: Candidate[], settings: Settings, report: Report): UsageError {
  const { input, include, exclude } = settings;
  // Why a project has no sources is likely among these.
  for (const diagnostic of candidates.flatMap((candidate) => candidate.contents().diagnostics)) report(diagnostic);
  if (include.length + exclude.length > 0 && files.some((file) => hasExtension(file, ".cs", ".csproj"))) {
    return new UsageError(`No C# in '${input}' matches the globs.`, 'Check "include" and "exclude".');
  }
  return new UsageError(`No C# was found in '${input}'.`, "Name a folder, solution or project that has some.");
}
