// What a DocFX site's metadata says of each guide: its front matter, then `fileMetadata`, then `globalMetadata`.

import type { DocfxSection } from "../config/docfx-section.ts";
import { globMatcher } from "../workspace/files/globs.ts";
import { relativeWithSlashes } from "../workspace/files/paths.ts";
import { entriesOf } from "./values.ts";

/** Gives the value of the last glob that matches a path. */
export function chooserOf<Value>(byGlob: Record<string, Value> = {}): (path: string) => Value | undefined {
  const choices = Object.entries(byGlob).map(([glob, value]) => ({
    value,
    matches: globMatcher([glob || "/"], { dot: false }),
  }));
  return (path) => choices.findLast(({ matches }) => matches(path))?.value;
}

/** `folder` is that of the docfx.json. */
export function metadataReader(
  { globalMetadata, fileMetadata = {} }: DocfxSection,
  folder: string,
): (file: string, frontMatter?: unknown) => Record<string, unknown> {
  const choosers = Object.entries(fileMetadata).map(([key, byGlob]) => ({ key, choose: chooserOf(byGlob) }));
  return (file, frontMatter) => {
    const path = relativeWithSlashes(folder, file);
    const chosen = choosers.map(({ key, choose }) => [key, choose(path)]).filter(([, value]) => value !== undefined);
    return { ...globalMetadata, ...Object.fromEntries([...chosen, ...entriesOf(frontMatter)]) };
  };
}
