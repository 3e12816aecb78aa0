// Gathers a run's diagnostics, and says what they add up to.
import type { Diagnostic, Report, Rule, Severity } from "./diagnostic.ts";
import { counted } from "./words.ts";

export type Severities = Readonly<Record<string, Severity | "off">>;

/** The one list that every stage reports to. */
export interface Collector {
  report: Report;
  /** Each once, with its configured severity. Those that are off are not here. */
  diagnostics: Diagnostic[];
}

export function collectDiagnostics(severities: Severities, onDiagnostic?: Report): Collector {
  const diagnostics: Diagnostic[] = [];
  const report = withoutRepeats((reported) => {
    const severity = severityOf(reported.rule, severities);
    if (severity === "off") return;
    const diagnostic = { ...reported, rule: { ...reported.rule, severity } };
    diagnostics.push(diagnostic);
    onDiagnostic?.(diagnostic);
  });
  return { report, diagnostics };
}

/** Passes on only the first of those that say the same thing at the same place. */
export function withoutRepeats(report: Report): Report {
  const seen = new Set<string>();
  return (diagnostic) => {
    const { rule, message, place } = diagnostic;
    const key = JSON.stringify([rule.code, message, place?.file, place?.line, place?.column]);
    if (seen.has(key)) return;
    seen.add(key);
    report(diagnostic);
  };
}

function severityOf(rule: Rule, severities: Severities): Severity | "off" {
  return severities[rule.code] ?? severities[rule.name] ?? rule.severity;
}

/** Whether these make the exit code 1. */
export function hasFindings(diagnostics: readonly Diagnostic[], isStrict: boolean): boolean {
  return diagnostics.some(({ rule }) => rule.severity === "error" || (isStrict && rule.severity === "warning"));
}

export function countDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const count = (severity: Severity) => diagnostics.filter(({ rule }) => rule.severity === severity).length;
  const warnings = counted(count("warning"), "warning");
  return count("error") > 0 ? `${counted(count("error"), "error")}, ${warnings}` : warnings;
}
