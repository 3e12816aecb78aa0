// One compiled file that is documented: an assembly as it was built for one framework.

import { basename, dirname, sep } from "node:path";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { PackageInfo } from "../model/package.ts";
import { causeOf } from "../platform/assembly-file.ts";
import { openCommentFile } from "../platform/comment-file.ts";
import { type AssemblyContents, readAssembly } from "../platform/metadata/read-assembly.ts";
import type { Context } from "../workspace/context.ts";
import { decode } from "../workspace/files/decode.ts";
import { partsOf, readAll } from "../workspace/files/file-parts.ts";
import { hasExtension, nameWithoutExtension } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { parseFramework } from "../workspace/projects/frameworks.ts";
import { dependencyFiles } from "./packages/dependencies.ts";
import { openPackage } from "./packages/nupkg.ts";
import { findAttribute, textOf } from "./print/attributes.ts";
import { type PrintedAssembly, printAssembly } from "./print/print-assembly.ts";

export interface Compiled {
  file: string;
  name: string;
  framework?: string;
  /** The names of the assemblies that it references. */
  references: string[];
  package?: PackageInfo;
  /** The assemblies of its package's dependencies. */
  dependencyFiles(): string[];
  print(): PrintedAssembly & { hasComments: boolean };
}

/** The same as for one in a package. */
const MOST_COMMENT_MEGABYTES = 128;

const TARGET_FRAMEWORK = "System.Runtime.Versioning.TargetFrameworkAttribute";
const TARGET_PLATFORM = "System.Runtime.Versioning.TargetPlatformAttribute";

/** A `.dll` or `.exe` gives one, and a `.nupkg` one for each assembly and framework. A damaged file is an error. */
export function openCompiled(file: string, { reader }: Context): Compiled[] {
  if (!hasExtension(file, ".nupkg")) return [openAssembly(file, reader)];
  const { nuspec, info, assemblies } = orRefuse(file, () => openPackage(file, reader));
  return assemblies.flatMap(({ file: packed, framework }) => {
    if (!orRefuse(file, () => isManaged(packed, reader))) return [];
    const compiled = openAssembly(packed, reader);
    const own = framework ?? compiled.framework;
    return { ...compiled, framework: own, package: info, dependencyFiles: () => dependencyFiles(nuspec, own, reader) };
  });
}

/** Some packages keep native libraries in `lib/`. */
function isManaged(packed: string, reader: Reader): boolean {
  const bytes = reader.copy(packed);
  return bytes.includes("BSJB") || bytes.toString("latin1", 0, 2) !== "MZ";
}

function openAssembly(file: string, reader: Reader): Compiled {
  const contents = orRefuse(file, () => readAssembly(reader.open(file), { isDocumented: true }));
  return {
    file,
    name: contents.name,
    framework: orRefuse(file, () => frameworkOf(contents)),
    references: orRefuse(file, contents.readReferences),
    dependencyFiles: () => [],
    print() {
      const xml = readCommentFile(file, reader);
      const commentOf = openCommentFile(() => xml && partsOf(xml));
      const escaped = (id: string) => id.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
      const printed = orRefuse(file, () => printAssembly(contents, (id) => commentOf(escaped(id), "")));
      return { ...printed, hasComments: xml !== undefined };
    },
  };
}

/** As UTF-8. An assembly in a package's `ref/` may leave its comments to its twin in `lib/`. */
function readCommentFile(assembly: string, reader: Reader): Buffer | undefined {
  const folders = [dirname(assembly), dirname(assembly).replace(`!${sep}ref${sep}`, `!${sep}lib${sep}`)];
  const file = folders
    .map((folder) => reader.locate(folder, `${nameWithoutExtension(assembly)}.xml`))
    .find((path) => reader.isReadable(path) && reader.isFile(path));
  if (!file) return undefined;
  return orRefuse(file, () => {
    const text = decode(readAll(reader.open(file), MOST_COMMENT_MEGABYTES), undefined)?.text;
    if (text === undefined) throw new Error("it is not text");
    return Buffer.from(text);
  });
}

/** As a project would write it: `net8.0-windows`, `netstandard2.0`, `net472`. */
function frameworkOf(contents: AssemblyContents): string | undefined {
  const attributes = contents.readAttributes();
  const { identifier, version } = parseFramework(textOf(findAttribute(attributes, TARGET_FRAMEWORK)) ?? "");
  if (identifier === ".NETFramework") return `net${version.join("")}`;
  if (identifier === ".NETStandard") return `netstandard${version.join(".")}`;
  if (identifier !== ".NETCoreApp") return undefined;
  const platform = /^[a-z]+/i.exec(textOf(findAttribute(attributes, TARGET_PLATFORM)) ?? "")?.[0].toLowerCase();
  return `${(version[0] ?? 0) < 5 ? "netcoreapp" : "net"}${version.join(".")}${platform ? `-${platform}` : ""}`;
}

function orRefuse<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new UsageError(`Cannot read '${basename(file)}': ${causeOf(error)}.`, "Download or build it again.", {
      file,
    });
  }
}
