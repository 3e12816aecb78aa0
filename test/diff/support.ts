import { compareApis } from "../../src/diff/compare/compare.ts";
import { sideOf } from "../../src/pipeline/diff-sides.ts";
import { expectNoDiagnostics, readSources } from "../support/api.ts";

export async function sideFor(sources, options = {}) {
  const { api, settings, diagnostics } = await readSources(sources, options);
  expectNoDiagnostics(diagnostics);
  return sideOf(api, settings);
}

/** The diff between two source texts, or two sets of files by path. */
export async function diffOf(before, after, options = {}) {
  return compareApis(await sideFor(before, options), await sideFor(after, options), { followsApiCompat: true });
}
