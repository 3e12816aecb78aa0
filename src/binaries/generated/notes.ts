// Says where generated code is likely to be missing or out of date: one note for each cause, however many projects.
import { basename, dirname, join } from "node:path";
import { memoize } from "../../caching/memoize.ts";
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

export function noteBuilds(
  projects: readonly Project[],
  builds: ReadonlyMap<Project, Build>,
  api: Api,
  context: Context,
): void {
  const { reader, report } = context;
  const signInCode = createSignFinder(api, reader);
  const signOf = (project: Project) => project.generation?.signs[0] ?? signInCode(project);
  const unbuilt: [Project, string][] = [];
  const stale: [Project, string][] = [];
  for (const project of projects.filter((each) => each.isDocumented && each.generation)) {
    const build = builds.get(project);
    const sign = signOf(project);
    if (!build && sign) unbuilt.push([project, sign]);
    if (!build || !(build.hasGenerated || sign)) continue;
    const sources = build.written.filter((file) => hasExtension(file, ".cs"));
    stale.push(
      ...changedSince(build.documents, sources, project.folder, reader).map((file): [Project, string] => [
        project,
        basename(file),
      ]),
    );
  }

  const names = (found: [Project, string][]) =>
    listedBriefly([...new Set(found.map(([project]) => project.assemblyName))]);
  const details = (found: [Project, string][]) => listedBriefly([...new Set(found.map(([, detail]) => detail))]);
  if (unbuilt.length > 0) {
    report({
      rule: binaryRules.notBuilt,
      message: `Generated code of ${names(unbuilt)} may be missing, as there is no build to read it from. The signs: ${details(unbuilt)}.`,
      remedy: "Run 'dotnet build' first, with DebugType at portable (the default) or embedded.",
    });
  }
  if (stale.length > 0) {
    report({
      rule: binaryRules.staleBuild,
      message: `Generated code of ${names(stale)} is read from a build that is older than ${details(stale)}.`,
      remedy: "Run 'dotnet build'.",
    });
  }
}

/** The sign is a partial type with no other part, and an attribute that nothing declares or that a generator's package does. */
function createSignFinder(api: Api, reader: Reader): (project: Project) => string | undefined {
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

  const signs = new Map<string | undefined, string>();
  for (const type of api.types) {
    if (signs.has(type.assembly.file) || !isLonePartial(type) || !api.shows(type)) continue;
    const trigger = [type, ...type.members].flatMap(({ attributes }) => attributes).find(isTrigger);
    if (trigger) signs.set(type.assembly.file, `[${typeName(trigger.type).replace(/Attribute$/, "")}] in ${type.name}`);
  }
  return (project) => signs.get(project.file);
}

function isLonePartial({ modifiers, declarations }: TypeSymbol): boolean {
  return modifiers.includes("partial") && declarations.length === 1;
}
