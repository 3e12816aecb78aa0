// Reads .csproj files as they are written. A project owns the sources under its folder.
import { dirname } from "node:path";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { type Candidate, defaultUsings } from "./candidate.ts";
import { groupByOwner } from "./owners.ts";
import { hasExtension, nameWithoutExtension, resolveWritten, statOf } from "./paths.ts";
import { walk } from "./walk.ts";
import { descendantsOf, readXml } from "./xml.ts";

export interface ProjectReader {
  read(file: string): Candidate;
  /** Every file that the projects read so far depend on, other than sources. */
  filesRead(): string[];
}

export function createProjectReader(settings: Settings, report: Report): ProjectReader {
  const filesRead: string[] = [];
  return {
    read(file) {
      filesRead.push(file);
      return readProject(file, settings, report);
    },
    filesRead: () => filesRead,
  };
}

function readProject(file: string, settings: Settings, report: Report): Candidate {
  const root = readXml(file, settings, report);
  const elements = root ? descendantsOf(root) : [];
  const property = (name: string) => elements.find((element) => element.name === name)?.text.trim() ?? "";
  const items = (type: string) => elements.flatMap((item) => (item.name === type && item.attributes.Include) || []);
  const packages = items("PackageReference");
  const describesPackage = elements.some(({ name }) => /^Package(Id|Tags|License\w+)$/.test(name));
  return {
    assemblyName: /^[\w.-]+$/.exec(property("AssemblyName"))?.[0] ?? nameWithoutExtension(file),
    file,
    traits: {
      isTest: property("IsTestProject") === "true" || packages.includes("Microsoft.NET.Test.Sdk"),
      isExecutable: /exe$/i.test(property("OutputType")),
      isPackage: /^false$/i.test(property("IsPackable")) ? false : describesPackage || undefined,
    },
    contents: () => ({
      targets: [{ files: sourcesOf(file, settings), defines: settings.define, usings: defaultUsings }],
      references: items("ProjectReference")
        .map((path) => resolveWritten(dirname(file), path))
        .filter((path) => hasExtension(path, ".csproj") && statOf(path)),
      assemblyFiles: [],
      missingReferences: packages,
      internalsVisibleTo: items("InternalsVisibleTo"),
    }),
  };
}

function sourcesOf(project: string, settings: Settings): string[] {
  const files = walk(dirname(project), settings, () => {});
  const sources = files.filter((file) => hasExtension(file, ".cs"));
  const projects = files.filter((file) => hasExtension(file, ".csproj"));
  return groupByOwner(sources, projects).get(dirname(project)) ?? [];
}
