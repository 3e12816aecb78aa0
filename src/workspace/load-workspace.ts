// Finds what there is to document at the path that the user gave.

import { dirname } from "node:path";
import type { Settings } from "../config/settings.ts";
import { type Report, UsageError } from "../diagnostics/diagnostic.ts";
import type { Context } from "./context.ts";
import { hasExtension, nameWithoutExtension, relativeWithSlashes } from "./files/paths.ts";
import { type Selection, selectionOf } from "./files/selection.ts";
import { walk } from "./files/walk.ts";
import { candidateReader, extensionsWhere, inputKindOf } from "./inputs/kinds.ts";
import { looseProject, notCompiledBy } from "./inputs/loose-files.ts";
import { cedeSharedScripts } from "./inputs/unity.ts";
import { reportUnmatchedGlobs } from "./inputs/unmatched-globs.ts";
import type { Candidate } from "./projects/candidate.ts";
import { type Choice, chooseProjects, sourcesOf } from "./projects/choose-projects.ts";
import { linkProjects } from "./projects/link-projects.ts";
import { groupByOwner } from "./projects/owners.ts";
import { isPublishedLibrary, purposeOfLooseFile, reasonsToLeaveOut } from "./projects/purpose.ts";
import { workspaceRules } from "./rules.ts";
import type { Project, Workspace } from "./workspace.ts";

export async function loadWorkspace(given: Context): Promise<Workspace> {
  const context = { ...given, report: onceForAllProjects(given.report) };
  const { settings, reader, report } = context;
  const isFolder = reader.isFolder(settings.input);
  const top = isFolder ? settings.input : dirname(settings.input);
  const sought = extensionsWhere((kind) => kind.isSought);
  const files = isFolder ? walk(top, reader, report, sought) : filesNamedBy(settings.input, context);
  const selection = selectionOf(settings);

  const candidateAt = candidateReader(files, context);
  const projectFiles = files.filter((file) => inputKindOf(file)?.assemblyReader);
  const candidates = projectFiles.filter((file) => !selection.excludes(file)).map(candidateAt);
  const outside = sourcesOutsideProjects(files, top, selection, candidates.length > 0);

  // Sources that no project compiles can be the whole product, with a project only for their tests.
  const isLibrary = candidates.some(({ traits }) => isPublishedLibrary(traits));
  const hasLooseProduct = !isLibrary && notCompiledBy(candidates, outside).length > 0;
  const reasons = reasonsToLeaveOut(candidates, top, hasLooseProduct, reader);
  const choice = chooseProjects(candidates, reasons, selection, settings, report);
  const projects = linkProjects(choice.documented, candidateAt, report);
  for (const project of projects) keepSelectedFiles(project, selection);
  cedeSharedScripts(projects);

  // Beside a published library, they are scripts and leftovers.
  const loose = notCompiledBy(isLibrary ? choice.documented : candidates, outside);
  const kept = isLibrary ? loose.filter(selection.names) : loose;
  if (kept.length > 0) projects.push(looseProject(kept, top, projects, context));
  if (projects.length === 0) throw nothingFound(files, candidates, settings, report);

  const strays = isLibrary ? loose.filter((file) => !selection.names(file)) : [];
  reportUnmatchedGlobs([...files, ...choice.documented.flatMap(sourcesOf)], context);
  return { projects, leftOut: describeLeftOut(choice, strays, top) };
}

/** Projects and their frameworks share files, and with them their faults. An unknown SDK is named once in all. */
function onceForAllProjects(report: Report): Report {
  const seen = new Set<string>();
  return (diagnostic) => {
    const { rule, message, place } = diagnostic;
    const key = JSON.stringify([message, rule === workspaceRules.unknownSdk ? undefined : place]);
    if (!seen.has(key)) report(diagnostic);
    seen.add(key);
  };
}

function filesNamedBy(input: string, context: Context): string[] {
  if (!context.reader.exists(input)) throw new UsageError(`'${input}' does not exist.`, "Check the path.");
  const files = inputKindOf(input)?.filesNamedBy?.(input, context);
  if (files) return files;
  const extensions = extensionsWhere((kind) => kind.filesNamedBy);
  const choices = `${extensions.slice(0, -1).join(", ")} or ${extensions.at(-1)}`;
  throw new UsageError(`'${input}' is not C#.`, `Name a folder, or a ${choices} file.`);
}

/** Those in folders of tests or samples count only if they are named, or if there is nothing else. */
function sourcesOutsideProjects(files: string[], top: string, selection: Selection, hasProjects: boolean): string[] {
  const owners = files.filter((file) => inputKindOf(file)?.ownsFolder);
  const sources = files.filter((file) => hasExtension(file, ".cs") && selection.takes(file));
  const outside = groupByOwner(sources, owners).get(undefined) ?? [];
  const product = outside.filter((file) => selection.names(file) || !purposeOfLooseFile(file, top));
  return hasProjects || product.length > 0 ? product : outside;
}

function keepSelectedFiles(project: Project, selection: Selection): void {
  if (!project.isDocumented) return;
  project.targets = project.targets.map((target) => ({
    ...target,
    files: target.files.filter((file) => selection.takes(file, project.file)),
  }));
}

function describeLeftOut({ leftOut }: Choice, strays: string[], top: string): Workspace["leftOut"] {
  const described = [...leftOut].map(([{ file }, reason]) => ({ name: nameWithoutExtension(file), reason }));
  const names = strays.length > 3 ? [`${strays.length} files`] : strays.map((file) => relativeWithSlashes(top, file));
  return [...described, ...names.map((name) => ({ name, reason: "in no documented project" }))];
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
