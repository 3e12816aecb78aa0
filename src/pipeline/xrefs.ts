import { withNamespaceUrls } from "../markdown/xref-maps/namespace-urls.ts";
import type { XrefMaps } from "../markdown/xref-maps/xref-maps.ts";
import type { Api } from "../model/api.ts";
import type { Run } from "./run.ts";

/** Where other sites document what this API names: from their maps, or else from the patterns for their namespaces. */
export async function xrefsOf(api: Api, run: Run): Promise<XrefMaps> {
  return withNamespaceUrls(await run.xrefs(), api, run.settings);
}
