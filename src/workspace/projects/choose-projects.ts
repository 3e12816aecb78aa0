// Decides which of the projects that were found are documented, and with which of their files.

import { basename, dirname } from "node:path";
import type { Settings } from "../../config/settings.ts";
import { type Report, UsageError } from "../../diagnostics/diagnostic.ts";
import { isInside } from "../files/containment.ts";
import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import type { Selection } from "../files/selection.ts";
import { workspaceRules } from "../rules.ts";
import { type Candidate, isAssemblyInfo, sourcesOf } from "./candidate.ts";
import { canUse, nearestFramework, newestFirst } from "./frameworks.ts";
import { NOT_PACKABLE } from "./purpose.ts";
import { findVariants, isUnityAssembly } from "./variants.ts";

export interface Choice {
  documented: Candidate[];
  leftOut: Map<Candidate, string>;
}

/** `reasons` says which projects are not the product; the user's globs overrule it. */
export function chooseProjects(
  candidates: Candidate[],
  reasons: Map<Candidate, string>,
  selection: Selection,
  settings: Settings,
  report: Report,
): Choice {
  const leftOut = new Map([...reasons].filter(([candidate]) => !isNamed(candidate, selection, settings)));
  const hasSources = (candidate: Candidate) =>
    sourcesOf(candidate).some((file) => selection.takes(file, candidate.file));
  const documented = () => candidates.filter((candidate) => !leftOut.has(candidate) && hasSources(candidate));

  keepReferenced(documented(), leftOut);
  if (settings.framework) leaveOutOtherFrameworks(documented(), settings.framework, leftOut, report);
  leaveOutCopies(documented(), leftOut, selection);
  return { documented: documented(), leftOut };
}

function isNamed(candidate: Candidate, selection: Selection, settings: Settings): boolean {
  if (settings.include.length === 0) return false;
  // It may link a file of the library that a glob names, which does not name the project.
  const ownSources = () => sourcesOf(candidate).filter((file) => isInside(file, dirname(candidate.file)));
  return selection.names(candidate.file) || ownSources().some(selection.names);
}

/** A library that makes no package of its own ships inside the package that references it. */
function keepReferenced(documented: Candidate[], leftOut: Map<Candidate, string>): void {
  const unpacked = [...leftOut].filter(([, reason]) => reason === NOT_PACKABLE);
  const byFile = new Map(unpacked.map(([candidate]) => [candidate.file, candidate]));
  const reached = new Set(documented);
  for (const candidate of reached) {
    for (const referenced of candidate.contents().references.flatMap((file) => byFile.get(file) ?? [])) {
      leftOut.delete(referenced);
      reached.add(referenced);
    }
  }
}

function leaveOutOtherFrameworks(
  documented: Candidate[],
  wanted: string,
  leftOut: Map<Candidate, string>,
  report: Report,
): void {
  const offered = newestFirst([...new Set(documented.flatMap(({ frameworks }) => frameworks))]);
  const others = documented.filter(({ frameworks }) => frameworks.length > 0 && !nearestFramework(wanted, frameworks));
  for (const candidate of others) leftOut.set(candidate, `not for ${wanted}`);

  const isOffered = offered.some((name) => canUse(name, wanted) && canUse(wanted, name));
  if (isOffered || documented.some(({ frameworks }) => frameworks.length === 0) || documented.length === 0) return;
  const remedy = `Give --framework one of ${offered.join(", ")}, or leave it out.`;
  if (others.length === documented.length) throw new UsageError(`No project targets '${wanted}'.`, remedy);
  const message = `No project targets '${wanted}', so each is read for the nearest framework that it can use.`;
  report({ rule: workspaceRules.otherFramework, message, remedy });
}

/** A signed copy compiles the same files again. The shortest name is the original. */
function leaveOutCopies(documented: Candidate[], leftOut: Map<Candidate, string>, selection: Selection): void {
  const rank = ({ file }: Candidate) => (hasExtension(file, ".csproj") ? basename(file).length : 1000);
  const firstCompiledBy = new Map<string, Candidate>();
  const groups = findVariants(documented);
  for (const candidate of documented.toSorted((a, b) => rank(a) - rank(b))) {
    const sources = sourcesOf(candidate).filter((file) => !isAssemblyInfo(file));
    const newSources = sources.filter((file) => !firstCompiledBy.has(file));
    const original = firstCompiledBy.get(sources[0] ?? "");
    const isWanted = selection.names(candidate.file) && hasExtension(candidate.file, ".csproj");
    const group = groups.find((each) => each.includes(candidate)) ?? [];
    if (original && newSources.length === 0 && !isWanted && !isOwnVariant(candidate, original, group)) {
      leftOut.set(candidate, `same sources as ${nameWithoutExtension(original.file)}`);
    }
    for (const file of newSources) firstCompiledBy.set(file, candidate);
  }
}

/** Whether a project makes something of its own out of the same sources. `group` has its variants. */
function isOwnVariant(candidate: Candidate, original: Candidate, group: Candidate[]): boolean {
  if (!group.includes(original)) return false;
  if (isUnityAssembly(candidate)) return true;
  // Among packages, one that is none only checks that the sources compile.
  if (!candidate.traits.describesPackage && group.some(({ traits }) => traits.describesPackage)) return false;
  const symbolsOf = (each: Candidate) => JSON.stringify(each.contents().targets.map(({ defines }) => defines));
  return symbolsOf(candidate) !== symbolsOf(original);
}
