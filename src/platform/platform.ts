// The types of .NET and ASP.NET Core, from the bundled index. Every project and every build in a process shares their
// symbols. That is safe because they come from this one read-only file, refer only to each other, and never change.
import { readFileSync } from "node:fs";
import { memoize, once } from "../caching/memoize.ts";
import type { Assembly } from "../model/symbols.ts";
import { packageFile } from "../package-files.ts";
import { findByFullName, libraryOf } from "./catalog.ts";
import { readIndex } from "./index-file.ts";
import type { Library } from "./library.ts";

/** The file is read whole, which is faster than hundreds of small reads for its blocks. */
export const platformIndex = once(() => readIndex(readFileSync(packageFile("data/platform.bin"))));

export const platformLibrary = once((): Library => {
  const index = platformIndex();
  const assemblyNamed = memoize(
    (name: string): Assembly => ({
      name,
      origin: "platform",
      frameworks: [index.framework],
      internalsVisibleTo: [],
      hasMissingReferences: false,
    }),
  );
  const typesIn = (namespace: string) =>
    index.typesIn(namespace).map(({ assembly, entry }) => ({ assembly: assemblyNamed(assembly), entry }));
  const resolve = memoize((fullName: string) => findByFullName(library, fullName));
  const library: Library = libraryOf({ namespaces: index.namespaces, typesIn }, resolve);
  return library;
});
