// The second half of the pipeline, from the API to the files that would be written.
import type { Api } from "../model/api.ts";
import type { OutputFile } from "../output/output-file.ts";
import { guidesOf } from "./read-guides.ts";
import type { Run } from "./run.ts";
import { xrefsOf } from "./xrefs.ts";

export async function planOutput(api: Api, run: Run): Promise<OutputFile[]> {
  const { formats } = run.settings;
  return [
    ...(formats.includes("html") ? await planHtml(api, run) : []),
    ...(formats.includes("json") ? await planJson(api, run) : []),
  ];
}

async function planHtml(api: Api, run: Run): Promise<OutputFile[]> {
  const { settings, report, stage } = run;
  const guides = await guidesOf(api, run);
  const xrefs = await xrefsOf(run);
  return stage("site", async () => {
    const { loadProse } = await import("../markdown/prose/prose.ts");
    const { buildSite } = await import("../site/site.ts");
    const { htmlFiles } = await import("../output/html.ts");
    return htmlFiles(buildSite({ api, guides, xrefs, prose: await loadProse(settings), settings, report }), settings);
  });
}

async function planJson(api: Api, { settings }: Run): Promise<OutputFile[]> {
  const { jsonFile } = await import("../output/json.ts");
  return [jsonFile(api, settings)];
}
