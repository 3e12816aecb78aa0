// What one evaluation of a project references: projects, packages and assemblies, found or not.

import { outsideRepository } from "../files/containment.ts";
import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import { missingProject } from "../inputs/solution.ts";
import type { Contents } from "../projects/candidate.ts";
import { workspaceRules } from "../rules.ts";
import { booleanOf } from "./condition.ts";
import { type Evaluation, propertyOf } from "./evaluate.ts";
import { metadataOf } from "./item-lists.ts";
import type { Item } from "./item-set.ts";
import { isBuildPackage, isBuiltIn } from "./known-packages.ts";
import { restoredPackages } from "./restored.ts";
import type { Scope } from "./scope.ts";
import { usingsOfSdk } from "./sdk.ts";
import { frameworkOf } from "./target.ts";
import { splitList } from "./text.ts";

export type References = Pick<Contents, "references" | "assemblyFiles" | "missingReferences" | "internalsVisibleTo">;

const USER_INTERFACES = ["WPF", "WindowsForms", "Maui", "WinUI"];

export const REFERENCE_TYPES = [
  "ProjectReference",
  "PackageReference",
  "Reference",
  "InternalsVisibleTo",
  "AssemblyAttribute",
];

/** `assets` is the content of its project.assets.json, if it has one. */
export function referencesOf(evaluation: Evaluation, items: (type: string) => Item[], assets: unknown): References {
  const { scope } = evaluation;
  const found: References = {
    references: [],
    assemblyFiles: [],
    missingReferences: missingPlatformsOf(evaluation),
    internalsVisibleTo: friendsOf(items),
  };
  for (const item of items("ProjectReference")) addProject(item, scope, found);
  for (const item of items("Reference")) addAssembly(item, scope, found);

  const restored = restoredPackages(assets, frameworkOf(evaluation), scope);
  for (const { name, assemblies } of restored) {
    if (assemblies) found.assemblyFiles.push(...assemblies);
    else found.missingReferences.push(name);
  }
  const restoredNames = new Set(restored.map(({ name }) => name.toLowerCase()));
  for (const item of items("PackageReference").filter(bringsTypes)) {
    if (!restoredNames.has(item.identity.toLowerCase())) found.missingReferences.push(item.identity);
  }
  return { ...found, missingReferences: found.missingReferences.filter((name) => !isBuiltIn(name)) };
}

function addProject(item: Item, { folder, file, disk, report }: Scope, found: References): void {
  if (booleanOf(metadataOf(item, "ReferenceOutputAssembly")) === false) return;
  const { path, state } = disk.locate(folder, item.path);
  if (state === "missing") report(missingProject(path, item.place ?? { file }));
  if (state === "outside") report(outsideRepository(path, item.place ?? { file }));
  if (state === "readable" && hasExtension(path, ".csproj")) found.references.push(path);
  else found.missingReferences.push(nameWithoutExtension(path));
}

function addAssembly(item: Item, { folder, file, disk, report }: Scope, found: References): void {
  const written = metadataOf(item, "HintPath") || item.identity;
  const assembly = hasExtension(written, ".dll", ".exe") ? disk.locate(folder, written) : undefined;
  if (assembly?.state === "outside") {
    report({
      rule: workspaceRules.outsideAssembly,
      message: "This project references assemblies outside the repository, so their types are shown as written.",
      remedy: "Pass their folder to --allow-read if you trust it.",
      place: { file },
    });
  }
  const name = assembly ? nameWithoutExtension(assembly.path) : assemblyNameOf(item.identity);
  if (assembly?.state === "readable") found.assemblyFiles.push(assembly.path);
  else found.missingReferences.push(name);
}

function bringsTypes(item: Item): boolean {
  const hasCompile = (assets: string) => splitList(assets).some((asset) => /^(compile|all)$/i.test(asset));
  const isCompiled =
    hasCompile(metadataOf(item, "IncludeAssets") || "all") && !hasCompile(metadataOf(item, "ExcludeAssets"));
  return isCompiled && !isBuildPackage(item.identity);
}

/** Frameworks, workloads and SDKs that bring assemblies which csdoc does not have. */
function missingPlatformsOf(evaluation: Evaluation): string[] {
  const platform = propertyOf(evaluation, "TargetPlatformIdentifier");
  return [
    ...USER_INTERFACES.filter((name) => booleanOf(propertyOf(evaluation, `Use${name}`))),
    ...evaluation.sdks.filter((sdk) => !usingsOfSdk(sdk)),
    ...(platform ? [platform] : []),
  ];
}

function friendsOf(items: (type: string) => Item[]): string[] {
  const attributes = items("AssemblyAttribute").filter(({ identity }) =>
    /\.InternalsVisibleTo(Attribute)?$/.test(identity),
  );
  const named = items("InternalsVisibleTo").map(({ identity }) => identity);
  return [...named, ...attributes.map((item) => metadataOf(item, "_Parameter1"))].map(assemblyNameOf);
}

/** Drops the version and the public key. */
function assemblyNameOf(fullName: string): string {
  return fullName.replace(/,.*/s, "").trim();
}
