// Lists the projects of a solution, or of a solution filter.

import { basename, dirname } from "node:path";
import type { Diagnostic, Place, Report } from "../../diagnostics/diagnostic.ts";
import { outsideRepository } from "../files/containment.ts";
import { hasExtension } from "../files/paths.ts";
import type { Reader } from "../files/reader.ts";
import { fieldOf, readJson, stringsOf, textFieldOf } from "../formats/json.ts";
import { descendantsOf, readXml } from "../formats/xml.ts";
import { workspaceRules } from "../rules.ts";

interface Entry {
  path: string;
  place: Place;
}

export function projectsOfSolution(file: string, reader: Reader, report: Report): string[] {
  const entries = hasExtension(file, ".slnx") ? xmlEntries(file, reader, report) : textEntries(file, reader, report);
  return projectsAt(entries, dirname(file), reader, report);
}

/** A filter's paths start from its solution's folder. */
export function projectsOfFilter(file: string, reader: Reader, report: Report): string[] {
  const { folder, paths } = readFilter(file, reader, report);
  const entries = paths.map((path) => ({ path, place: { file } }));
  return projectsAt(entries, folder, reader, report);
}

/** MSBuild's `SolutionDir`, if the input is a solution or a filter. */
export function solutionFolderOf(input: string, reader: Reader): string | undefined {
  if (hasExtension(input, ".slnf")) return readFilter(input, reader, () => {}).folder;
  return hasExtension(input, ".sln", ".slnx") ? dirname(input) : undefined;
}

function readFilter(file: string, reader: Reader, report: Report): { folder: string; paths: string[] } {
  const solution = fieldOf(readJson(file, reader, report), "solution");
  const path = textFieldOf(solution, "path");
  const folder = dirname(path ? reader.locate(dirname(file), path) : file);
  return { folder, paths: stringsOf(fieldOf(solution, "projects")) };
}

function projectsAt(entries: Entry[], folder: string, reader: Reader, report: Report): string[] {
  const projects = new Set<string>();
  for (const { path, place } of entries.filter((entry) => hasExtension(entry.path, ".csproj", ".vbproj", ".fsproj"))) {
    const project = reader.locate(folder, path);
    if (!reader.exists(project)) report(missingProject(project, place));
    else if (!reader.isReadable(project)) report(outsideRepository(project, place));
    else projects.add(project);
  }
  return [...projects].sort();
}

export function missingProject(project: string, place: Place): Diagnostic {
  return {
    rule: workspaceRules.missingProject,
    message: `The project '${basename(project)}' does not exist.`,
    remedy: "Correct its path, or check out the submodule that holds it.",
    place,
  };
}

function xmlEntries(file: string, reader: Reader, report: Report): Entry[] {
  const root = readXml(file, reader, report);
  const projects = root ? descendantsOf(root).filter(({ name }) => name === "Project") : [];
  return projects.map(({ attributes, place }) => ({ path: attributes.Path ?? "", place }));
}

function textEntries(file: string, reader: Reader, report: Report): Entry[] {
  const lines = reader.text(file, report)?.split("\n") ?? [];
  return lines.flatMap((line, index) => {
    const path = /^\s*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/.exec(line)?.[1];
    return path ? [{ path, place: { file, line: index + 1, column: 1 } }] : [];
  });
}
