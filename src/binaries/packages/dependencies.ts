// Finds the assemblies of a package's dependencies among those that NuGet has unpacked on this machine.

import { homedir } from "node:os";
import { join } from "node:path";
import { readAll } from "../../workspace/files/file-parts.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { nearestFramework } from "../../workspace/projects/frameworks.ts";
import { compareVersions, parseVersion } from "../../workspace/projects/versions.ts";
import { assembliesIn } from "./nupkg.ts";
import { type Dependency, dependenciesFor, type Nuspec, parseNuspec } from "./nuspec.ts";

/** What NuGet allows in an ID. Nothing else becomes part of a path. */
const PACKAGE_ID = /^\w+([.-]\w+)*$/;

/** Those of indirect dependencies too. */
export function dependencyFiles(nuspec: Nuspec, framework: string | undefined, reader: Reader): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const waiting = [...dependenciesFor(framework, nuspec)];
  for (const dependency of waiting) {
    const id = dependency.id.toLowerCase();
    const folder = seen.has(id) ? undefined : unpackedFolder(dependency, reader);
    seen.add(id);
    if (!folder) continue;
    const assemblies = assembliesIn(folder, reader);
    const nearest =
      framework &&
      nearestFramework(
        framework,
        assemblies.flatMap((each) => each.framework ?? []),
      );
    files.push(...assemblies.filter((each) => each.framework === nearest).map(({ file }) => file));
    const own = readNuspec(join(folder, `${id}.nuspec`), reader);
    if (own) waiting.push(...dependenciesFor(framework, own));
  }
  return files;
}

/** NuGet takes the lowest version that will do. */
function unpackedFolder({ id, version }: Dependency, reader: Reader): string | undefined {
  if (!PACKAGE_ID.test(id)) return undefined;
  const packages = process.env.NUGET_PACKAGES || join(homedir(), ".nuget", "packages");
  const numbersOf = (text = "") => parseVersion(text) ?? [];
  return reader
    .search(join(packages, id.toLowerCase()), (_, isFolder) => isFolder)
    .filter(({ name }) => compareVersions(numbersOf(name), numbersOf(version)) >= 0)
    .sort((a, b) => compareVersions(numbersOf(a.name), numbersOf(b.name)))
    .find(({ path }) => reader.exists(join(path, ".nupkg.metadata")))?.path;
}

/** Without it, only the dependency's own dependencies are lost, and those are then reported as missing. */
function readNuspec(file: string, reader: Reader): Nuspec | undefined {
  try {
    return parseNuspec(readAll(reader.open(file)));
  } catch {
    return undefined;
  }
}
