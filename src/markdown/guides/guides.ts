// Reads the Markdown pages that go beside the API.

import type { Api } from "../../model/api.ts";
import type { Context } from "../../workspace/context.ts";
import type { PlacedLink } from "../links/link.ts";
import type { XrefMaps } from "../xref-maps/xref-maps.ts";
import { assembleGuides } from "./assemble.ts";
import type { Guides } from "./guide.ts";
import type { GuideCache } from "./parse-guide.ts";
import { type GuidePlan, planGuides } from "./plan.ts";

export interface GuideOptions {
  /** In place of the README and the guides' folders. */
  plan?: GuidePlan;
  xrefs?: XrefMaps;
  cache?: GuideCache;
  /** These are checked with the guides' own links, and their files are copied. */
  commentLinks?: Iterable<PlacedLink>;
}

/** Everything that is wrong with the guides is reported here, and nothing when a page is rendered. */
export async function readGuides(api: Api, context: Context, options: GuideOptions = {}): Promise<Guides> {
  const { plan = await planGuides(context), xrefs, cache = new Map(), commentLinks = [] } = options;
  return assembleGuides(plan, { ...context, api, xrefs, cache, commentLinks });
}
