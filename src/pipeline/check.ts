// `csdoc check`: reads the API and the guides, and holds what it finds against the baseline.

import { join } from "node:path";
import { type BaselineEntry, parseBaseline, printBaseline, sift } from "../checks/baseline.ts";
import { checkApi } from "../checks/check-api.ts";
import { checkCoverage } from "../checks/coverage.ts";
import { compareByPlace, type Findings } from "../checks/findings.ts";
import { checkSamples } from "../checks/samples/check-samples.ts";
import { samplesInComments } from "../checks/samples/placed.ts";
import type { Settings } from "../config/settings.ts";
import { collectDiagnostics, hasFindings } from "../diagnostics/collect.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Guides } from "../markdown/guides/guide.ts";
import type { Api } from "../model/api.ts";
import { writeLoneFile } from "../output/write/file.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { readApi } from "./read-api.ts";
import { guidesOf } from "./read-guides.ts";
import type { Timing } from "./results.ts";
import type { Run } from "./run.ts";
import { samplesInGuide, samplesOf } from "./samples.ts";

const DEFAULT_BASELINE = "csdoc-baseline.json";

export interface CheckResult extends Findings {
  /** Whether there was an error, or a warning under `strict`, that the baseline does not list. */
  hasFindings: boolean;
  timings: Timing[];
}

export async function check(run: Run, { writeBaseline = false } = {}): Promise<CheckResult> {
  const { settings, reader, report, stage, timings } = run;
  const file = settings.baseline ?? join(settings.root, DEFAULT_BASELINE);
  // Read even where it is to be written: a file that is no baseline is not ours to replace.
  const stored = reader.exists(file) || (settings.baseline && !writeBaseline) ? readBaseline(file, reader) : undefined;

  const { api } = await readApi(run);
  const coverage = await stage("check", () => checkApi(api, report));
  const guides = await guidesOf(api, run);
  await stage("samples", () => checkAllSamples(guides, api, run));

  const found = run.diagnostics.toSorted(compareByPlace);
  const baseline = writeBaseline ? storeBaseline(file, found, settings) : stored;
  const { fresh, known, fixed } = sift(found, baseline ?? [], settings.repository);
  // No baseline excuses low coverage, so it is judged apart.
  const low = collectDiagnostics(settings.rules);
  checkCoverage(coverage, settings.minCoverage ?? 0, low.report);

  const diagnostics = [...fresh, ...low.diagnostics];
  return {
    diagnostics,
    coverage,
    baseline: baseline && { file, known, fixed, isWritten: writeBaseline },
    hasFindings: hasFindings(diagnostics, settings.strict),
    timings,
  };
}

async function checkAllSamples(guides: Guides, api: Api, run: Run): Promise<void> {
  const samples = await samplesOf(guides, api, run);
  if (!samples) return;
  const all = [...guides.pages.flatMap(samplesInGuide), ...samplesInComments(api, run.settings)];
  checkSamples(all, samples, api, run.report);
}

function readBaseline(file: string, reader: Reader): BaselineEntry[] {
  const remedy = "Correct the path, or make the file with --write-baseline.";
  const text = reader.requireText(file, () => {}, remedy);
  return parseBaseline(text, file);
}

function storeBaseline(file: string, found: readonly Diagnostic[], { repository }: Settings): BaselineEntry[] {
  const text = printBaseline(found, repository);
  writeLoneFile(file, text);
  return parseBaseline(text, file);
}
