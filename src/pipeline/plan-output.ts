// The second half of the pipeline, from the API to the files that would be written.

import { once } from "../caching/memoize.ts";
import { createProse } from "../markdown/prose/prose.ts";
import type { Api } from "../model/api.ts";
import { OUTPUT_FORMATS } from "../output/formats.ts";
import type { OutputFile } from "../output/output-file.ts";
import { buildSite, type Site } from "../site/site.ts";
import type { Cache } from "./cache.ts";
import { adviceOnTests, examplesOf } from "./examples.ts";
import { guidesOf } from "./read-guides.ts";
import type { Run } from "./run.ts";
import { withLiveSamples } from "./samples.ts";
import { siteChangesOf } from "./since.ts";
import { publishedSourceOf } from "./source-pages.ts";

export async function planOutput(api: Api, run: Run, cache?: Cache): Promise<OutputFile[]> {
  const wanted = new Set<string>(run.settings.format);
  const formats = Object.entries(OUTPUT_FORMATS).flatMap(([name, format]) => (wanted.has(name) ? [format] : []));
  const site = once(() => siteOf(api, run, cache));
  if (formats.some((format) => "fromSite" in format)) await site();

  return run.stage("plan", async () => {
    const files: OutputFile[][] = [];
    for (const format of formats) {
      files.push("fromSite" in format ? await format.fromSite(await site(), run) : await format.fromApi(api, run));
    }
    return files.flat();
  });
}

async function siteOf(api: Api, run: Run, cache: Cache | undefined): Promise<Site> {
  const { settings, report, stage } = run;
  const { guides, samples, sampleFiller } = await withLiveSamples(await guidesOf(api, run, cache?.guides), api, run);
  const xrefs = await run.xrefs.of(api);
  const changes = settings.since ? await siteChangesOf(settings.since, api, run, cache) : undefined;
  const examples = await stage("examples", () => examplesOf(api, guides.pages, samples, run, cache));
  // A watch prints no summary, and should not follow the tests.
  if (examples && !cache) run.advice.push(...adviceOnTests(examples, api, run));
  const source = await publishedSourceOf(api, run);
  const prose = createProse(settings, { ...guides, sampleFiller });
  return stage("site", () => buildSite({ api, guides, xrefs, changes, examples, source, prose, settings, report }));
}
