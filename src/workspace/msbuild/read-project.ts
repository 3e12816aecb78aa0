// Reads a .csproj: once to learn its frameworks and its purpose, and then, if it is needed, once for each framework.

import { basename, join, sep } from "node:path";
import { once } from "../../caching/memoize.ts";
import { compilerCode } from "../../diagnostics/compiler-codes.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { nameWithoutExtension } from "../files/paths.ts";
import { readJson } from "../formats/json.ts";
import { solutionFolderOf } from "../inputs/solution.ts";
import type { Candidate, Contents } from "../projects/candidate.ts";
import { MAX_TARGETS, nearestFramework, newestFirst } from "../projects/frameworks.ts";
import { workspaceRules } from "../rules.ts";
import type { Disk } from "./disk.ts";
import { type Evaluation, evaluateProject, propertyOf } from "./evaluate.ts";
import { GENERATION_TYPES, generationOf } from "./generation.ts";
import { evaluateItems } from "./items.ts";
import { withMarkup } from "./markup.ts";
import { packageOf } from "./packing.ts";
import { platformsOf } from "./platforms.ts";
import { REFERENCE_TYPES, type References, referencesOf } from "./references.ts";
import { usingsOfSdk } from "./sdk.ts";
import { frameworkOf, targetOf } from "./target.ts";
import { escaped, splitList } from "./text.ts";
import { traitsOf } from "./traits.ts";

export function readProject(file: string, disk: Disk): Candidate {
  const diagnostics: Diagnostic[] = [];
  const evaluations: Evaluation[] = [];
  const evaluateFor = (framework?: string) => {
    const evaluation = evaluate(file, framework, disk, (diagnostic) => diagnostics.push(diagnostic));
    evaluations.push(evaluation);
    return evaluation;
  };
  const outline = evaluateFor();
  const frameworks = frameworksOf(outline);
  checkFrameworks(outline, frameworks);
  // A gap in its purpose or its package changes nothing that is compiled.
  const quiet = { ...outline, scope: { ...outline.scope, report: () => {} } };
  const traits = traitsOf(quiet);

  return {
    file,
    frameworks,
    traits,
    contents: once(() => {
      const contents = readContents(outline, frameworks, evaluateFor);
      const isMetapackage = traits.isPackable && contents.targets.every(({ files }) => files.length === 0);
      return { ...contents, packages: traits.isPackage || isMetapackage ? [packageOf(quiet)] : undefined, diagnostics };
    }),
    readsProperty: (name) => evaluations.some(({ scope }) => scope.properties.wasRead(name)),
  };
}

function evaluate(file: string, framework: string | undefined, disk: Disk, report: Report): Evaluation {
  const { input, properties } = disk.settings;
  const globals: Record<string, string> = { Configuration: "Release" };
  const solutionFolder = solutionFolderOf(input, disk.reader);
  if (solutionFolder) globals.SolutionDir = escaped(join(solutionFolder, sep));
  Object.assign(globals, properties);
  if (framework) globals.TargetFramework = escaped(framework);
  return evaluateProject(file, globals, disk, report);
}

/** Newest first. As in MSBuild, `TargetFramework` overrules `TargetFrameworks`. */
function frameworksOf(outline: Evaluation): string[] {
  const single = propertyOf(outline, "TargetFramework");
  const listed = splitList(single || propertyOf(outline, "TargetFrameworks") || frameworkOf(outline) || "");
  return newestFirst([...new Set(listed)]);
}

function readContents(
  outline: Evaluation,
  frameworks: string[],
  evaluateFor: (framework: string) => Evaluation,
): Omit<Contents, "diagnostics"> {
  const { file } = outline.scope;
  const isCrossTargeting = frameworks.length > 0 && frameworks[0] !== frameworkOf(outline);
  const evaluations = isCrossTargeting
    ? chooseFrameworks(frameworks, outline).map((framework) => evaluateFor(framework))
    : [outline];
  const [newest = outline] = evaluations;
  const assets = readAssets(outline);
  const results = evaluations.map((evaluation) => {
    const items = evaluateItems(evaluation, [
      "Compile",
      "Using",
      "FrameworkReference",
      ...REFERENCE_TYPES,
      ...GENERATION_TYPES,
    ]);
    return {
      target: withMarkup(targetOf(evaluation, items), evaluation),
      generation: generationOf(evaluation, items),
      platforms: platformsOf(evaluation, items),
      ...referencesOf(evaluation, items, assets),
    };
  });
  const union = (list: keyof References) => [...new Set(results.flatMap((result) => result[list]))];
  return {
    assemblyName: propertyOf(newest, "AssemblyName") || nameWithoutExtension(file),
    targets: results.map(({ target }) => target),
    references: union("references"),
    assemblyFiles: firstOfEachName(union("assemblyFiles")),
    missingReferences: union("missingReferences"),
    internalsVisibleTo: union("internalsVisibleTo"),
    platforms: [...new Set(results.flatMap(({ platforms }) => platforms))],
    disabledWarnings: disabledWarningsOf(newest),
    generation: results[0]?.generation,
  };
}

function chooseFrameworks(frameworks: string[], { scope }: Evaluation): string[] {
  const wanted = scope.disk.settings.framework;
  if (wanted) {
    const nearest = nearestFramework(wanted, frameworks);
    return nearest ? [nearest] : frameworks.slice(0, 1);
  }
  if (frameworks.length > MAX_TARGETS) {
    scope.report({
      rule: workspaceRules.tooManyFrameworks,
      message: `Only the newest ${MAX_TARGETS} of this project's ${frameworks.length} frameworks are documented.`,
      remedy: "Choose another with --framework.",
      place: { file: scope.file },
    });
  }
  return frameworks.slice(0, MAX_TARGETS);
}

/** An unknown SDK has had its own note, which says the same. */
function checkFrameworks(evaluation: Evaluation, frameworks: string[]): void {
  const { properties, report, file } = evaluation.scope;
  const isWritten = ["TargetFramework", "TargetFrameworks"].some((name) => properties.has(name));
  if (frameworks.length === 0 && isWritten && evaluation.sdks.every(usingsOfSdk)) {
    report({
      rule: workspaceRules.notEvaluated,
      message: "The target framework evaluates to nothing, so the project is read as the newest .NET.",
      remedy: 'Set the property that it comes from with "properties" in csdoc.json.',
      place: { file },
    });
  }
}

function readAssets(outline: Evaluation): unknown {
  const { folder, disk, report } = outline.scope;
  const restoreFolder = propertyOf(outline, "MSBuildProjectExtensionsPath") || "obj";
  const written = propertyOf(outline, "ProjectAssetsFile") || `${restoreFolder}/project.assets.json`;
  const { path, state } = disk.locate(folder, written);
  return state === "readable" ? readJson(path, disk.reader, report) : undefined;
}

function disabledWarningsOf(evaluation: Evaluation): string[] {
  const written = propertyOf(evaluation, "NoWarn")
    .toUpperCase()
    .split(/[;,\s]+/)
    .filter(Boolean);
  return [...new Set(written.map(compilerCode))];
}

/** Each framework may get its own build of an assembly; the newest framework's is kept. */
function firstOfEachName(files: string[]): string[] {
  const byName = new Map(files.toReversed().map((file) => [basename(file).toLowerCase(), file]));
  return [...byName.values()].sort();
}
