// Finds what there is to document at the path that the user gave.
import { basename, dirname } from "node:path";
import type { Settings } from "../config/settings.ts";
import { type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { type Candidate, defaultUsings } from "./candidate.ts";
import { createProjectReader } from "./csproj.ts";
import { linkProjects } from "./link-projects.ts";
import { groupByOwner } from "./owners.ts";
import { hasExtension, nameWithoutExtension, statOf } from "./paths.ts";
import { isPublishedLibrary, purposeOfLooseFile, reasonsToLeaveOut } from "./purpose.ts";
import { type Selection, selectionOf } from "./selection.ts";
import { projectsOfSolution } from "./solution.ts";
import { readUnityAssemblies } from "./unity.ts";
import { walk } from "./walk.ts";
import type { Project, Workspace } from "./workspace.ts";

export async function loadWorkspace(settings: Settings, report: Report): Promise<Workspace> {
  const isFolder = statOf(settings.input)?.isDirectory() ?? false;
  const top = isFolder ? settings.input : dirname(settings.input);
  const selection = selectionOf(settings);
  const files = isFolder ? walk(top, settings, report) : filesNamedBy(settings, report);
  const owners = files.filter((file) => hasExtension(file, ".csproj", ".asmdef", ".asmref"));
  const sources = groupByOwner(
    files.filter((file) => hasExtension(file, ".cs")),
    owners,
  );

  const reader = createProjectReader(settings, report);
  const known = new Map(readUnityAssemblies(files, settings, report).map((unity) => [unity.file, unity]));
  const candidateAt = (file: string): Candidate => {
    const candidate = known.get(file) ?? reader.read(file);
    known.set(file, candidate);
    return candidate;
  };

  const candidates = owners
    .filter((file) => !hasExtension(file, ".asmref") && !selection.excludes(file))
    .map(candidateAt);
  const reasons = reasonsToLeaveOut(candidates, top);
  const documented = candidates.filter((candidate) => !reasons.has(candidate) || selection.names(candidate.file));
  const projects = linkProjects(documented, candidateAt, settings, report);
  const isBesideLibrary = documented.some(({ traits }) => isPublishedLibrary(traits));
  const loose = (sources.get(undefined) ?? []).filter(
    (file) => selection.names(file) || !(isBesideLibrary || purposeOfLooseFile(file, top)),
  );
  projects.push(looseProject(isFolder ? basename(top) : nameWithoutExtension(settings.input), top, loose, settings));
  for (const project of projects) select(project, selection, settings);

  if (!projects.some((project) => project.isDocumented)) {
    throw new UsageError(
      `No C# was found in '${settings.input}'.`,
      "Name a folder, solution or project that has some.",
    );
  }
  const leftOut = [...reasons].filter(([candidate]) => !documented.includes(candidate));
  return {
    projects: projects.filter((project) => project.file || project.isDocumented),
    leftOut: leftOut.map(([{ file }, reason]) => ({ name: nameWithoutExtension(file), reason })),
    projectFiles: reader.filesRead(),
  };
}

function filesNamedBy(settings: Settings, report: Report): string[] {
  const { input } = settings;
  if (!statOf(input)) throw new UsageError(`'${input}' does not exist.`, "Check the path.");
  if (hasExtension(input, ".sln", ".slnx")) return projectsOfSolution(input, settings, report);
  if (hasExtension(input, ".csproj", ".cs")) return [input];
  throw new UsageError(`'${input}' is not C#.`, "Name a folder, or a .sln, .slnx, .csproj or .cs file.");
}

function looseProject(assemblyName: string, folder: string, files: string[], settings: Settings): Project {
  return {
    assemblyName,
    folder,
    isDocumented: true,
    targets: [{ files, defines: settings.define, usings: defaultUsings }],
    references: [],
    assemblyFiles: [],
    missingReferences: [],
    internalsVisibleTo: [],
  };
}

function select(project: Project, selection: Selection, settings: Settings): void {
  if (!project.isDocumented) return;
  const isWhole = settings.include.length === 0 || (project.file !== undefined && selection.includes(project.file));
  for (const target of project.targets) {
    target.files = target.files.filter((file) => (isWhole || selection.includes(file)) && !selection.excludes(file));
  }
  project.isDocumented = project.targets.some((target) => target.files.length > 0);
}
