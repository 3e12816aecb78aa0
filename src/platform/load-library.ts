// Gives each project the compiled types that it can name: the platform's, and those of the assemblies it references.

import { memoize, once } from "../caching/memoize.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { TypeSymbol } from "../model/symbols.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Project } from "../workspace/workspace.ts";
import { openAssemblyFile } from "./assembly-file.ts";
import { findByFullName, libraryOf } from "./catalog.ts";
import type { Library } from "./library.ts";
import { platformLibrary } from "./platform.ts";

/** An assembly file. Projects that reference the same one share its symbols. */
interface Reference {
  library(): Library;
  /** The libraries of those projects, which hold its dependencies. */
  users: Library[];
}

export function createLibraries(reader: Reader, report: Report): (project: Project) => Library {
  const referenceTo = memoize((file: string) => createReference(file, reader, report));
  return memoize((project: Project) => {
    if (project.assemblyFiles.length === 0) return platformLibrary();
    const references = project.assemblyFiles.map(referenceTo);
    const library = layered(once(() => [platformLibrary(), ...references.map((reference) => reference.library())]));
    for (const reference of references) reference.users.push(library);
    return library;
  });
}

function createReference(file: string, reader: Reader, report: Report): Reference {
  const users: Library[] = [];
  const resolve = memoize((fullName: string) =>
    findFirst([platformLibrary(), library(), ...users], (each) => findByFullName(each, fullName)),
  );
  const library: () => Library = once(() => libraryOf(openAssemblyFile(file, reader, report), resolve));
  return { library, users };
}

/** The first layer to have a type wins, so a package's copy of a platform type is the platform's. */
function layered(layers: () => Library[]): Library {
  const layersWith = memoize((namespace: string) => layers().filter((layer) => layer.hasNamespace(namespace)));
  return {
    hasNamespace: (name) => layersWith(name).length > 0,
    findType: (namespace, name, arity) =>
      findFirst(layersWith(namespace), (layer) => layer.findType(namespace, name, arity)),
    typeNames: memoize(
      (namespace) => new Set(layersWith(namespace).flatMap((layer) => [...layer.typeNames(namespace)])),
    ),
  };
}

function findFirst(libraries: Library[], find: (library: Library) => TypeSymbol | undefined): TypeSymbol | undefined {
  for (const library of libraries) {
    const type = find(library);
    if (type) return type;
  }
  return undefined;
}
