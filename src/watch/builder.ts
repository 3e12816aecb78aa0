// Runs the pipeline again and again over one cache, as far as the list of files. No page is made here.
import { isDeepStrictEqual } from "node:util";
import type { Settings } from "../config/settings.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { OutputFile } from "../output/output-file.ts";
import { createCache, orUndone } from "../pipeline/cache.ts";
import { loadSettings } from "../pipeline/load-settings.ts";
import type { Options } from "../pipeline/options.ts";
import { planOutput } from "../pipeline/plan-output.ts";
import { readApi } from "../pipeline/read-api.ts";
import { type Observer, type Run, startRun } from "../pipeline/run.ts";
import { xrefsOf } from "../pipeline/xrefs.ts";
import type { FileEvent } from "./follow.ts";
import { type Changes, effectOf, type Inputs, inputsOf, invalidate } from "./inputs.ts";

export interface Build {
  /** Its diagnostics grow as files are made. */
  run: Run;
  files: ReadonlyMap<string, OutputFile>;
  includedFiles: ReadonlySet<string>;
}

export class Builder {
  /** The last that could be loaded. */
  settings: Settings | undefined;
  /** The last that succeeded. */
  latest: Build | undefined;
  readonly #options: Options;
  #cache = createCache();
  #inputs = inputsOf(undefined, this.#cache, []);
  #areSettingsStale = true;

  constructor(options: Options) {
    this.#options = options;
  }

  isAffectedBy(event: FileEvent, path: string): boolean {
    const isInput = effectOf(path, event !== "change", this.#inputs, this.settings) !== undefined;
    return isInput || this.latest?.includedFiles.has(path) === true;
  }

  /** Takes stock of what has been read by now. `blamed` is the file that a failure names. */
  updateInputs(blamed?: string): Inputs {
    const alsoRead = [...(this.latest?.includedFiles ?? []), ...(blamed ? [blamed] : [])];
    this.#inputs = inputsOf(this.settings, this.#cache, alsoRead);
    return this.#inputs;
  }

  /** Comes before `build`, with all that has changed since the last one. */
  async prepare(changes: Changes): Promise<Settings> {
    if (this.settings) invalidate(this.#cache, changes, this.#inputs, this.settings);
    this.#areSettingsStale ||= [...changes.keys()].some((path) => !this.#inputs.sources.has(path));
    if (this.settings && !this.#areSettingsStale) return this.settings;

    const settings = await loadSettings(this.#options);
    if (!settings.formats.includes("html")) {
      const place = settings.configFile && !this.#options.format ? { file: settings.configFile } : undefined;
      throw new UsageError("A watch serves the HTML site.", "Add html to the formats.", place);
    }
    if (!isDeepStrictEqual(settings, this.settings)) this.#cache = createCache();
    this.settings = settings;
    this.#areSettingsStale = false;
    return settings;
  }

  /** Does what may have to wait for another host, while the last build can still be served. */
  async start(settings: Settings, observer: Observer): Promise<Run> {
    const run = startRun(settings, observer);
    await xrefsOf(run);
    return run;
  }

  /** Until it has failed, and once it has succeeded, no file of an earlier build may be made: they share symbols. */
  async build(run: Run): Promise<Build> {
    const cache = this.#cache;
    this.latest = await orUndone(cache, async () => {
      const { api } = await readApi(run, cache);
      cache.parses.changed = new Set();
      const planned = await planOutput(api, run, cache);
      return { run, files: new Map(planned.map((file) => [file.path, file])), includedFiles: api.includedFiles };
    });
    return this.latest;
  }
}
