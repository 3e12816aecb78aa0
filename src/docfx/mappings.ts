// DocFX's file mappings: globs under a `src` folder, whose matches go under a `dest` folder.

import { posix } from "node:path";
import picomatch from "picomatch";
import type { FileMapping } from "../config/docfx-section.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { PlannedFile } from "../markdown/guides/plan.ts";
import { globMatcher } from "../workspace/files/globs.ts";
import { relativeWithSlashes, withSlashes } from "../workspace/files/paths.ts";
import { portablePath } from "../workspace/files/portable-names.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { filesAt } from "../workspace/files/walk.ts";
import { listAt, textAt, textsAt } from "./values.ts";

/** The mappings at a key, in any of their spellings. */
export function mappingsAt(owner: unknown, key: string): FileMapping[] {
  return listAt(owner, key).map((written) => {
    if (typeof written === "string") return { files: [standardGlob(written)] };
    const exclude = textsAt(written, "exclude").map(standardGlob);
    return {
      files: textsAt(written, "files").map(standardGlob),
      exclude: exclude.length > 0 ? exclude : undefined,
      src: textAt(written, "src") ?? textAt(written, "cwd"),
      dest: textAt(written, "dest"),
    };
  });
}

/** Where a mapping puts a file, which need not exist. Undefined if it does not match. */
export function placerOf(mapping: FileMapping, folder: string, reader: Reader): (file: string) => string | undefined {
  const src = reader.locate(folder, mapping.src ?? ".");
  const includes = globMatcher(mapping.files.filter(Boolean), { dot: false });
  const excludes = globMatcher(mapping.exclude?.filter(Boolean) ?? [], { dot: true });
  return (file) => {
    const path = relativeWithSlashes(src, file);
    if (!includes(path) || excludes(path)) return undefined;
    // Joining from the root drops each `..` that would climb out of the site.
    return portablePath(posix.join("/", withSlashes(mapping.dest ?? ""), path).slice(1));
  };
}

/** Where two mappings match a file, the later decides its path. */
export function mappedFiles(
  mappings: FileMapping[] = [],
  folder: string,
  reader: Reader,
  report: Report,
): PlannedFile[] {
  const paths = new Map<string, string>();
  for (const mapping of mappings) {
    const place = placerOf(mapping, folder, reader);
    const src = reader.locate(folder, mapping.src ?? ".");
    // Starting where each glob's wildcards do also finds what a script generates and git ignores.
    const starts = new Set(mapping.files.map((glob) => reader.locate(src, picomatch.scan(glob).base)));
    for (const file of [...starts].flatMap((start) => filesAt(start, reader, report))) {
      const path = place(file);
      if (path !== undefined && reader.isReadable(file) && reader.isFile(file)) paths.set(file, path);
    }
  }
  return [...paths].map(([file, path]) => ({ file, path }));
}

/** To DocFX, `**.md` is every Markdown file at any depth. */
function standardGlob(glob: string): string {
  return withSlashes(glob)
    .replace(/^\.\//, "")
    .replace(/(^|\/)\*\*(?=[^/])/g, "$1**/*")
    .replace(/(\*\*\/)+/g, "**/");
}
