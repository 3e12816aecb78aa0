// What a source file is called on a page.
import { basename } from "node:path";
import { isInside } from "../../workspace/files/containment.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";

/** A file outside the repository must not give away the folders above it. */
export function fileNameOf(file: string, repository: string): string {
  return isInside(file, repository) ? relativeWithSlashes(repository, file) : basename(file);
}
