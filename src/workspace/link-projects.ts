// Follows references from the documented projects, and puts every project after those that it references.
import { dirname } from "node:path";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Candidate } from "./candidate.ts";
import { workspaceRules } from "./rules.ts";
import type { Project } from "./workspace.ts";

interface Visit {
  candidate: Candidate;
  project: Project;
  /** The references that are still to be followed, the next one last. */
  waiting: string[];
}

export function linkProjects(
  documented: Candidate[],
  candidateAt: (file: string) => Candidate,
  settings: Pick<Settings, "framework">,
  report: Report,
): Project[] {
  const documentedSet = new Set(documented);
  const finished = new Map<Candidate, Project>();
  const start = (candidate: Candidate): Visit => {
    const { assemblyName, file } = candidate;
    const { references, ...contents } = candidate.contents(settings.framework);
    const isDocumented = documentedSet.has(candidate);
    const project = { assemblyName, file, folder: dirname(file), isDocumented, references: [], ...contents };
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
        visit.project.references = [...new Set([...visit.project.references, referenced, ...referenced.references])];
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

function reportCycle(from: Candidate, to: Candidate, report: Report): void {
  report({
    rule: workspaceRules.projectCycle,
    message: `The reference to '${to.assemblyName}' leads back to this project, so it was passed over.`,
    remedy: "Remove one reference of the cycle.",
    place: { file: from.file },
  });
}
