// Findings for a script.
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import type { Findings } from "../findings.ts";

/** Rises when a field goes or changes its meaning. */
const FORMAT_VERSION = 1;

export function jsonReport({ diagnostics, coverage, baseline }: Findings, repository: string): string {
  const findings = diagnostics.map(({ rule, message, remedy, place, symbolId }) => ({
    code: rule.code,
    name: rule.name,
    severity: rule.severity,
    message,
    remedy,
    file: place && relativeWithSlashes(repository, place.file),
    line: place?.line,
    column: place?.column,
    symbol: symbolId,
  }));
  const counts = baseline && { known: baseline.known, fixed: baseline.fixed };
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, findings, coverage, baseline: counts }, undefined, 2)}\n`;
}
