// One pass through the pipeline, with its diagnostics, progress and timings.

import type { Settings } from "../config/settings.ts";
import { collectDiagnostics } from "../diagnostics/collect.ts";
import { codesOf } from "../diagnostics/compiler-codes.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { compiledFileOf, isGeneratedFile } from "../model/origins.ts";
import type { Context } from "../workspace/context.ts";
import { Reader } from "../workspace/files/reader.ts";
import { createSilenceTest } from "../workspace/formats/editor-config.ts";
import { sinceStart } from "./clock.ts";
import type { Observer, Timing } from "./results.ts";
import { createXrefs, type Xrefs } from "./xrefs.ts";

/** What the stages share. */
export interface Run extends Context {
  diagnostics: Diagnostic[];
  timings: Timing[];
  /** Sentences for the summary, on what would make the site better. */
  advice: string[];
  xrefs: Xrefs;
  /** Runs a stage under a name, for progress and timings. */
  stage<T>(name: string, work: (progress: (done: number, total: number) => void) => T | Promise<T>): Promise<T>;
}

export function startRun(settings: Settings, observer: Observer = {}, reader = new Reader(settings)): Run {
  const timings: Timing[] = [];
  const collected = collectDiagnostics(settings.rules, observer.onDiagnostic);
  for (const diagnostic of settings.configDiagnostics) collected.report(diagnostic);
  const isSilenced = createSilenceTest({ settings, reader, report: collected.report });

  function report(diagnostic: Diagnostic): void {
    const { rule, place, symbolId } = diagnostic;
    const isOff = symbolId && place && codesOf(rule).some((code) => isSilenced(place.file, code));
    // Nobody can correct generated code, or open the text that was printed from an assembly.
    if (isOff || (place && isGeneratedFile(place.file))) return;
    const assembly = place && compiledFileOf(place.file);
    collected.report(assembly ? { ...diagnostic, place: { file: assembly } } : diagnostic);
  }

  return {
    settings,
    reader,
    report,
    timings,
    advice: [],
    diagnostics: collected.diagnostics,
    xrefs: createXrefs({ settings, reader, report }),
    async stage(name, work) {
      observer.onProgress?.(name);
      const start = sinceStart();
      const result = await work((done, total) => observer.onProgress?.(name, done, total));
      timings.push({ stage: name, milliseconds: sinceStart() - start });
      return result;
    },
  };
}

/** The same run, reading another input: the other side of a diff. */
export function withSettings(run: Run, settings: Settings): Run {
  return { ...run, settings, reader: new Reader(settings) };
}
