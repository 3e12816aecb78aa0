// Reads Unity's assembly definitions. An .asmdef owns the scripts under it; an .asmref adds its own to one.

import { dirname } from "node:path";
import type { Context } from "../context.ts";
import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import { fieldOf, readJson, stringsOf } from "../formats/json.ts";
import type { Candidate } from "../projects/candidate.ts";
import { addReference } from "../projects/link-projects.ts";
import { groupByOwner } from "../projects/owners.ts";
import type { Project } from "../workspace.ts";
import { unitySymbols } from "./unity-symbols.ts";

interface Definition {
  file: string;
  name: string;
  json: unknown;
  scripts: string[];
}

/** `files` holds the definitions and the scripts. */
export function readUnityAssemblies(
  files: readonly string[],
  context: Context,
): (file: string) => Candidate | undefined {
  const { reader, report } = context;
  const owners = files.filter((file) => hasExtension(file, ".asmdef", ".asmref"));
  if (owners.length === 0) return () => undefined;
  const scripts = groupByOwner(
    files.filter((file) => hasExtension(file, ".cs")),
    owners,
  );
  const definitions: Definition[] = [];
  const byReference = new Map<string, Definition>();

  for (const file of owners.filter((owner) => hasExtension(owner, ".asmdef"))) {
    const json = readJson(file, reader, report);
    const name = stringsOf(fieldOf(json, "name"))[0] || nameWithoutExtension(file);
    const definition = { file, name, json, scripts: scripts.get(dirname(file)) ?? [] };
    definitions.push(definition);
    byReference.set(name, definition);
    const guid = /^guid: (\w+)/m.exec(reader.text(`${file}.meta`, () => {}) ?? "")?.[1];
    if (guid) byReference.set(`GUID:${guid}`, definition);
  }
  for (const file of owners.filter((owner) => hasExtension(owner, ".asmref"))) {
    const definition = byReference.get(stringsOf(fieldOf(readJson(file, reader, report), "reference"))[0] ?? "");
    if (definition) definition.scripts = definition.scripts.concat(scripts.get(dirname(file)) ?? []).sort();
  }
  const byFile = new Map(definitions.map((each) => [each.file, toCandidate(each, byReference, context)]));
  return (file) => byFile.get(file);
}

/** A library for both Unity and .NET has a .csproj over the same scripts, which are documented there alone. */
export function cedeSharedScripts(projects: Project[]): void {
  const documented = projects.filter((project) => project.isDocumented);
  const assemblies = documented.filter(isUnity);
  if (assemblies.length === 0) return;
  // A project comes after those that it references.
  projects.sort((a, b) => Number(isUnity(a)) - Number(isUnity(b)));
  for (const project of documented.filter(({ file = "" }) => hasExtension(file, ".csproj"))) {
    const compiled = new Set(project.targets.flatMap((target) => target.files));
    for (const assembly of assemblies) {
      if (!assembly.targets.some(({ files }) => files.some((file) => compiled.has(file)))) continue;
      assembly.targets = assembly.targets.map((target) => ({
        ...target,
        files: target.files.filter((file) => !compiled.has(file)),
      }));
      addReference(assembly, project);
    }
  }
}

function isUnity({ file = "" }: Project): boolean {
  return hasExtension(file, ".asmdef");
}

function toCandidate(
  definition: Definition,
  byReference: Map<string, Definition>,
  { settings, reader }: Context,
): Candidate {
  const list = (name: string) => stringsOf(fieldOf(definition.json, name));
  const references = list("references").filter((reference) => reference !== "");
  const constraints = list("defineConstraints");
  const isTest =
    list("optionalUnityReferences").includes("TestAssemblies") || constraints.includes("UNITY_INCLUDE_TESTS");
  // The assembly exists only where its constraints hold.
  const defines = constraints.filter((constraint) => /^\w+$/.test(constraint));
  if (list("includePlatforms").join() === "Editor") defines.push("UNITY_EDITOR");
  const versionSymbols = unitySymbols(dirname(definition.file), reader) ?? [];
  return {
    file: definition.file,
    frameworks: [],
    traits: { isTest },
    contents: () => ({
      assemblyName: definition.name,
      targets: [
        { files: definition.scripts, defines: [...defines, ...versionSymbols, ...settings.define], usings: [] },
      ],
      references: references.flatMap((reference) => byReference.get(reference)?.file ?? []),
      assemblyFiles: [],
      missingReferences: ["UnityEngine", ...references.filter((reference) => !byReference.has(reference))],
      internalsVisibleTo: [],
      disabledWarnings: [],
      diagnostics: [],
    }),
  };
}
