// Opens a NuGet package: its manifest, its README, and the assemblies that it gives to a compiler.

import { join } from "node:path";
import type { PackageInfo } from "../../model/package.ts";
import { partsOf, readAll } from "../../workspace/files/file-parts.ts";
import { hasExtension } from "../../workspace/files/paths.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { dependenciesFor, type Nuspec, parseNuspec } from "./nuspec.ts";
import { readZip, type ZipEntry } from "./zip.ts";

/** nuget.org takes no package over 250 MB. */
const MOST_MEGABYTES = { packed: 256, entry: 128, assemblies: 1024 };
const MEGABYTE = 2 ** 20;
/** Each folder in an entry's name becomes a path of its own. */
const MOST_FOLDERS = 64;

export interface OpenPackage {
  nuspec: Nuspec;
  info: PackageInfo;
  assemblies: PackedAssembly[];
}

export interface PackedAssembly {
  file: string;
  /** Absent for one that lies directly in `lib/`. */
  framework?: string;
}

/** Its entries become files in memory, under `Acme.nupkg!/`. The errors' messages are causes, worded for users. */
export function openPackage(file: string, reader: Reader): OpenPackage {
  const bytes = readAll(reader.open(file), MOST_MEGABYTES.packed);
  const entries = readZip(partsOf(bytes)).filter(({ name }) => !name.endsWith("/"));
  checkSizes(entries);
  entries.forEach(checkDepth);
  const manifest = entries.find(({ name }) => /^[^/\\]+\.nuspec$/i.test(name));
  if (!manifest) throw new Error("it has no .nuspec");
  const nuspec = parseNuspec(unpackWithinLimit(manifest));
  const root = reader.mount(
    file,
    entries.map((entry) => [unescaped(entry.name), () => unpackWithinLimit(entry)]),
  );

  const { id, version, description } = nuspec;
  const assemblies = assembliesIn(root, reader);
  const frameworks = assemblies.map(({ framework }) => framework);
  const dependencies = frameworks.flatMap((framework) => dependenciesFor(framework, nuspec).map((each) => each.id));
  const info: PackageInfo = {
    registry: "nuget",
    id,
    version,
    description,
    readme: readmeOf(root, nuspec, reader),
    dependencies: [...new Set(dependencies)],
  };
  return { nuspec, info, assemblies };
}

/** As NuGet has it: a framework's `ref/` folder takes the place of its `lib/`. `root` may be on disk too. */
export function assembliesIn(root: string, reader: Reader): PackedAssembly[] {
  const byFramework = new Map<string | undefined, string[]>();
  const filesIn = (folder: string) =>
    reader.search(folder, (path, isFolder) => !isFolder && hasExtension(path, ".dll", ".exe")).map(({ path }) => path);
  for (const top of ["lib", "ref"].map((name) => reader.locate(root, name))) {
    for (const { path, name } of reader.search(top, (_, isFolder) => isFolder)) {
      if (filesIn(path).length > 0) byFramework.set(name.toLowerCase(), filesIn(path));
    }
  }
  if (byFramework.size === 0) byFramework.set(undefined, filesIn(reader.locate(root, "lib")));
  return [...byFramework].flatMap(([framework, files]) => files.map((file) => ({ file, framework })));
}

/** Only what will be read counts: a package may well hold large native libraries. */
function checkSizes(entries: ZipEntry[]): void {
  const read = entries.filter(({ name }) => /^[./\\]*(lib|ref)[/\\].*\.(dll|exe|xml)$/is.test(name));
  read.forEach(checkSize);
  if (read.reduce((total, { size }) => total + size, 0) > MOST_MEGABYTES.assemblies * MEGABYTE) {
    throw new Error(`its assemblies unpack to more than ${MOST_MEGABYTES.assemblies} MB`);
  }
}

function checkSize({ name, size }: ZipEntry): void {
  if (size > MOST_MEGABYTES.entry * MEGABYTE)
    throw new Error(`'${name}' unpacks to more than ${MOST_MEGABYTES.entry} MB`);
}

function checkDepth({ name }: ZipEntry): void {
  const depth = unescaped(name).split(/[\\/]/).length - 1;
  if (depth > MOST_FOLDERS) throw new Error(`it has folders more than ${MOST_FOLDERS} deep`);
}

function unpackWithinLimit(entry: ZipEntry): Buffer {
  checkSize(entry);
  return entry.unpack();
}

/** NuGet escapes names as URLs do. */
function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A package that has no README gets one made of its description. */
function readmeOf(root: string, { id, description, readme = "README.md" }: Nuspec, reader: Reader): string | undefined {
  const own = reader.locate(root, `./${readme}`);
  if (own.startsWith(join(root, "/")) && reader.isFile(own)) return own;
  if (!description) return undefined;
  const asText = (text: string) => text.replace(/^[ \t]+/gm, "").replace(/[!-/:-@[-`{-~]/g, "\\$&");
  const text = `# ${asText(id)}\n\n${asText(description)}\n`;
  const folder = reader.mount(join(root, "description"), [["README.md", () => Buffer.from(text)]]);
  return join(folder, "README.md");
}
