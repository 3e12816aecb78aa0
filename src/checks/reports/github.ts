// Findings as GitHub Actions' workflow commands, which annotate a pull request.

import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { messageWithRemedy, printable } from "../../diagnostics/format.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import type { Findings } from "../findings.ts";

export function githubReport({ diagnostics }: Findings, repository: string): string {
  return diagnostics.map((diagnostic) => command(diagnostic, repository)).join("");
}

function command(diagnostic: Diagnostic, repository: string): string {
  const { rule, place } = diagnostic;
  const properties = Object.entries({
    file: place && relativeWithSlashes(repository, place.file),
    line: place?.line,
    col: place?.column,
    title: `${rule.code} ${rule.name}`,
  }).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${escaped(String(value), /[%\r\n:,]/g)}`));
  const level = rule.severity === "note" ? "notice" : rule.severity;
  return `::${level} ${properties.join(",")}::${escaped(messageWithRemedy(diagnostic), /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
