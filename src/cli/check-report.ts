// What a finished check says.

import type { Findings } from "../checks/findings.ts";
import { githubReport } from "../checks/reports/github.ts";
import { jsonReport } from "../checks/reports/json.ts";
import { sarifOmission, sarifReport } from "../checks/reports/sarif.ts";
import { coverageText, findingText } from "../checks/reports/text.ts";
import { checkRules } from "../checks/rules.ts";
import { groupBy } from "../collections/group.ts";
import type { Settings } from "../config/settings.ts";
import { countDiagnostics } from "../diagnostics/collect.ts";
import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import { displayPath, printable } from "../diagnostics/format.ts";
import { packageManifest } from "../package-files.ts";
import { Reader } from "../workspace/files/reader.ts";
import { colorsFor, paintFor } from "./terminal.ts";

const FOLDED_RULES: readonly string[] = [checkRules.noParams.code, checkRules.noTypeparams.code];
const UNFOLDED_NOTES = 5;

export function reportOf(all: Findings, settings: Settings): string {
  const diagnostics = all.diagnostics.filter(({ rule }) => !settings.quiet || rule.severity !== "note");
  const findings = { ...all, diagnostics };
  switch (settings.report) {
    case "text":
      return findingsText(findings, settings) + summaryText(findings, settings);
    case "github":
      return githubReport(findings, settings.repository) + summaryText(findings, settings);
    case "json":
      return jsonReport(findings, settings.repository);
    case "sarif": {
      const omission = sarifOmission(findings);
      if (omission) process.stderr.write(`csdoc: ${omission}\n`);
      return sarifReport(findings, settings.repository, packageManifest().version, lineReader(settings));
    }
  }
}

function lineReader(settings: Settings): (place: Place | undefined) => string | undefined {
  const reader = new Reader(settings);
  // Findings come file by file.
  let current: { file: string; lines: string[] } | undefined;

  return (place) => {
    if (place?.line === undefined) return undefined;
    const { file, line } = place;
    if (current?.file !== file) current = { file, lines: reader.text(file, () => {})?.split("\n") ?? [] };
    return current.lines[line - 1];
  };
}

function findingsText({ diagnostics }: Findings, settings: Settings): string {
  const colors = colorsFor(process.stdout);
  const lineAt = lineReader(settings);
  const folded = foldedNotes(diagnostics);
  const texts = diagnostics
    .filter((each) => !folded.has(each))
    .map((each) => findingText(each, lineAt(each.place), process.cwd(), paintFor(each, colors)));
  const counts = [...groupBy([...folded], ({ rule }) => `${rule.code} ${rule.name}`)].map(
    ([rule, notes]) => `Not shown: ${notes.length} more of note ${rule}. --report json lists them all.\n`,
  );
  return [...texts, ...counts].join("");
}

/** A style that a library has chosen would bury its warnings, so only the first notes of each such rule are shown. */
function foldedNotes(diagnostics: readonly Diagnostic[]): Set<Diagnostic> {
  const notes = diagnostics.filter(({ rule }) => rule.severity === "note" && FOLDED_RULES.includes(rule.code));
  return new Set([...groupBy(notes, ({ rule }) => rule.code).values()].flatMap((each) => each.slice(UNFOLDED_NOTES)));
}

function summaryText({ diagnostics, coverage, baseline }: Findings, { quiet }: Settings): string {
  if (quiet) return "";
  const gap = diagnostics.length > 0 ? "\n" : "";
  const lines = [...(baseline ? baselineLines(baseline) : []), `${countDiagnostics(diagnostics)}.`];
  return `${gap}${coverageText(coverage)}\n${lines.join("\n")}\n`;
}

function baselineLines({ file, known, fixed, isWritten }: NonNullable<Findings["baseline"]>): string[] {
  const name = printable(displayPath(file, process.cwd()));
  if (isWritten) return [`Findings written to ${name}: ${known}.`];
  const passed = `Findings that ${name} lets pass: ${known}.`;
  return fixed === 0 ? [passed] : [passed, `Fixed since: ${fixed}. Run --write-baseline so that they stay fixed.`];
}
