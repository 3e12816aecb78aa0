// Which types belong to each entry of `metadata`, where there are several.

import { memoize } from "../caching/memoize.ts";
import type { DocfxApi, DocfxSection } from "../config/docfx-section.ts";
import type { Settings } from "../config/settings.ts";
import type { TypeSymbol } from "../model/symbols.ts";
import { selectionOf } from "../workspace/files/selection.ts";

/** The entries that say where they are published. A site with one entry has none. */
export function ownReferences({ apis = [] }: DocfxSection): (DocfxApi & { path: string })[] {
  return apis.flatMap((api) => (api.path === undefined ? [] : [{ ...api, path: api.path }]));
}

/** An entry without globs has every type. */
export function holderOf(
  { include, exclude = [] }: Pick<DocfxApi, "include" | "exclude">,
  { root }: Settings,
): (type: TypeSymbol) => boolean {
  if (!include) return () => true;
  if (include.length === 0) return () => false;
  const selection = selectionOf({ root, include, exclude });
  const takesProject = memoize((file: string) => selection.takes(file));
  return memoize(({ assembly, declarations }: TypeSymbol) => {
    if (assembly.file !== undefined && takesProject(assembly.file)) return true;
    return declarations.some(({ place }) => selection.takes(place.file));
  });
}
