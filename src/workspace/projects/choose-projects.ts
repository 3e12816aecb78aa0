// Decides which of the projects that were found are documented, and with which of their files.
import { basename, dirname } from "node:path";
import { memoizeWeakly } from "../../caching/memoize.ts";
import type { Settings } from "../../config/settings.ts";
import { type Report, UsageError } from "../../diagnostics/diagnostic.ts";
import { isInside } from "../files/containment.ts";
import { hasExtension, nameWithoutExtension } from "../files/paths.ts";
import type { Selection } from "../files/selection.ts";
import { workspaceRules } from "../rules.ts";
import type { Candidate } from "./candidate.ts";
import { canUse, nearestFramework, newestFirst } from "./frameworks.ts";
import { NOT_PACKABLE } from "./purpose.ts";

/** The sources of all of a project's frameworks. */
export const sourcesOf = memoizeWeakly((candidate: Candidate): readonly string[] => [
  ...new Set(candidate.contents().targets.flatMap((target) => target.files)),
]);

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

/** A signed variant, or one for another platform, compiles the same files again. The shortest name is the original. */
function leaveOutCopies(documented: Candidate[], leftOut: Map<Candidate, string>, selection: Selection): void {
  const rank = ({ file }: Candidate) => (hasExtension(file, ".csproj") ? basename(file).length : 1000);
  const firstCompiledBy = new Map<string, Candidate>();
  for (const candidate of documented.toSorted((a, b) => rank(a) - rank(b))) {
    const sources = sourcesOf(candidate).filter((file) => !/AssemblyInfo\.cs$/i.test(file));
    const newSources = sources.filter((file) => !firstCompiledBy.has(file));
    const original = firstCompiledBy.get(sources[0] ?? "");
    const isWanted = selection.names(candidate.file) && hasExtension(candidate.file, ".csproj");
    if (original && newSources.length === 0 && !isWanted) {
      leftOut.set(candidate, `same sources as ${nameWithoutExtension(original.file)}`);
    }
    for (const file of newSources) firstCompiledBy.set(file, candidate);
  }
}
