// Finds the samples and tests among what was left out.
import { once } from "../../caching/memoize.ts";
import type { ClientKind } from "../../model/clients.ts";
import type { Sources } from "../inputs/sources.ts";
import type { Client } from "../workspace.ts";
import type { Candidate } from "./candidate.ts";
import { linkProjects } from "./link-projects.ts";

const KINDS: Record<string, ClientKind> = { samples: "samples", documentation: "samples", tests: "tests" };

/** `leftOut` has each project's reason. What is wrong with such a project is not the site's concern, and is not reported. */
export function findClients(
  leftOut: ReadonlyMap<Candidate, string>,
  looseFiles: Sources["passedOver"],
  candidateAt: (file: string) => Candidate,
): Client[] {
  const projects = [...leftOut].flatMap(([candidate, reason]) => {
    const kind = KINDS[reason];
    return kind
      ? { kind, file: candidate.file, link: once(() => linkProjects([candidate], candidateAt, () => {})) }
      : [];
  });
  const loose = looseFiles.flatMap(({ file, reason }) => {
    const kind = KINDS[reason];
    return kind ? { kind, file } : [];
  });
  return [...projects, ...loose];
}
