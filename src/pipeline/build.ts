// `csdoc build`: reads the API, plans its files and writes them.

import { hasFindings } from "../diagnostics/collect.ts";
import { siteFolder, writeSite } from "../output/write/site.ts";
import { planOutput } from "./plan-output.ts";
import { readApi } from "./read-api.ts";
import type { BuildResult } from "./results.ts";
import type { Run } from "./run.ts";

export async function build(run: Run): Promise<BuildResult> {
  const { settings, diagnostics, timings } = run;
  const { api, workspace } = await readApi(run);
  const files = await planOutput(api, run);
  const written = await run.stage("write", (onProgress) => writeSite(files, settings, { onProgress }));
  return {
    ...written,
    out: siteFolder(settings),
    assemblies: workspace.projects.filter((project) => project.isDocumented).map((project) => project.assemblyName),
    leftOut: workspace.leftOut,
    typeCount: api.types.filter(api.shows).length,
    advice: run.advice,
    diagnostics,
    hasFindings: hasFindings(diagnostics, settings.strict),
    timings,
  };
}
