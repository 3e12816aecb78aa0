// Says where generated code is likely to be missing or out of date: one note for each cause, however many projects.

import { basename, dirname, join } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { addToGroup } from "../../collections/group.ts";
import { listedBriefly } from "../../diagnostics/words.ts";
import type { Api } from "../../model/api.ts";
import { typeName } from "../../model/names.ts";
import type { Attribute, TypeSymbol } from "../../model/symbols.ts";
import type { Context } from "../../workspace/context.ts";
import { foldersUpFrom, hasExtension } from "../../workspace/files/paths.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import type { Project } from "../../workspace/workspace.ts";
import { binaryRules } from "../rules.ts";
import type { Build } from "./add-generated.ts";
import { changedSince } from "./documents.ts";

/** The platform's own generators that add public members. */
const PLATFORM_TRIGGERS = new Set(["T:System.Text.Json.Serialization.JsonSerializableAttribute"]);

/** What was found in a project, as a note would name it. */
interface Finding {
  project: Project;
  details: string[];
}

export function noteBuilds(
  projects: readonly Project[],
  builds: ReadonlyMap<Project, Build>,
  api: Api,
  { reader, report }: Context,
): void {
  const inCode = signsInCode(api, reader);
  const unbuilt: Finding[] = [];
  const stale: Finding[] = [];
  for (const project of projects) {
    if (!project.isDocumented || !project.generation) continue;
    const signs = [...project.generation.signs, ...(inCode.get(project.file) ?? [])];
    const build = builds.get(project);
    if (!build) unbuilt.push({ project, details: signs });
    else if (build.hasGenerated || signs.length > 0)
      stale.push({ project, details: changedNames(build, project, reader) });
  }

  const missing = summaryOf(unbuilt);
  if (missing) {
    report({
      rule: binaryRules.notBuilt,
      message: `Generated code of ${missing.projects} may be missing, as there is no build to read it from. The signs: ${missing.details}.`,
      remedy: "Run 'dotnet build' first, with DebugType at portable (the default) or embedded.",
    });
  }
  const old = summaryOf(stale);
  if (old) {
    report({
      rule: binaryRules.staleBuild,
      message: `Generated code of ${old.projects} is read from a build that is older than ${old.details}.`,
      remedy: "Run 'dotnet build'.",
    });
  }
}

function changedNames({ documents, written }: Build, { folder }: Project, reader: Reader): string[] {
  const sources = written.filter((file) => hasExtension(file, ".cs"));
  return changedSince(documents, sources, folder, reader).map((file) => basename(file));
}

function summaryOf(findings: Finding[]): { projects: string; details: string } | undefined {
  const found = findings.filter(({ details }) => details.length > 0);
  if (found.length === 0) return undefined;
  return {
    projects: listedBriefly(found.map(({ project }) => project.assemblyName)),
    details: listedBriefly([...new Set(found.flatMap(({ details }) => details))]),
  };
}

/**
 * By project file, the attributes in partial types that have no other part, where nothing declares the attribute or a
 * package with analyzers does.
 */
function signsInCode(api: Api, reader: Reader): Map<string | undefined, string[]> {
  // An assembly lies in `lib/FRAMEWORK` of its package.
  const shipsAnalyzers = memoize((assembly: string) => {
    const root = foldersUpFrom(dirname(assembly))[2];
    return root !== undefined && reader.isFolder(join(root, "analyzers"));
  });
  const isTrigger = ({ type }: Attribute) => {
    if (type.kind !== "named") return true;
    const { origin, file } = type.symbol.assembly;
    return (
      PLATFORM_TRIGGERS.has(type.symbol.id) || (origin === "package" && file !== undefined && shipsAnalyzers(file))
    );
  };

  const signs = new Map<string | undefined, string[]>();
  for (const type of api.types.filter((each) => isLonePartial(each) && api.shows(each))) {
    for (const trigger of [type, ...type.members].flatMap(({ attributes }) => attributes).filter(isTrigger)) {
      addToGroup(signs, type.assembly.file, `[${typeName(trigger.type).replace(/Attribute$/, "")}]`);
    }
  }
  return signs;
}

function isLonePartial({ modifiers, declarations }: TypeSymbol): boolean {
  return modifiers.includes("partial") && declarations.length === 1;
}
