// The result of a check, and the order in which findings are reported.

import { compareOrdinal } from "../collections/compare.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Coverage } from "./coverage.ts";

/** What a check found, as every report takes it. */
export interface Findings {
  /** The findings that no baseline suppresses, sorted by place. */
  diagnostics: Diagnostic[];
  coverage: Coverage;
  /** How many findings the baseline suppressed, and how many of its own no longer occur. */
  baseline?: { file: string; known: number; fixed: number; isWritten: boolean };
}

/** By file, line and column. Those without a place are about the whole, and come last. */
export function compareByPlace({ place: a }: Diagnostic, { place: b }: Diagnostic): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return compareOrdinal(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
