// Gives each project the compiled types that it can name: the platform's, and those of the assemblies it references.

import { memoize, once } from "../caching/memoize.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Platform, Project } from "../workspace/workspace.ts";
import { openAssemblyFile } from "./assembly-file.ts";
import { findByFullName, findFirst, libraryOf } from "./catalog.ts";
import type { Library } from "./library.ts";
import { indexedLibrary, indexesFor, platformLibrary } from "./platform.ts";
import { overlapOf, winsIn } from "./precedence.ts";

/** An assembly file. Projects that reference the same one share its symbols. */
interface Reference {
  library(): Library;
  /** Whether its types hide the platform's of the same names. */
  winsIn(project: Project): boolean;
  /** The libraries of those projects, which hold its dependencies. */
  users: Library[];
}

export function createLibraries(reader: Reader, report: Report): (project: Project) => Library {
  const referenceTo = memoize((file: string) => createReference(file, reader, report));
  return memoize((project: Project) => {
    const indexes = indexesFor(platformsOf(project));
    if (project.assemblyFiles.length === 0 && indexes.length === 1) return platformLibrary();
    const references = project.assemblyFiles.map(referenceTo);
    const library = layered(
      once(() => [
        ...references.filter((reference) => reference.winsIn(project)).map((reference) => reference.library()),
        ...indexes.map(indexedLibrary),
        ...references.map((reference) => reference.library()),
      ]),
    );
    for (const reference of references) reference.users.push(library);
    return library;
  });
}

/** A project gets the frameworks of those that it references, but not their being for .NET Framework. */
function platformsOf({ platforms = [], references }: Project): Platform[] {
  const inherited = references.flatMap((each) =>
    each.platforms?.includes("netFramework") ? [] : (each.platforms ?? []),
  );
  return [...platforms, ...inherited];
}

function createReference(file: string, reader: Reader, report: Report): Reference {
  const users: Library[] = [];
  const catalog = once(() => openAssemblyFile(file, reader, report));
  const overlap = once(() => overlapOf(catalog()));
  const resolve = memoize((fullName: string) => findFirst(users, (each) => findByFullName(each, fullName)));
  return {
    library: once(() => libraryOf(catalog(), resolve)),
    winsIn: (project) => winsIn(project, catalog(), overlap()),
    users,
  };
}

/** The first layer to have a type wins. */
export function layered(layers: () => Library[]): Library {
  const layersWith = memoize((namespace: string) => layers().filter((layer) => layer.hasNamespace(namespace)));
  return {
    hasNamespace: (name) => layersWith(name).length > 0,
    findType: (namespace, name, arity) =>
      findFirst(layersWith(namespace), (layer) => layer.findType(namespace, name, arity)),
    typeNames: memoize(
      (namespace) => new Set(layersWith(namespace).flatMap((layer) => [...layer.typeNames(namespace)])),
    ),
    extensionClassNames: (namespace, method) => [
      ...new Set(layersWith(namespace).flatMap((layer) => layer.extensionClassNames(namespace, method))),
    ],
  };
}
