import { bytesOf } from "../../src/output/output-file.ts";
import { planOutput } from "../../src/pipeline/plan-output.ts";
import { expectNoDiagnostics, readSources } from "./api.ts";

/** Every output file's text by its path, without writing any; the caller judges the diagnostics. */
export async function planSources(sources, options = {}) {
  const read = await readSources(sources, options);
  const planned = await planOutput(read.api, read.run);
  return {
    ...read,
    files: Object.fromEntries(planned.map((file) => [file.path, Buffer.from(bytesOf(file)).toString()])),
  };
}

/** The output of sources that must give no diagnostic. */
export async function siteOf(sources, options = {}) {
  const { files, diagnostics } = await planSources(sources, options);
  expectNoDiagnostics(diagnostics);
  return files;
}
