// Lists the C# projects of a .sln or .slnx file.
import { basename, dirname } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Place, Report } from "../../diagnostics/diagnostic.ts";
import { exists, isReadable, outsideRepository } from "../files/containment.ts";
import { hasExtension, resolveWritten } from "../files/paths.ts";
import { readText } from "../files/read-text.ts";
import { descendantsOf, readXml } from "../formats/xml.ts";
import { workspaceRules } from "../rules.ts";

interface Entry {
  path: string;
  place: Place;
}

export function projectsOfSolution(file: string, settings: Settings, report: Report): string[] {
  const entries = hasExtension(file, ".slnx")
    ? xmlEntries(file, settings, report)
    : textEntries(file, settings, report);
  const projects = new Set<string>();
  for (const { path, place } of entries.filter((entry) => hasExtension(entry.path, ".csproj"))) {
    const project = resolveWritten(dirname(file), path);
    if (!exists(project, settings)) report(missingProject(project, place));
    else if (!isReadable(project, settings)) report(outsideRepository(project, place));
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

function xmlEntries(file: string, settings: Settings, report: Report): Entry[] {
  const root = readXml(file, settings, report);
  const projects = root ? descendantsOf(root).filter(({ name }) => name === "Project") : [];
  return projects.map(({ attributes, place }) => ({ path: attributes.Path ?? "", place }));
}

function textEntries(file: string, settings: Settings, report: Report): Entry[] {
  const lines = readText(file, settings, report)?.split("\n") ?? [];
  return lines.flatMap((line, index) => {
    const path = /^\s*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/.exec(line)?.[1];
    return path ? [{ path, place: { file, line: index + 1, column: 1 } }] : [];
  });
}
