// The types of Microsoft's frameworks, from the bundled indexes. Every project and every build in a process shares their
// symbols. That is safe because they come from read-only files, refer only to each other, and never change.
import { readFileSync } from "node:fs";
import { memoize } from "../caching/memoize.ts";
import type { Assembly } from "../model/symbols.ts";
import { packageFile } from "../package-files.ts";
import type { Platform } from "../workspace/workspace.ts";
import { findByFullName, findFirst, libraryOf } from "./catalog.ts";
import { readIndex } from "./index-file.ts";
import type { Library } from "./library.ts";

/** Each is a file in data/, and holds only the types that those before it lack. */
const INDEXES = ["platform", "windows", "wpf", "windows-forms", "net-framework"] as const;

export type IndexName = (typeof INDEXES)[number];

/** What each needs beside the first index, which has .NET and ASP.NET Core and serves every project. */
const INDEXES_OF: Record<Platform, IndexName[]> = {
  aspNetCore: [],
  wpf: ["windows", "wpf"],
  windowsForms: ["windows", "windows-forms"],
  netFramework: ["windows", "net-framework"],
};

export function indexesFor(platforms: readonly Platform[]): IndexName[] {
  const needed = new Set(platforms.flatMap((platform) => INDEXES_OF[platform]));
  return INDEXES.filter((name) => name === "platform" || needed.has(name));
}

/** A file is read whole, which is faster than hundreds of small reads for its blocks. */
export const indexNamed = memoize((name: IndexName) => readIndex(readFileSync(packageFile(`data/${name}.bin`))));

export const indexedLibrary = memoize((name: IndexName): Library => {
  const index = indexNamed(name);
  const assemblyNamed = memoize(
    (assembly: string): Assembly => ({
      name: assembly,
      origin: "platform",
      frameworks: [index.framework],
      internalsVisibleTo: [],
      hasMissingReferences: false,
    }),
  );
  const typesIn = (namespace: string) =>
    index.typesIn(namespace).map(({ assembly, entry }) => ({ assembly: assemblyNamed(assembly), entry }));
  const mentionable = name === "platform" ? [name] : INDEXES;
  const resolve = memoize((fullName: string) =>
    findFirst(mentionable, (each) => findByFullName(indexedLibrary(each), fullName)),
  );
  return libraryOf({ namespaces: index.namespaces, typesIn }, resolve);
});

/** .NET and ASP.NET Core. */
export function platformLibrary(): Library {
  return indexedLibrary("platform");
}
