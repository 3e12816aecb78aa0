// Finds the assemblies of a project's packages, where `dotnet restore` has listed them in project.assets.json.

import { join, resolve } from "node:path";
import { isInside, realPath } from "../files/containment.ts";
import { hasExtension } from "../files/paths.ts";
import type { Reader } from "../files/reader.ts";
import { fieldOf, keysOf, stringsOf } from "../formats/json.ts";
import { nearestFramework } from "../projects/frameworks.ts";
import type { Scope } from "./scope.ts";

export interface RestoredPackage {
  name: string;
  /** Undefined where they are not on this machine. */
  assemblies: string[] | undefined;
}

/** The packages that one framework gets, directly or not. */
export function restoredPackages(assets: unknown, framework: string | undefined, scope: Scope): RestoredPackage[] {
  const targets = fieldOf(assets, "targets");
  // A name with a slash is for one runtime.
  const names = keysOf(targets).filter((name) => !name.includes("/"));
  const target = fieldOf(targets, targetFor(framework, names) ?? "");
  const folders = keysOf(fieldOf(assets, "packageFolders"));

  const packages = keysOf(target).filter((id) => fieldOf(fieldOf(target, id), "type") === "package");
  return packages.map((id) => {
    const files = keysOf(fieldOf(fieldOf(target, id), "compile")).filter((file) => hasExtension(file, ".dll"));
    const [path = id.toLowerCase()] = stringsOf(fieldOf(fieldOf(fieldOf(assets, "libraries"), id), "path"));
    const found = folders
      .map((folder) => assembliesIn(resolve(scope.folder, folder, path), files, scope.disk.reader))
      .find(Boolean);
    return { name: id.replace(/\/.*/, ""), assemblies: files.length === 0 ? [] : found };
  });
}

function targetFor(framework: string | undefined, names: string[]): string | undefined {
  if (framework === undefined) return names[0];
  return names.includes(framework) ? framework : nearestFramework(framework, names);
}

/** The list may come from a stranger, so outside the repository it can name only what NuGet itself has unpacked. */
function assembliesIn(folder: string, files: string[], reader: Reader): string[] | undefined {
  if (!reader.exists(join(folder, ".nupkg.metadata")) && !reader.isReadable(folder)) return undefined;
  const real = realPath(folder);
  const paths = files.map((file) => join(folder, file));
  return paths.every((path) => reader.exists(path) && isInside(realPath(path), real)) ? paths : undefined;
}
