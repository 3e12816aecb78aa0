import { once } from "../caching/memoize.ts";
import { withNamespaceUrls } from "../markdown/xref-maps/namespace-urls.ts";
import { readXrefMaps, type XrefMaps } from "../markdown/xref-maps/xref-maps.ts";
import type { Api } from "../model/api.ts";
import type { Context } from "../workspace/context.ts";

/** One run's links to other sites. */
export interface Xrefs {
  /** The maps are read once, on first use. */
  readMaps(): Promise<XrefMaps>;
  /** Where other sites document what an API names: from their maps, or else from the patterns for their namespaces. */
  of(api: Api): Promise<XrefMaps>;
}

export function createXrefs(context: Context): Xrefs {
  const readMaps = once(() => readXrefMaps(context));
  // The key is not the `Api`, because overwrite files wrap that in another with the same symbols.
  const known = new Map<Api["namespaces"], XrefMaps>();

  async function of(api: Api): Promise<XrefMaps> {
    const xrefs = known.get(api.namespaces) ?? withNamespaceUrls(await readMaps(), api, context.settings);
    known.set(api.namespaces, xrefs);
    return xrefs;
  }
  return { readMaps, of };
}
