// Reads the Markdown pages that go beside the API.

import type { Api } from "../../model/api.ts";
import { isFromBinary } from "../../model/origins.ts";
import type { Context } from "../../workspace/context.ts";
import { isBinary } from "../../workspace/inputs/binaries.ts";
import type { PlacedLink } from "../links/link.ts";
import type { XrefMaps } from "../xref-maps/xref-maps.ts";
import { assembleGuides } from "./assemble.ts";
import { planGuides } from "./default-plan.ts";
import type { Guides } from "./guide.ts";
import type { GuideCache } from "./parse-guide.ts";
import { type GuidePlan, HOME_PATH } from "./plan.ts";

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
  const {
    plan = withPackageHome(await planGuides(context), api, context),
    xrefs,
    cache = new Map(),
    commentLinks = [],
  } = options;
  const packages = context.settings.api ? api.assemblies.flatMap((assembly) => assembly.packages ?? []) : [];
  const readmes = packages.flatMap(({ readme }) => readme ?? []);
  return assembleGuides({ ...plan, readmes }, { ...context, api, xrefs, cache, commentLinks });
}

/** A package that is the input brings its own home page, whatever README lies beside it. */
function withPackageHome(plan: GuidePlan, api: Api, { settings }: Context): GuidePlan {
  const file = api.assemblies.find(isFromBinary)?.packages?.[0]?.readme;
  if (!file || !isBinary(settings.input)) return plan;
  return { ...plan, pages: [{ file, path: HOME_PATH }, ...plan.pages.filter(({ path }) => path !== HOME_PATH)] };
}
