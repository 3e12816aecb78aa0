// Sorts the C# files that were found by what claims them.
import { dirname } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import type { Context } from "../context.ts";
import { hasExtension } from "../files/paths.ts";
import type { Selection } from "../files/selection.ts";
import { isFileBasedApp } from "../msbuild/file-based-app.ts";
import { groupByOwner } from "../projects/owners.ts";
import { isInTemplate, purposeOfLooseFile } from "../projects/purpose.ts";
import { inputKindOf } from "./kinds.ts";
import { unityProjectAbove } from "./unity/editor.ts";
import { isHidden, isInCache } from "./unity/folders.ts";

export interface Sources {
  /** By the folder of the nearest project above them. */
  byOwner: Map<string | undefined, string[]>;
  /** Those outside every project that are projects of their own. */
  apps: string[];
  /** The others outside every project that may be the product. */
  loose: string[];
  passedOver: { file: string; reason: string }[];
}

/** Files in folders of tests or samples count only if they are named, or if there is nothing else. */
export function sortSources(
  files: string[],
  top: string,
  selection: Selection,
  hasProjects: boolean,
  { settings, reader }: Context,
): Sources {
  const owners = files.filter((file) => inputKindOf(file)?.ownsFolder);
  const sources = files.filter((file) => hasExtension(file, ".cs") && selection.takes(file));
  const byOwner = groupByOwner(sources, owners);
  const outside = byOwner.get(undefined) ?? [];

  const unityProjectOf = memoize((folder: string) => unityProjectAbove(folder, reader));
  const isTemplate = memoize((folder: string) => isInTemplate(folder, top, reader));
  const reasonAgainst = (file: string) => {
    if (isTemplate(dirname(file))) return "templates";
    const unity = unityProjectOf(dirname(file));
    if (unity && isInCache(file, unity)) return "made by Unity";
    return purposeOfLooseFile(file, top) ?? (unity && isHidden(file, unity) ? "hidden from Unity" : undefined);
  };
  const reasons = outside.map((file) => ({ file, reason: selection.names(file) ? "" : (reasonAgainst(file) ?? "") }));
  const product = reasons.filter(({ reason }) => !reason).map(({ file }) => file);
  const taken = hasProjects || product.length > 0 ? product : outside;

  // Were this look at every file recorded, each save in a watch would make it read all the projects again.
  const unwatched = reader.fork();
  const apps = new Set(taken.filter((file) => isFileBasedApp(file, file === settings.input ? reader : unwatched)));
  return {
    byOwner,
    apps: [...apps],
    loose: taken.filter((file) => !apps.has(file)),
    passedOver: reasons.filter(({ reason }) => reason),
  };
}
