// Whose type a project gets where a package and the platform both have one of that name.
import { parseFramework } from "../workspace/projects/frameworks.ts";
import type { Project } from "../workspace/workspace.ts";
import type { AssemblyCatalog } from "./assembly-file.ts";
import { indexNamed } from "./platform.ts";
import type { TypeEntry } from "./records.ts";

export interface Overlap {
  /**
   * Whether one of the package's types has a member that the platform's lacks. Otherwise the package only brings the
   * platform's types to older frameworks, and using the platform's keeps them the same types in every project.
   */
  addsMembers: boolean;
  /** Whether the platform has an assembly of the package's name. */
  isPlatformAssembly: boolean;
}

export function overlapOf(catalog: AssemblyCatalog): Overlap {
  const twins = catalog.namespaces.flatMap((namespace) => {
    const indexed = new Map(
      indexNamed("platform")
        .typesIn(namespace)
        .map((type) => [type.entry.name, type]),
    );
    return catalog.typesIn(namespace).flatMap(({ entry }) => {
      const twin = indexed.get(entry.name);
      return twin ? [{ entry, twin }] : [];
    });
  });
  return {
    addsMembers: twins.some(({ entry, twin }) => hasOtherMember(entry, twin.entry)),
    isPlatformAssembly: twins.some(({ twin }) => twin.assembly === catalog.name),
  };
}

/** As in MSBuild, an assembly that the project's framework has too gives way to it, unless it is of a later version. */
export function winsIn(project: Project, catalog: AssemblyCatalog, overlap: Overlap): boolean {
  if (!overlap.addsMembers) return false;
  const { identifier, version } = parseFramework(project.targets[0]?.framework ?? "");
  const isOfAspNetCore = /^Microsoft\.(AspNetCore|Extensions)\./.test(catalog.name);
  const isInFramework =
    overlap.isPlatformAssembly &&
    identifier === ".NETCoreApp" &&
    (!isOfAspNetCore || project.platforms?.includes("aspNetCore"));
  return !isInFramework || catalog.majorVersion > (version[0] ?? 0);
}

function hasOtherMember(entry: TypeEntry, twin: TypeEntry): boolean {
  const names = new Set(twin.readMembers().map(({ name }) => name));
  // A reference assembly leaves out the overrides that an implementation has.
  return entry.readMembers().some(({ name, modifiers }) => !names.has(name) && !modifiers?.includes("override"));
}
