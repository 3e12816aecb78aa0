// Amounts in words.
import type { Diagnostic } from "./diagnostic.ts";

export function countDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const count = (severity: string) => diagnostics.filter(({ rule }) => rule.severity === severity).length;
  const warnings = counted(count("warning"), "warning");
  return count("error") > 0 ? `${counted(count("error"), "error")}, ${warnings}` : warnings;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
