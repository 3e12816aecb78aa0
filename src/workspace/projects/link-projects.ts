// Follows references from the documented projects, and puts every project after those that it references.
import { dirname } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { nameWithoutExtension } from "../files/paths.ts";
import { workspaceRules } from "../rules.ts";
import type { Project } from "../workspace.ts";
import type { Candidate } from "./candidate.ts";

interface Visit {
  candidate: Candidate;
  project: Project;
  /** The references that are still to be followed, the next one last. */
  waiting: string[];
}

export function linkProjects(
  documented: Candidate[],
  candidateAt: (file: string) => Candidate,
  report: Report,
): Project[] {
  const documentedSet = new Set(documented);
  const finished = new Map<Candidate, Project>();
  const start = (candidate: Candidate): Visit => {
    const { file } = candidate;
    const { references, diagnostics, ...contents } = candidate.contents();
    for (const diagnostic of diagnostics) report(diagnostic);
    const isDocumented = documentedSet.has(candidate);
    const project = { file, folder: dirname(file), isDocumented, references: [], ...contents };
    return { candidate, project, waiting: references.toReversed() };
  };

  for (const root of documented) {
    const path = finished.has(root) ? [] : [start(root)];
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const file = visit.waiting.at(-1);
      if (file === undefined) {
        finished.set(visit.candidate, visit.project);
        path.pop();
        continue;
      }
      const candidate = candidateAt(file);
      const referenced = finished.get(candidate);
      if (referenced) {
        addReference(visit.project, referenced);
        addDependency(visit.project, referenced);
        visit.waiting.pop();
      } else if (path.some((other) => other.candidate === candidate)) {
        reportCycle(visit.candidate, candidate, report);
        visit.waiting.pop();
      } else {
        path.push(start(candidate));
      }
    }
  }
  return [...finished.values()];
}

/** A project sees what its references see. */
export function addReference(project: Project, referenced: Project): void {
  project.references = [...new Set([...project.references, referenced, ...referenced.references])];
}

/** `dotnet pack` makes a referenced project's package a dependency. Of several variants, csdoc cannot tell which. */
function addDependency(project: Project, { file = "", packages = [] }: Project): void {
  const [dependency, another] = packages;
  if (dependency?.registry !== "nuget" || another) return;
  project.packages = project.packages?.map((info) =>
    info.privateProjects?.includes(file) ? info : { ...info, dependencies: [...info.dependencies, dependency.id] },
  );
}

function reportCycle(from: Candidate, to: Candidate, report: Report): void {
  report({
    rule: workspaceRules.projectCycle,
    message: `The reference to '${nameWithoutExtension(to.file)}' leads back to this project, so it was passed over.`,
    remedy: "Remove one reference of the cycle.",
    place: { file: from.file },
  });
}
