// `csdoc build`: reads the API, plans its files and writes them.
import { hasFindings } from "../diagnostics/collect.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Written } from "../output/write/folder.ts";
import { siteFolder, writeSite } from "../output/write/site.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { planOutput } from "./plan-output.ts";
import { readApi } from "./read-api.ts";
import type { Run, Timing } from "./run.ts";

export interface BuildResult extends Written {
  /** The folder that holds the output. */
  out: string;
  assemblies: string[];
  /** The test, sample and benchmark projects that were passed over. */
  leftOut: Workspace["leftOut"];
  typeCount: number;
  /** Sentences on what would make the site better. */
  advice: string[];
  diagnostics: Diagnostic[];
  /** Whether there was an error, or a warning under `strict`. */
  hasFindings: boolean;
  timings: Timing[];
}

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
