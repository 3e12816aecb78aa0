// What a source file is called on a page.
import { basename } from "node:path";
import { compiledFileOf, isGeneratedFile } from "../../model/origins.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";

/** A file outside the repository must not give away the folders above it. */
export function fileNameOf(file: string, repository: string): string {
  const assembly = compiledFileOf(file);
  if (assembly || isGeneratedFile(file)) return basename(assembly ?? file);
  return isInside(file, repository) ? relativeWithSlashes(repository, file) : basename(file);
}
