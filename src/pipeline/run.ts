// One pass through the pipeline, with its diagnostics, progress and timings.

import { once } from "../caching/memoize.ts";
import type { Settings } from "../config/settings.ts";
import { collectDiagnostics } from "../diagnostics/collect.ts";
import { codesOf } from "../diagnostics/compiler-codes.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { readXrefMaps, type XrefMaps } from "../markdown/xref-maps/xref-maps.ts";
import { compiledFileOf, isGeneratedFile } from "../model/origins.ts";
import type { Context } from "../workspace/context.ts";
import { Reader } from "../workspace/files/reader.ts";
import { createSilenceTest } from "../workspace/formats/editor-config.ts";
import { sinceStart } from "./clock.ts";
import type { Observer, Timing } from "./results.ts";

/** What the stages share. */
export interface Run extends Context {
  diagnostics: Diagnostic[];
  timings: Timing[];
  /** Sentences for the summary, on what would make the site better. */
  advice: string[];
  /** Other sites' maps, which are read when a stage first needs them. */
  xrefs(): Promise<XrefMaps>;
  /** Runs a stage under a name, for progress and timings. */
  stage<T>(name: string, work: (progress: (done: number, total: number) => void) => T | Promise<T>): Promise<T>;
}

export function startRun(settings: Settings, observer: Observer = {}, reader = new Reader(settings)): Run {
  const timings: Timing[] = [];
  const collected = collectDiagnostics(settings.rules, observer.onDiagnostic);
  for (const diagnostic of settings.configDiagnostics) collected.report(diagnostic);
  const isSilenced = createSilenceTest({ settings, reader, report: collected.report });
  const run: Run = {
    settings,
    reader,
    timings,
    advice: [],
    diagnostics: collected.diagnostics,
    report(diagnostic) {
      const { rule, place, symbolId } = diagnostic;
      const isOff = symbolId && place && codesOf(rule).some((code) => isSilenced(place.file, code));
      // Nobody can correct generated code, or open the text that was printed from an assembly.
      if (isOff || (place && isGeneratedFile(place.file))) return;
      const assembly = place && compiledFileOf(place.file);
      collected.report(assembly ? { ...diagnostic, place: { file: assembly } } : diagnostic);
    },
    xrefs: once(() => readXrefMaps(run)),
    async stage(name, work) {
      observer.onProgress?.(name);
      const start = sinceStart();
      const result = await work((done, total) => observer.onProgress?.(name, done, total));
      timings.push({ stage: name, milliseconds: sinceStart() - start });
      return result;
    },
  };
  return run;
}

/** The same run, reading another input: the other side of a diff. */
export function withSettings(run: Run, settings: Settings): Run {
  return { ...run, settings, reader: new Reader(settings) };
}
