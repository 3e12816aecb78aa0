// DocFX's file mappings: globs under a `src` folder, whose matches go under a `dest` folder.
import { posix } from "node:path";
import picomatch from "picomatch";
import type { FileMapping } from "../config/docfx-section.ts";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { PlannedFile } from "../markdown/plan.ts";
import { isReadable, outsideRepository } from "../workspace/containment.ts";
import { globMatcher } from "../workspace/globs.ts";
import { relativeWithSlashes, resolveWritten, statOf } from "../workspace/paths.ts";
import { portablePath } from "../workspace/portable-names.ts";
import { walk } from "../workspace/walk.ts";
import { listAt, textAt, textsAt } from "./values.ts";

type WalkSettings = Pick<Settings, "repository" | "readable" | "encoding" | "out">;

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
export function placerOf(mapping: FileMapping, folder: string): (file: string) => string | undefined {
  const src = resolveWritten(folder, mapping.src ?? ".");
  const includes = globMatcher(mapping.files.filter(Boolean), { dot: false });
  const excludes = globMatcher(mapping.exclude?.filter(Boolean) ?? [], { dot: true });
  return (file) => {
    const path = relativeWithSlashes(src, file);
    if (!includes(path) || excludes(path)) return undefined;
    // Joining from the root drops each `..` that would climb out of the site.
    return portablePath(posix.join("/", mapping.dest?.replaceAll("\\", "/") ?? "", path).slice(1));
  };
}

/** Where two mappings match a file, the later decides its path. */
export function expand(
  mappings: FileMapping[] = [],
  folder: string,
  settings: WalkSettings,
  report: Report,
): PlannedFile[] {
  const paths = new Map<string, string>();
  for (const mapping of mappings) {
    const place = placerOf(mapping, folder);
    const src = resolveWritten(folder, mapping.src ?? ".");
    // Starting where each glob's wildcards do also finds what a script generates and git ignores.
    const starts = new Set(mapping.files.map((glob) => resolveWritten(src, picomatch.scan(glob).base)));
    for (const file of [...starts].flatMap((start) => filesAt(start, settings, report))) {
      const path = place(file);
      if (path !== undefined) paths.set(file, path);
    }
  }
  return [...paths].map(([file, path]) => ({ file, path }));
}

function filesAt(start: string, settings: WalkSettings, report: Report): string[] {
  if (!isReadable(start, settings)) {
    report(outsideRepository(start, { file: start }));
    return [];
  }
  const stats = statOf(start);
  if (!stats?.isDirectory()) return stats ? [start] : [];
  return walk(start, settings, report).filter((file) => isReadable(file, settings) && statOf(file)?.isFile());
}

/** To DocFX, `**.md` is every Markdown file at any depth. */
function standardGlob(glob: string): string {
  return glob
    .replaceAll("\\", "/")
    .replace(/^\.\//, "")
    .replace(/(^|\/)\*\*(?=[^/])/g, "$1**/*")
    .replace(/(\*\*\/)+/g, "**/");
}
