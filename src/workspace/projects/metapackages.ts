// A package with no assembly of its own brings others along, and is often the one that users are meant to install.
import type { PackageInfo } from "../../model/package.ts";
import type { Project } from "../workspace.ts";
import { type Candidate, sourcesOf } from "./candidate.ts";
import { NOT_PACKABLE } from "./purpose.ts";

/** Adds each such package to those of the documented projects that it references, after their own. */
export function addMetapackages(
  projects: readonly Project[],
  candidates: readonly Candidate[],
  leftOut: ReadonlyMap<Candidate, string>,
): void {
  const documented = projects.filter((project) => project.isDocumented);
  for (const candidate of candidates) {
    const reason = leftOut.get(candidate);
    if ((reason && reason !== NOT_PACKABLE) || sourcesOf(candidate).length > 0) continue;
    const { packages = [], references } = candidate.contents();
    for (const info of packages) {
      const brought = documented.filter(
        ({ file = "" }) => references.includes(file) && !info.privateProjects?.includes(file),
      );
      const ids = brought.flatMap((project) => project.packages?.find((own) => !own.metapackage)?.id ?? []);
      const metapackage: PackageInfo = {
        ...info,
        dependencies: [...info.dependencies, ...ids],
        metapackage: { frameworks: candidate.frameworks },
      };
      for (const project of brought) project.packages = [...(project.packages ?? []), metapackage];
    }
  }
}
