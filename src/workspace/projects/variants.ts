// Finds the projects that build one library for different platforms, out of mostly the same sources.

import { groupBy } from "../../collections/group.ts";
import { hasExtension } from "../files/paths.ts";
import { type Candidate, isAssemblyInfo, sourcesOf } from "./candidate.ts";

/** A dotted part of an assembly's name that says only what it was built for. */
const PLATFORM_WORD =
  /^(android|droid|ios|tvos|mac(os|catalyst)?|osx|linux|win(dows|forms|rt|ui)?\d*|uwp|wpf|tizen|wasm|desktop|mobile|phone|portable|pcl|mono|unity|godot|net(core|standard|framework|fx)?\d+|net(core|standard|framework|fx))$/i;

export function isUnityAssembly({ file = "" }: { file?: string }): boolean {
  return hasExtension(file, ".asmdef");
}

/** Each group has a `.csproj` first. A project that has no variants is in no group. */
export function findVariants(candidates: Candidate[]): Candidate[][] {
  const projects = candidates.filter(({ file }) => hasExtension(file, ".csproj"));
  const namesakes = groupBy(projects, (project) => nameWithoutPlatform(project.contents().assemblyName).toLowerCase());
  const groups = [...namesakes.values()].flatMap(groupSharing);

  const unclaimed = new Set(candidates.filter(isUnityAssembly));
  for (const group of groups) {
    for (const twin of unityTwinsOf(group, [...unclaimed])) {
      unclaimed.delete(twin);
      group.push(twin);
    }
  }
  return groups.filter((group) => group.length > 1);
}

/** `Sky` for `Sky.Android`. */
export function nameWithoutPlatform(assemblyName: string): string {
  const [first = "", ...others] = assemblyName.split(".");
  return [first, ...others.filter((part) => !PLATFORM_WORD.test(part))].join(".");
}

function groupSharing(projects: Candidate[]): Candidate[][] {
  const groups: Candidate[][] = [];
  for (const project of projects) {
    const group = groups.find((members) => belongsTo(project, members));
    if (group) group.push(project);
    else groups.push([project]);
  }
  return groups;
}

function belongsTo(project: Candidate, members: Candidate[]): boolean {
  const references = (from: Candidate, to: Candidate) => from.contents().references.includes(to.file);
  if (members.some((member) => references(member, project) || references(project, member))) return false;
  return members.some((member) => {
    const sizes = [sourcesOf(member).length, sourcesOf(project).length];
    const shared = countAmong(project, new Set(sourcesOf(member)));
    // Related libraries also link some of the same files, so different names need far more in common.
    return haveSameName(member, project) ? shared >= Math.min(...sizes) / 4 : shared >= Math.max(...sizes) / 2;
  });
}

/** The Unity assemblies that are the same library as the projects. Unity may have cut it into several. */
function unityTwinsOf(projects: Candidate[], assemblies: Candidate[]): Candidate[] {
  if (assemblies.length === 0) return [];
  const compiled = new Set(projects.flatMap(sourcesOf));
  const isNamesake = (assembly: Candidate) => projects.some((project) => haveSameName(project, assembly));
  const twins = assemblies.filter((assembly) => {
    const shared = countAmong(assembly, compiled);
    return isNamesake(assembly) ? shared > 0 : shared >= sourcesOf(assembly).length / 2;
  });
  const shared = twins.reduce((count, twin) => count + countAmong(twin, compiled), 0);
  // A server that links its game's messages is not that game.
  return twins.some(isNamesake) || shared >= compiled.size / 2 ? twins : [];
}

function haveSameName(a: Candidate, b: Candidate): boolean {
  return a.contents().assemblyName === b.contents().assemblyName;
}

function countAmong(candidate: Candidate, files: ReadonlySet<string>): number {
  return sourcesOf(candidate).filter((file) => files.has(file) && !isAssemblyInfo(file)).length;
}
