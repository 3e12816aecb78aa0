// Tells, among the documents of a build, those that were generated, and whether the written ones have changed since.
import { createHash } from "node:crypto";
import { basename, dirname, join, posix } from "node:path";
import { groupBy } from "../../collections/group.ts";
import { hasExtension, relativeWithSlashes } from "../../workspace/files/paths.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import type { PdbDocument } from "./pdb.ts";

export interface GeneratedFile {
  /** A relative path, which starts with its generator's name if it has one. */
  name: string;
  bytes: Buffer;
}

/** The SDK's own files say what the project file says, a component is read from its source, and a view is no API. */
const READ_OTHERWISE = /(\.(AssemblyInfo|AssemblyAttributes|GlobalUsings\.g)|[._](razor|cshtml)\.g)\.cs$/i;

/** The compiler names a generator's output `ASSEMBLY/TYPE/HINT`, after a folder that depends on its version and options. */
const BY_GENERATOR = /(?:^|\/)[^/]+\/([^/]*Generator[^/]*\/.+)$/;

/**
 * `build` is the PDB's path, and `written` has the project's own sources. A generator's output is embedded. What a
 * build step such as Grpc.Tools wrote lies beside the PDB, and is embedded only if Source Link is on.
 */
export function generatedFilesOf(
  documents: PdbDocument[],
  build: string,
  written: readonly string[],
  reader: Reader,
): GeneratedFile[] {
  const writtenByName = groupBy(written, (file) => basename(file));
  const isWritten = (document: PdbDocument) =>
    writtenByName.get(posix.basename(document.name))?.some((file) => {
      const bytes = reader.bytes(file, () => {});
      return bytes && hasHash(bytes, document);
    });
  const marker = `/${basename(dirname(dirname(build)))}/${basename(dirname(build))}/`.toLowerCase();

  return documents.flatMap((document): GeneratedFile[] => {
    const { name, embedded } = document;
    if (!hasExtension(name, ".cs") || READ_OTHERWISE.test(name)) return [];
    const at = name.toLowerCase().lastIndexOf(marker);
    const inBuild = at < 0 ? undefined : name.slice(at + marker.length);
    if (embedded) {
      const isRelative = !/^(\/|\w:)/.test(name);
      const own =
        inBuild ?? (isRelative ? name : /\/obj\/(.+)/.exec(name)?.[1]) ?? generatorOutput(name, writtenByName);
      return own && !isWritten(document) ? [{ name: own, bytes: embedded() }] : [];
    }
    const file = inBuild && reader.locate(dirname(build), `./${inBuild}`);
    const bytes = file && reader.isFile(file) && !written.includes(file) ? reader.bytes(file, () => {}) : undefined;
    return inBuild && bytes && hasHash(bytes, document) ? [{ name: inBuild, bytes }] : [];
  });
}

/** Where `CompilerGeneratedFilesOutputPath` has moved it out of `obj/`. A written file can be embedded too. */
function generatorOutput(name: string, writtenByName: ReadonlyMap<string, unknown>): string | undefined {
  return writtenByName.has(posix.basename(name)) ? undefined : BY_GENERATOR.exec(name)?.[1];
}

/** The sources that were changed, added or removed after a build. `folder` is the project's. */
export function changedSince(
  documents: PdbDocument[],
  written: readonly string[],
  folder: string,
  reader: Reader,
): string[] {
  const byName = groupBy(documents, ({ name }) => posix.basename(name));
  const changed: string[] = [];
  let builtIn: string | undefined;
  for (const file of written) {
    const bytes = reader.bytes(file, () => {});
    const same = bytes && byName.get(basename(file))?.find((document) => hasHash(bytes, document));
    const steps = `/${relativeWithSlashes(folder, file)}`;
    if (same?.name.endsWith(steps)) builtIn ??= same.name.slice(0, 1 - steps.length);
    if (!same) changed.push(file);
  }
  const own = documents.filter(({ name }) => builtIn && name.startsWith(builtIn) && hasExtension(name, ".cs"));
  const removed = own
    .map(({ name }) => name.slice(builtIn?.length))
    .filter((steps) => !/^obj\//i.test(steps) && !BY_GENERATOR.test(steps))
    .map((steps) => join(folder, steps))
    .filter((file) => !reader.exists(file));
  return [...changed, ...removed];
}

function hasHash(bytes: Buffer, { hash }: PdbDocument): boolean {
  return (
    createHash(hash.length === 40 ? "sha1" : "sha256")
      .update(bytes)
      .digest("hex") === hash
  );
}
