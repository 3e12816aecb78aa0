// What a run tells its caller. The library exports these types, so they must not lead to Node's own, which a user may lack.
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Written } from "../output/write/folder.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Whoever started a run, and wants to hear how it goes. */
export interface Observer {
  onDiagnostic?: Report;
  /** A stage has begun, or has got as far as `done` of `total`. */
  onProgress?: (stage: string, done?: number, total?: number) => void;
}

export interface Timing {
  stage: string;
  milliseconds: number;
}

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
