// Finds the samples and tests among what was left out.
import { once } from "../../caching/memoize.ts";
import type { ClientKind } from "../../model/clients.ts";
import type { Context } from "../context.ts";
import { isInside } from "../files/containment.ts";
import { selectionOf } from "../files/selection.ts";
import { walk } from "../files/walk.ts";
import type { Sources } from "../inputs/sources.ts";
import type { Client } from "../workspace.ts";
import type { Candidate } from "./candidate.ts";
import { linkProjects } from "./link-projects.ts";
import { purposeOfFolders } from "./purpose.ts";

const KINDS: Record<string, ClientKind> = { samples: "samples", documentation: "samples", tests: "tests" };

/** A project or a C# file, and why it is not documented. */
type LeftOut = Sources["passedOver"][number];

/** What is wrong with such a project is not the site's concern, and is not reported. */
export function findClients(
  projectFiles: readonly LeftOut[],
  looseFiles: readonly LeftOut[],
  candidateAt: (file: string) => Candidate,
): Client[] {
  const projects = projectFiles.flatMap(({ file, reason }) => {
    const kind = KINDS[reason];
    return kind ? { kind, file, link: once(() => linkProjects([candidateAt(file)], candidateAt, () => {})) } : [];
  });
  const loose = looseFiles.flatMap(({ file, reason }) => {
    const kind = KINDS[reason];
    return kind ? { kind, file } : [];
  });
  return [...projects, ...loose];
}

/** A DocFX site is that of its whole repository, though its input is only the folder of the documented sources. */
export function projectsBeside(input: string, { settings, reader }: Context): LeftOut[] {
  const { docfx, root, examples } = settings;
  if (!docfx || input === root || examples.includes("none")) return [];
  const { excludes } = selectionOf(settings);
  return walk(root, reader, () => {}, [".csproj"]).flatMap((file) => {
    const reason = purposeOfFolders(file, root);
    return reason && !isInside(file, input) && !excludes(file) ? { file, reason } : [];
  });
}
