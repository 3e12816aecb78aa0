// A glob that matches nothing is most likely mistyped, and a mistyped "exclude" publishes what it was meant to hide.
import { configPlaceOf } from "../../config/settings.ts";
import type { Context } from "../context.ts";
import { matcher } from "../files/selection.ts";
import { isPassedOver, walk } from "../files/walk.ts";
import { workspaceRules } from "../rules.ts";
import type { Glob } from "../workspace.ts";
import { extensionsWhere } from "./kinds.ts";

/** `known` has the sources and projects that were found. */
export function findUnmatchedGlobs(known: readonly string[], { settings, reader }: Context): Glob[] {
  // The globs of a DocFX site are not the user's own, but translated.
  if (settings.docfx) return [];
  const { root } = settings;
  const globs = (["include", "exclude"] as const).flatMap((key) => settings[key].map((glob) => ({ key, glob })));
  const unmatched = globs.filter(({ glob }) => !isForUnsearched(glob) && !known.some(matcher(root, [glob])));
  if (unmatched.length === 0) return [];

  // The input may be only a part of what the config covers.
  const all = walk(
    root,
    reader,
    () => {},
    extensionsWhere((kind) => kind.isSought),
  );
  return unmatched.filter(({ glob }) => !all.some(matcher(root, [glob])));
}

/** `generated` has the files that builds have generated, which are known only after the projects are. */
export function reportUnmatchedGlobs(globs: readonly Glob[], generated: readonly string[], context: Context): void {
  const { settings, report } = context;
  for (const { key, glob } of globs.filter(({ glob }) => !generated.some(matcher(settings.root, [glob])))) {
    report({
      rule: workspaceRules.unmatchedGlob,
      message: `The "${key}" glob '${glob}' matches no source or project.`,
      remedy: "Correct or remove it. To match a name in any folder, put **/ before it.",
      place: configPlaceOf(settings),
    });
  }
}

/** Such as `**\/obj/**`, which is a harmless habit. */
function isForUnsearched(glob: string): boolean {
  return glob.split(/[\\/]/).some((name) => !/^\.\.?$/.test(name) && isPassedOver(name));
}
