// MSBuild's first pass over a project: properties and imports in their order, with the items set aside for later.
// Targets are never looked at, so no task runs.
import { basename, dirname } from "node:path";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { isInside, outsideRepository } from "../files/containment.ts";
import type { Element } from "../formats/xml.ts";
import { workspaceRules } from "../rules.ts";
import type { Disk } from "./disk.ts";
import { conditionHolds, expandProperties } from "./expand.ts";
import { symbolsOfOtherSdk } from "./other-sdks.ts";
import { Properties } from "./properties.ts";
import type { Scope } from "./scope.ts";
import { type BuiltInFile, builtInFile, flagsOfSdk, SDK_PROPS, SDK_TARGETS, TOOLS_FOLDER, usingsOfSdk } from "./sdk.ts";
import { isSame, splitList, unescaped } from "./text.ts";
import { filesMatching, hasWildcard, parsePattern } from "./wildcards.ts";

const MAX_IMPORT_DEPTH = 25;

export interface Evaluation {
  scope: Scope;
  itemGroups: Element[];
  itemDefinitions: Element[];
  /** The SDKs that it names. */
  sdks: string[];
  imported: Set<string>;
  /** The chain of imports that is being followed. */
  importing: string[];
}

export function evaluateProject(file: string, globals: Record<string, string>, disk: Disk, report: Report): Evaluation {
  const scope = { file, folder: dirname(file), properties: new Properties(file, globals), disk, report };
  const evaluation: Evaluation = {
    scope,
    itemGroups: [],
    itemDefinitions: [],
    sdks: [],
    imported: new Set([file]),
    importing: [file],
  };
  importBuiltIn(["environment"], evaluation);
  const root = disk.document(file, report);
  if (root) {
    visitFile(root, evaluation);
  } else {
    // The sources of a project that cannot be read are still worth documenting.
    scope.properties.set("ImplicitUsings", "enable", undefined);
    importBuiltIn([...SDK_PROPS, ...SDK_TARGETS], evaluation);
  }
  return evaluation;
}

/** The final, unescaped value of a property that matters: a gap in it is reported. */
export function propertyOf({ scope }: Evaluation, name: string): string {
  const { value = "", gap } = scope.properties.attempt({ file: scope.file }, () =>
    scope.properties.get(name, scope.file),
  );
  if (gap) scope.report(gap);
  return unescaped(value).trim();
}

function visitFile(root: Element, evaluation: Evaluation): void {
  const sdkElements = root.children.filter(({ name }) => name === "Sdk");
  const sdks = [
    ...splitList(root.attributes.Sdk ?? ""),
    ...sdkElements.flatMap(({ attributes }) => attributes.Name ?? []),
  ];
  const known = sdks.filter((sdk) => useSdk(sdk, root, evaluation));
  // An SDK that a project names as its own is nearly always built on the .NET SDK.
  const isSdkStyle = known.length > 0 || (sdks.length > 0 && root.place.file === evaluation.scope.file);
  if (isSdkStyle) importBuiltIn(SDK_PROPS, evaluation);
  visitChildren(root, evaluation);
  if (isSdkStyle) importBuiltIn(SDK_TARGETS, evaluation);
}

function visitChildren(parent: Element, evaluation: Evaluation): void {
  const scope = { ...evaluation.scope, file: parent.place.file };
  for (const element of parent.children) {
    switch (element.name) {
      case "PropertyGroup":
        setProperties(element, scope);
        break;
      case "ItemGroup":
        evaluation.itemGroups.push(element);
        break;
      case "ItemDefinitionGroup":
        if (!scope.properties.attempt(element.place, () => conditionHolds(element, scope)).value) break;
        evaluation.itemDefinitions = evaluation.itemDefinitions.concat(element.children);
        break;
      case "Import":
        if (holds(element, scope, dirname(scope.file))) visitImport(element, scope, evaluation);
        break;
      case "ImportGroup":
        if (holds(element, scope, dirname(scope.file))) visitChildren(element, evaluation);
        break;
      case "Choose": {
        const chosen = element.children.find((branch) => holds(branch, scope, scope.folder));
        if (chosen) visitChildren(chosen, evaluation);
        break;
      }
    }
  }
}

function holds(element: Element, scope: Scope, folder: string): boolean {
  const { value = false, gap } = scope.properties.attempt(element.place, () => conditionHolds(element, scope, folder));
  if (gap) scope.report(gap);
  return value;
}

function setProperties(group: Element, scope: Scope): void {
  const { properties } = scope;
  const applies = properties.attempt(group.place, () => conditionHolds(group, scope, dirname(scope.file)));
  for (const property of group.children) {
    const { value, gap } = properties.attempt(property.place, () =>
      applies.value && conditionHolds(property, scope) ? expandProperties(property.text, scope) : undefined,
    );
    properties.set(property.name, value, gap ?? applies.gap);
  }
}

function visitImport(element: Element, scope: Scope, evaluation: Evaluation): void {
  const { Project = "", Sdk } = element.attributes;
  if (Sdk !== undefined) {
    if (useSdk(Sdk, element, evaluation)) {
      importBuiltIn(/\.props$/i.test(Project) ? SDK_PROPS : SDK_TARGETS, evaluation);
    }
    return;
  }
  const { value = "", gap } = scope.properties.attempt(element.place, () => expandProperties(Project, scope));
  if (gap) scope.report(gap);
  const folder = dirname(scope.file);
  const files = splitList(value).flatMap((spec) =>
    hasWildcard(spec)
      ? filesMatching(parsePattern(spec, folder), [], scope)
      : scope.disk.locate(folder, unescaped(spec)).path,
  );
  for (const file of files) {
    if (isInside(file, TOOLS_FOLDER)) importTools(basename(file), evaluation);
    else importFile(file, element, evaluation);
  }
}

function importFile(file: string, element: Element, evaluation: Evaluation): void {
  const { scope, imported, importing } = evaluation;
  const refusal = refusalOf(file, element, evaluation);
  if (refusal) scope.report(refusal);
  if (refusal || imported.has(file)) return;
  imported.add(file);
  importing.push(file);
  const root = scope.disk.document(file, scope.report);
  if (root) visitFile(root, evaluation);
  importing.pop();
}

function refusalOf(file: string, element: Element, { scope, importing }: Evaluation): Diagnostic | undefined {
  const { state } = scope.disk.locate(scope.folder, file);
  const place = element.place.file === TOOLS_FOLDER ? { file: scope.file } : element.place;
  const name = basename(file);
  if (state === "missing") {
    return {
      rule: workspaceRules.missingImport,
      message: `The imported file '${name}' does not exist, so what it would set was passed over.`,
      remedy: "Correct its path, or check out the submodule or restore the package that holds it.",
      place,
    };
  }
  if (state === "outside") return outsideRepository(file, place);
  const isCycle = importing.includes(file);
  if (!isCycle && importing.length <= MAX_IMPORT_DEPTH) return undefined;
  const cause = isCycle ? "leads back to this file" : `is more than ${MAX_IMPORT_DEPTH} imports deep`;
  return {
    rule: workspaceRules.importCycle,
    message: `The import of '${name}' ${cause}, so it was passed over.`,
    remedy: "Remove one import of the chain.",
    place,
  };
}

/** An old-style project reaches Directory.Build.targets through the targets of its kind, and the props too if need be. */
function importTools(name: string, evaluation: Evaluation): void {
  if (isSame(name, "Microsoft.Common.props")) importBuiltIn(["commonProps"], evaluation);
  else if (/\.(CSharp|Common)\.targets$/i.test(name)) importBuiltIn(["commonProps", "commonTargets"], evaluation);
}

function importBuiltIn(names: BuiltInFile[], evaluation: Evaluation): void {
  for (const name of names) {
    if (evaluation.imported.has(name)) continue;
    evaluation.imported.add(name);
    visitChildren(builtInFile(name), evaluation);
  }
}

/** Records an SDK, and says whether csdoc knows it. */
function useSdk(written: string, element: Element, { scope, sdks }: Evaluation): boolean {
  const sdk = written.replace(/\/.*/, "").trim();
  sdks.push(sdk);
  const usings = usingsOfSdk(sdk);
  if (usings?.length) scope.properties.set("_UsingsOfSdk", usings.join(";"), undefined);
  for (const flag of flagsOfSdk(sdk)) scope.properties.set(flag, "true", undefined);
  const symbols = symbolsOfOtherSdk(written);
  if (symbols?.length) scope.properties.set("_SymbolsOfSdk", symbols.join(";"), undefined);
  if (usings || symbols) return true;
  scope.report({
    rule: workspaceRules.unknownSdk,
    message: `The MSBuild SDK '${sdk}' was passed over; a project whose framework it sets is read as the newest .NET.`,
    remedy: 'If the site lacks something, set what the SDK would with "properties" in csdoc.json.',
    place: element.place,
  });
  return false;
}
