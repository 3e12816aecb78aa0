// The files that the "assemblies" option names. They are what a build made, so `bin/` and ignored folders are searched.

import { basename } from "node:path";
import picomatch from "picomatch";
import { configPlaceOf } from "../config/settings.ts";
import type { Context } from "../workspace/context.ts";
import { outsideRepository } from "../workspace/files/containment.ts";
import { globMatcher } from "../workspace/files/globs.ts";
import { relativeWithSlashes, withSlashes } from "../workspace/files/paths.ts";
import { selectionOf } from "../workspace/files/selection.ts";
import { traverse } from "../workspace/files/traverse.ts";
import { isBinary } from "../workspace/inputs/binaries.ts";
import { binaryRules } from "./rules.ts";

export function findBinaries(context: Context): string[] {
  const { settings, report } = context;
  const { excludes } = selectionOf(settings);
  const found = settings.assemblies.flatMap((glob) => {
    const files = matchesOf(withSlashes(glob), context);
    if (files.length === 0) {
      report({
        rule: binaryRules.unmatchedAssembly,
        message: `No assembly or package matches '${glob}'.`,
        remedy: "Run 'dotnet build' first, or correct the glob.",
        place: configPlaceOf(settings),
      });
    }
    return files;
  });
  return [...new Set(found)].filter((file) => !excludes(file));
}

function matchesOf(glob: string, { settings, reader, report }: Context): string[] {
  const { base, glob: rest } = picomatch.scan(glob);
  const start = reader.locate(settings.root, base);
  const isPassedOver = (folder: string) => /^(\.|node_modules$)/.test(basename(folder));
  const matches = rest === "" ? () => true : globMatcher([rest], { dot: false });
  const wants = (path: string, isFolder: boolean) =>
    isFolder
      ? /\/|\*\*/.test(rest) && !isPassedOver(path)
      : isBinary(path) && matches(relativeWithSlashes(start, path));
  const isReadable = (path: string) => {
    if (!reader.isReadable(path)) report(outsideRepository(path, { file: settings.configFile ?? path }));
    return reader.isReadable(path);
  };
  if (!isReadable(start)) return [];
  if (!reader.isFolder(start)) return reader.isFile(start) && isBinary(start) ? [start] : [];
  return traverse(start, () => wants, reader, report).filter(isReadable);
}
