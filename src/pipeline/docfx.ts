// The steps that differ for a DocFX site. Other sites never load its code.

import { applyConfig } from "../config/apply.ts";
import type { Config } from "../config/schema.ts";
import type { Settings } from "../config/settings.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Guides } from "../markdown/guides/guide.ts";
import type { GuidePlan } from "../markdown/guides/plan.ts";
import type { Api } from "../model/api.ts";
import { type Filter, isExcludedInSource, isNeverBrowsable } from "../model/filters.ts";
import type { Program } from "../model/symbols.ts";
import type { Context } from "../workspace/context.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Run } from "./run.ts";

const loadDocfx = () => import("../docfx/docfx.ts");

/** The csdoc.json that means the same as a docfx.json. */
export async function configOfDocfx(file: string, context: Context): Promise<Config> {
  const { translateDocfx } = await loadDocfx();
  return translateDocfx(file, context);
}

export async function withDocfxConfig(settings: Settings, file: string, reader: Reader): Promise<Settings> {
  const configDiagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => configDiagnostics.push(diagnostic);
  const config = await configOfDocfx(file, { settings, reader, report });
  return applyConfig({ ...settings, input: settings.root, configDiagnostics }, config, settings.root);
}

export async function filtersOf(program: Program, run: Run): Promise<Filter[]> {
  const { filter, docfx, keepsUnbrowsable } = run.settings;
  if (!filter) return [];
  if (!docfx) return keepsUnbrowsable ? [isExcludedInSource] : [isExcludedInSource, isNeverBrowsable];
  const { docfxFilter } = await loadDocfx();
  const section = keepsUnbrowsable ? { ...docfx, disableDefaultFilter: true } : docfx;
  return [isExcludedInSource, docfxFilter(program, section, run)];
}

export async function withOverwrites(api: Api, run: Run): Promise<Api> {
  if (!run.settings.docfx) return api;
  const { withDocfxComments } = await loadDocfx();
  return withDocfxComments(api, run.settings.docfx, run, await run.xrefs.of(api));
}

export async function docfxGuidePlan(api: Api, run: Run): Promise<GuidePlan | undefined> {
  if (!run.settings.docfx) return undefined;
  const { docfxPlan } = await loadDocfx();
  return docfxPlan(api, run.settings.docfx, run);
}

export async function withDocfxPresentation(guides: Guides, run: Run): Promise<Guides> {
  if (!run.settings.docfx) return guides;
  const { withPresentation } = await loadDocfx();
  return withPresentation(guides, run.settings.docfx, run);
}
