// The second half of the pipeline, from the API to the files that would be written.
import type { Api } from "../model/api.ts";
import type { OutputFile } from "../output/output-file.ts";
import type { Site } from "../site/site.ts";
import type { Cache } from "./cache.ts";
import type { Run } from "./run.ts";

export async function planOutput(api: Api, run: Run, cache?: Cache): Promise<OutputFile[]> {
  const { settings } = run;
  const wants = new Set(settings.formats);
  const site = wants.has("html") || wants.has("markdown") ? await siteOf(api, run, cache) : undefined;
  return run.stage("plan", async () => [
    ...(site && wants.has("html") ? await (await import("../output/html/html.ts")).htmlFiles(site, settings) : []),
    ...(site && wants.has("markdown") ? (await import("../output/markdown/markdown.ts")).markdownFiles(site) : []),
    ...(wants.has("json") ? [(await import("../output/json/json.ts")).jsonFile(api, settings)] : []),
  ]);
}

async function siteOf(api: Api, run: Run, cache: Cache | undefined): Promise<Site> {
  const { settings, report, stage } = run;
  const { guidesOf } = await import("./read-guides.ts");
  const { xrefsOf } = await import("./xrefs.ts");
  const guides = await guidesOf(api, run, cache?.guides);
  if (cache) cache.guideFiles = guides.files;
  const xrefs = await xrefsOf(run);
  const changes = settings.since
    ? await (await import("./since.ts")).siteChangesOf(settings.since, api, run, cache)
    : undefined;
  return stage("site", async () => {
    const { loadProse } = await import("../markdown/prose/prose.ts");
    const { buildSite } = await import("../site/site.ts");
    return buildSite({ api, guides, xrefs, changes, prose: await loadProse(settings), settings, report });
  });
}
