// Makes one assembly of a library's per-platform projects. Each project's frameworks become targets of that assembly.
import { dirname, sep } from "node:path";
import { once } from "../../caching/memoize.ts";
import { groupBy } from "../../collections/group.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { nameWithoutExtension } from "../files/paths.ts";
import { workspaceRules } from "../rules.ts";
import type { Target } from "../workspace.ts";
import { type Candidate, type Contents, sourcesOf } from "./candidate.ts";
import { MAX_TARGETS, newestFirst, UNITY, variantName } from "./frameworks.ts";
import { findVariants, isUnityAssembly, nameWithoutPlatform } from "./variants.ts";

type CandidateAt = (file: string) => Candidate;

/** Gives the documented projects, and the way to any project, with each variant replaced by the whole. */
export function mergeVariants(
  documented: Candidate[],
  candidateAt: CandidateAt,
): { documented: Candidate[]; candidateAt: CandidateAt } {
  const wholes = new Map<string, Candidate>();
  for (const group of findVariants(documented)) {
    const [first] = group;
    if (!first) continue;
    const whole = { ...first, contents: once(() => mergeContents(first, group, candidateAt)) };
    for (const { file } of group) wholes.set(file, whole);
  }
  return {
    documented: [...new Set(documented.map((candidate) => wholes.get(candidate.file) ?? candidate))],
    candidateAt: (file) => wholes.get(file) ?? candidateAt(file),
  };
}

function mergeContents(first: Candidate, group: Candidate[], candidateAt: CandidateAt): Contents {
  const union = <Item>(listOf: (contents: Contents) => Item[] | undefined) => [
    ...new Set(group.flatMap((member) => listOf(member.contents()) ?? [])),
  ];
  const projects = group.filter((member) => !isUnityAssembly(member));
  const targets = [...projectTargets(projects), ...unityTarget(group.filter(isUnityAssembly))];
  const packages = groupBy(
    union((each) => each.packages),
    ({ registry, id }) => `${registry}:${id}`,
  );
  return {
    ...first.contents(),
    assemblyName: nameOf(first, group),
    targets: targets.slice(0, MAX_TARGETS),
    references: union((each) => each.references).filter((file) => !leadsInto(group, file, candidateAt)),
    assemblyFiles: [
      ...groupBy(
        union((each) => each.assemblyFiles),
        nameWithoutExtension,
      ).values(),
    ].flatMap(firstOf),
    missingReferences: union((each) => each.missingReferences),
    internalsVisibleTo: union((each) => each.internalsVisibleTo),
    platforms: union((each) => each.platforms),
    packages: [...packages.values()].flatMap(firstOf),
    diagnostics: [...union((each) => each.diagnostics), ...(targets.length > MAX_TARGETS ? [tooMany(first)] : [])],
  };
}

function nameOf(first: Candidate, group: Candidate[]): string {
  const projects = group.filter((member) => !isUnityAssembly(member));
  const [largest] = group.filter(isUnityAssembly).sort((a, b) => sourcesOf(b).length - sourcesOf(a).length);
  // A project that makes no package only compiles Unity's scripts, to test them.
  if (largest && !projects.some(({ traits }) => traits.isPackage)) return largest.contents().assemblyName;
  const { assemblyName } = first.contents();
  const areNamesakes = projects.every((project) => project.contents().assemblyName === assemblyName);
  return areNamesakes ? assemblyName : nameWithoutPlatform(assemblyName);
}

function firstOf<Item>(items: Item[]): Item[] {
  return items.slice(0, 1);
}

/** Newest first. */
function projectTargets(projects: Candidate[]): Target[] {
  const variants = variantNamesOf(projects);
  const byName = new Map<string, Target>();
  for (const [index, project] of projects.entries()) {
    const variant = variants[index] ?? "";
    for (const target of project.contents().targets) {
      const { framework = "" } = target;
      const saysNothing = [framework.replaceAll(".", ""), ""].includes(variant.replaceAll(".", "").toLowerCase());
      const isPlain = saysNothing && framework !== "" && !byName.has(framework);
      const name = isPlain ? framework : variantName(variant || nameWithoutExtension(project.file), framework);
      byName.set(name, { ...target, framework: name });
    }
  }
  return newestFirst([...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
}

/** What tells the projects apart: their assemblies' names, or else the words of their own names or their folders. */
function variantNamesOf(projects: Candidate[]): string[] {
  if (projects.length === 1) return [""];
  const areDistinct = (names: string[]) => new Set(names).size === names.length;
  const assemblies = projects.map((project) => project.contents().assemblyName);
  if (areDistinct(assemblies)) return assemblies;
  const names = withoutCommonWords(projects.map(({ file }) => nameWithoutExtension(file).split(".")));
  if (areDistinct(names)) return names;
  return withoutCommonWords(projects.map(({ file }) => [...dirname(file).split(sep), nameWithoutExtension(file)]));
}

function withoutCommonWords(names: string[][]): string[] {
  const isCommon = (word: string) => names.every((words) => words.includes(word));
  return names.map((words) => [...new Set(words)].filter((word) => !isCommon(word)).join("."));
}

/** Unity's assemblies make one target, so that each sees the others' types. */
function unityTarget(assemblies: Candidate[]): Target[] {
  const targets = assemblies.flatMap((assembly) => assembly.contents().targets);
  if (targets.length === 0) return [];
  const files = targets.flatMap((target) => target.files).sort();
  const isEditorOnly = targets.every(({ defines }) => defines.includes("UNITY_EDITOR"));
  const defines = targets.flatMap((target) => target.defines).filter((name) => isEditorOnly || name !== "UNITY_EDITOR");
  return [{ framework: UNITY, files, defines: [...new Set(defines)], usings: [] }];
}

/** An assembly cannot reference itself, nor one that references it. */
function leadsInto(group: Candidate[], start: string, candidateAt: CandidateAt): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    for (const next of candidateAt(file).contents().references) reached.add(next);
  }
  return group.some(({ file }) => reached.has(file));
}

function tooMany({ file }: Candidate): Diagnostic {
  return {
    rule: workspaceRules.tooManyFrameworks,
    message: `Only the newest ${MAX_TARGETS} targets of this project and its variants are documented.`,
    remedy: 'Choose among them with --framework or "exclude".',
    place: { file },
  };
}
