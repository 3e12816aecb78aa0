// What the compiler would be given for one evaluation of a project: its sources, symbols and usings.

import { basename } from "node:path";
import { outsideRepository } from "../files/containment.ts";
import { hasExtension } from "../files/paths.ts";
import { parseFramework } from "../projects/frameworks.ts";
import { parseVersion } from "../projects/versions.ts";
import { workspaceRules } from "../rules.ts";
import type { Target } from "../workspace.ts";
import { booleanOf } from "./condition.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { frameworkSymbols } from "./framework-symbols.ts";
import { metadataOf } from "./item-lists.ts";
import type { Item } from "./item-set.ts";
import type { Scope } from "./scope.ts";

/** Its symbols stand in for those of a framework that could not be evaluated. */
const NEWEST_FRAMEWORK = "net10.0";

export function targetOf(evaluation: Evaluation, items: (type: string) => Item[]): Target {
  const compiles = !evaluation.sdks.some((sdk) => /^Microsoft\.Build\.(NoTargets|Traversal)$/i.test(sdk));
  const sources = compiles ? items("Compile").flatMap((item) => sourceOf(item, evaluation.scope)) : [];
  return {
    framework: frameworkOf(evaluation),
    files: [...new Set(sources)].sort(),
    defines: definesOf(evaluation),
    usings: [...new Set(items("Using").map(usingOf))],
  };
}

export function frameworkOf(evaluation: Evaluation): string | undefined {
  const written = propertyOf(evaluation, "TargetFramework");
  if (written) return written;
  // An old-style project gives only a version, which is of .NET Framework unless it says otherwise.
  const isOther = propertyOf(evaluation, "TargetFrameworkIdentifier").replace(".NETFramework", "") !== "";
  const version = parseVersion(propertyOf(evaluation, "TargetFrameworkVersion"));
  return version && !isOther && (version[0] ?? 0) < 5 ? `net${version.join("")}` : undefined;
}

function sourceOf(item: Item, { disk, folder, file, report }: Scope): string[] {
  const { path, place = { file } } = item;
  if (!hasExtension(path, ".cs")) return [];
  if (disk.hasFound(path)) return [path];
  const source = disk.locate(folder, path);
  if (source.state === "outside") report(outsideRepository(path, place));
  if (source.state === "missing") {
    report({
      rule: workspaceRules.missingSource,
      message: `The source file '${basename(path)}' does not exist.`,
      remedy: "Correct its path, or build the project first if it is generated.",
      place,
    });
  }
  return source.state === "readable" ? [source.path] : [];
}

function definesOf(evaluation: Evaluation): string[] {
  const { settings } = evaluation.scope.disk;
  const flag = (name: string) => booleanOf(propertyOf(evaluation, name));
  const symbols = new Set(propertyOf(evaluation, "DefineConstants").split(/[;,\s]+/));
  if (flag("DisableDiagnosticTracing")) symbols.delete("TRACE");
  const hasImplicit = flag("UsingMicrosoftNETSdk") && !flag("DisableImplicitFrameworkDefines");
  const implicit = hasImplicit ? implicitSymbols(evaluation) : [];
  return [...new Set([...symbols, ...implicit, ...settings.define])].filter((symbol) => symbol !== "");
}

function implicitSymbols(evaluation: Evaluation): string[] {
  const name = propertyOf(evaluation, "TargetFramework");
  if (!name) return frameworkSymbols(parseFramework(evaluation.scope.disk.settings.framework ?? NEWEST_FRAMEWORK));
  // A project may give its framework any name, and say in these properties what it stands for.
  const framework = parseFramework(name);
  const identifier = propertyOf(evaluation, "TargetFrameworkIdentifier");
  const version = parseVersion(propertyOf(evaluation, "TargetFrameworkVersion")) ?? framework.version;
  return frameworkSymbols({ ...framework, identifier, version });
}

function usingOf(item: Item): string {
  const alias = metadataOf(item, "Alias");
  if (alias) return `${alias} = ${item.identity}`;
  return booleanOf(metadataOf(item, "Static")) ? `static ${item.identity}` : item.identity;
}
