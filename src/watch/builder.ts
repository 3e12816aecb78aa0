// Runs the pipeline again and again over one cache, as far as the list of files. No page is made here.

import { isDeepStrictEqual } from "node:util";
import type { Options } from "../config/options.ts";
import type { Settings } from "../config/settings.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { OutputFile } from "../output/output-file.ts";
import { createCache, orUndone } from "../pipeline/cache.ts";
import { loadSettings } from "../pipeline/load-settings.ts";
import { planOutput } from "../pipeline/plan-output.ts";
import { readApi } from "../pipeline/read-api.ts";
import type { Observer } from "../pipeline/results.ts";
import { type Run, startRun } from "../pipeline/run.ts";
import { Reader } from "../workspace/files/reader.ts";
import { ReadRecord } from "../workspace/files/record.ts";
import { invalidate, isOutdated } from "./invalidate.ts";

export interface Build {
  /** Its diagnostics grow as files are made. */
  run: Run;
  files: ReadonlyMap<string, OutputFile>;
}

export class Builder {
  /** The last that could be loaded. */
  settings: Settings | undefined;
  /** The last that succeeded. */
  latest: Build | undefined;
  readonly #options: Options;
  #cache = createCache();
  #settingsRecord = new ReadRecord();
  #areSettingsStale = true;
  /** That of the last run that was started, which may have failed or be under way. */
  #reader: Reader | undefined;

  constructor(options: Options) {
    this.#options = options;
  }

  /** All that has been read by now, for what is kept, for the site that is served and for the next one. */
  records(): ReadRecord[] {
    const ofRuns = [this.latest?.run.reader, this.#reader].flatMap((reader) => reader?.record ?? []);
    return [...new Set([this.#settingsRecord, ...Object.values(this.#cache.records), ...ofRuns])];
  }

  isAffectedBy(path: string): boolean {
    return this.records().some((record) => isOutdated(record, path));
  }

  /** Comes before `build`, with all the paths that have changed since the last one. */
  async prepare(changed: readonly string[]): Promise<Settings> {
    invalidate(this.#cache, changed);
    this.#areSettingsStale ||= changed.some((path) => isOutdated(this.#settingsRecord, path));
    if (this.settings && !this.#areSettingsStale) return this.settings;

    this.#settingsRecord = new ReadRecord();
    const settings = await loadSettings(this.#options, this.#settingsRecord);
    if (!settings.format.includes("html")) {
      const place = settings.configFile && !this.#options.format ? { file: settings.configFile } : undefined;
      throw new UsageError("A watch serves the HTML site.", "Add html to the formats.", place);
    }
    if (!isDeepStrictEqual(settings, this.settings)) {
      this.#cache = createCache();
      this.#reader = undefined;
    }
    this.settings = settings;
    this.#areSettingsStale = false;
    return settings;
  }

  /** Does what may have to wait for another host, while the last build can still be served. */
  async start(settings: Settings, observer: Observer): Promise<Run> {
    // The kept projects name files in the archives that an earlier reader opened.
    this.#reader = this.#reader?.fork() ?? new Reader(settings);
    const run = startRun(settings, observer, this.#reader);
    await run.xrefs.readMaps();
    return run;
  }

  /** Until it has failed, and once it has succeeded, no file of an earlier build may be made: they share symbols. */
  async build(run: Run): Promise<Build> {
    const cache = this.#cache;
    this.latest = await orUndone(cache, async () => {
      const { api } = await readApi(run, cache);
      cache.parses.changed = new Set();
      const planned = await planOutput(api, run, cache);
      return { run, files: new Map(planned.map((file) => [file.path, file])) };
    });
    return this.latest;
  }
}
