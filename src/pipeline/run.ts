// One pass through the pipeline, with its diagnostics, progress and timings.
import type { Settings } from "../config/settings.ts";
import { collectDiagnostics } from "../diagnostics/collect.ts";
import { codesOf } from "../diagnostics/compiler-codes.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { createSilenceTest } from "../workspace/formats/editor-config.ts";
import { sinceStart } from "./clock.ts";

/** Whoever started a run, and wants to hear how it goes. */
export interface Observer {
  onDiagnostic?: Report;
  /** A stage has begun, or has got as far as `done` of `total`. */
  onProgress?: (stage: string, done?: number, total?: number) => void;
}

/** What the stages share. */
export interface Run {
  settings: Settings;
  report: Report;
  diagnostics: Diagnostic[];
  timings: Timing[];
  /** Runs a stage under a name, for progress and timings. */
  stage<T>(name: string, work: (progress: (done: number, total: number) => void) => T | Promise<T>): Promise<T>;
}

export interface Timing {
  stage: string;
  milliseconds: number;
}

export function startRun(settings: Settings, observer: Observer = {}): Run {
  const timings: Timing[] = [];
  const collected = collectDiagnostics(settings.rules, observer.onDiagnostic);
  for (const diagnostic of settings.configDiagnostics) collected.report(diagnostic);
  const isSilenced = createSilenceTest(settings, collected.report);
  return {
    settings,
    timings,
    diagnostics: collected.diagnostics,
    report(diagnostic) {
      const { rule, place, symbolId } = diagnostic;
      const isOff = symbolId && place && codesOf(rule).some((code) => isSilenced(place.file, code));
      if (!isOff) collected.report(diagnostic);
    },
    async stage(name, work) {
      observer.onProgress?.(name);
      const start = sinceStart();
      const result = await work((done, total) => observer.onProgress?.(name, done, total));
      timings.push({ stage: name, milliseconds: sinceStart() - start });
      return result;
    },
  };
}
