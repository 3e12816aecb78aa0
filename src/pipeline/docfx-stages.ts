// Where a DocFX site's files take part in reading the API. Their code is loaded only for such a site.

import type { Api } from "../model/api.ts";
import type { Filter } from "../model/filters.ts";
import { isExcludedInSource, isNeverBrowsable } from "../model/filters.ts";
import type { Program } from "../model/symbols.ts";
import type { Run } from "./run.ts";
import { xrefsOf } from "./xrefs.ts";

export async function filtersOf(program: Program, { settings, report }: Run): Promise<Filter[]> {
  if (!settings.filter) return [];
  const { docfx, keepsUnbrowsable } = settings;
  if (!docfx) return keepsUnbrowsable ? [isExcludedInSource] : [isExcludedInSource, isNeverBrowsable];
  const { docfxFilter } = await import("../docfx/filter.ts");
  const section = keepsUnbrowsable ? { ...docfx, disableDefaultFilter: true } : docfx;
  return [isExcludedInSource, docfxFilter(program, section, settings, report)];
}

export async function withOverwrites(api: Api, run: Run): Promise<Api> {
  const { settings, report } = run;
  if (!settings.docfx) return api;
  const { withDocfxComments } = await import("../docfx/overwrites/overwrites.ts");
  return withDocfxComments(api, settings.docfx, settings, report, await xrefsOf(run));
}
