// The result of a check, and the order in which it is told.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { compareOrdinal } from "../model/order.ts";
import type { Coverage } from "./coverage.ts";

/** What a check found, as every report takes it. */
export interface Findings {
  /** Those that no baseline lets pass, in the order of their places. */
  diagnostics: Diagnostic[];
  coverage: Coverage;
  /** How many findings it let pass, and how many of those that it lists no longer occur. */
  baseline?: { file: string; known: number; fixed: number; isWritten: boolean };
}

/** By file, line and column. Those without a place are about the whole, and come last. */
export function compareByPlace({ place: a }: Diagnostic, { place: b }: Diagnostic): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return compareOrdinal(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
