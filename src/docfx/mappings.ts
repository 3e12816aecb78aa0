// DocFX's file mappings: globs under a `src` folder, whose matches go under a `dest` folder.

import { basename, join, posix } from "node:path";
import picomatch from "picomatch";
import type { FileMapping } from "../config/docfx-section.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { PlannedFile } from "../markdown/guides/plan.ts";
import { outsideRepository } from "../workspace/files/containment.ts";
import { globMatcher } from "../workspace/files/globs.ts";
import { relativeWithSlashes, withSlashes } from "../workspace/files/paths.ts";
import { portablePath } from "../workspace/files/portable-names.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Wants } from "../workspace/files/record.ts";
import { FILE_LIST } from "../workspace/files/site-folders.ts";
import { traverse } from "../workspace/files/traverse.ts";
import { isTrue, listAt, textAt, textsAt, valueAt } from "./values.ts";

/** The mappings at a key, in any of their spellings. */
export function mappingsAt(owner: unknown, key: string): FileMapping[] {
  return listAt(owner, key).map((written) => {
    if (typeof written === "string") return { files: [standardGlob(written)] };
    const exclude = textsAt(written, "exclude").map((glob) => standardGlob(glob).replace(/\/$/, "/**"));
    return {
      files: textsAt(written, "files").map(standardGlob),
      exclude: exclude.length > 0 ? exclude : undefined,
      src: textAt(written, "src") ?? textAt(written, "cwd"),
      dest: textAt(written, "dest"),
      dot: isTrue(valueAt(written, "dot")) || undefined,
    };
  });
}

/** One of DocFX's globs as one of csdoc's. */
export function standardGlob(glob: string): string {
  return (
    withSlashes(glob)
      .replace(/^(\.\/)+/, "")
      // Parentheses are plain characters, `|` parts choices as a comma does, and braces may hold only one.
      .replace(/[()]/g, "[$&]")
      .replace(/\{[^{}]*\}/g, (choices) => choices.replaceAll("|", ","))
      .replace(/\{([^{},]*)\}/g, "$1")
      // `**.md` is every Markdown file at any depth.
      .replace(/(^!?|\/)\*{2,}(?=[^/*])/g, "$1**/*")
      .replace(/(\*\*\/)+/g, "**/")
  );
}

/** Where a mapping puts a file, which need not exist. Undefined if it does not match. */
export function placerOf(mapping: FileMapping, folder: string, reader: Reader): (file: string) => string | undefined {
  const src = reader.locate(folder, mapping.src ?? ".");
  const includes = globMatcher(mapping.files.filter(Boolean), { dot: mapping.dot ?? false });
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
    for (const file of candidatesOf(mapping, folder, reader, report)) {
      const path = place(file);
      if (path !== undefined && reader.isReadable(file) && reader.isFile(file)) paths.set(file, path);
    }
  }
  return [...paths].map(([file, path]) => ({ file, path }));
}

/** As DocFX does, this also finds what a script generates and git ignores. */
function candidatesOf(mapping: FileMapping, folder: string, reader: Reader, report: Report): string[] {
  const src = reader.locate(folder, mapping.src ?? ".");
  const place = placerOf(mapping, folder, reader);
  const isExcluded = globMatcher(mapping.exclude?.filter((glob) => glob.endsWith("/**")) ?? [], { dot: true });

  function enters(path: string): boolean {
    const name = basename(path);
    if (name === ".git" || name === "node_modules" || (name.startsWith(".") && !mapping.dot)) return false;
    const isOutput = path === reader.bounds.out || reader.isFile(join(path, FILE_LIST));
    return !isOutput && !isExcluded(relativeWithSlashes(src, path));
  }

  return mapping.files.flatMap((glob) => {
    const { base, negated } = picomatch.scan(glob);
    const start = reader.locate(src, negated ? "." : base);
    if (!reader.isReadable(start)) report(outsideRepository(start, { file: start }));
    if (!reader.isReadable(start) || !reader.isFolder(start)) return [start];
    const deepest = negated || glob.includes("**") ? Infinity : glob.split("/").length;
    const wants: Wants = (path, isFolder) =>
      isFolder ? relativeWithSlashes(src, path).split("/").length < deepest && enters(path) : place(path) !== undefined;
    return traverse(start, () => wants, reader, report);
  });
}
