import { expect, onTestFinished } from "vitest";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { readApi } from "../../src/pipeline/read-api.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { folderWith } from "./folder.ts";

/**
 * Runs the pipeline as far as the API, on one source text or on files by path. `diagnostics` keeps growing as
 * comments are expanded; the caller judges them.
 */
export async function readSources(sources, options = {}) {
  const folder = folderWith(typeof sources === "string" ? { "Code.cs": sources } : sources);
  const run = startRun(await loadSettings({ cwd: folder, ...options }));
  return { ...(await readApi(run)), run, folder, settings: run.settings, diagnostics: run.diagnostics };
}

/** The API of sources that must give no diagnostic. */
export async function apiOf(sources, options = {}) {
  const { api, diagnostics } = await readSources(sources, options);
  expectNoDiagnostics(diagnostics);
  return api;
}

export function expectNoDiagnostics(diagnostics) {
  onTestFinished(() => expect(diagnostics.map(({ rule, message }) => `${rule.code} ${message}`)).toEqual([]));
}

/** A symbol that must exist. */
export function symbolOf(api, id) {
  const symbol = api.find(id);
  expect(symbol, id).toBeDefined();
  return symbol;
}
