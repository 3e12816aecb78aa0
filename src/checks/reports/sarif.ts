// Findings as SARIF 2.1.0, which code scanning services and editors read.

import { createHash } from "node:crypto";
import { groupBy } from "../../collections/group.ts";
import type { Diagnostic, Place, Rule } from "../../diagnostics/diagnostic.ts";
import { messageWithRemedy } from "../../diagnostics/format.ts";
import { capitalized } from "../../diagnostics/words.ts";
import { encodePath } from "../../site/links/page-names.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { identityOf } from "../baseline.ts";
import type { Findings } from "../findings.ts";

/** GitHub refuses a log with more in a run. */
const MAX_RESULTS = 25_000;
const GRAVEST_FIRST = ["error", "warning", "note"] as const;

/** Gives the text of a place's line, if it can be read. */
type LineAt = (place: Place) => string | undefined;

/** What to tell the user if the log cannot hold every finding. */
export function sarifOmission({ diagnostics }: Findings): string | undefined {
  if (diagnostics.length <= MAX_RESULTS) return undefined;
  const cause = `The log has the gravest ${MAX_RESULTS} of ${diagnostics.length} findings, as GitHub takes no more.`;
  return `${cause} --report json lists them all.`;
}

export function sarifReport(findings: Findings, repository: string, version: string, lineAt?: LineAt): string {
  const diagnostics = withinLimit(findings.diagnostics);
  const rules = [...new Map(diagnostics.map(({ rule }) => [rule.code, rule])).values()].map(ruleDescriptor);
  const results = diagnostics.map((diagnostic) => {
    const { rule, place } = diagnostic;
    const fingerprint = createHash("sha256").update(identityOf(diagnostic, repository)).digest("hex");
    return {
      ruleId: rule.code,
      level: rule.severity,
      message: { text: messageText(messageWithRemedy(diagnostic)) },
      // Code scanning refuses a whole log in which one result has no location.
      locations: [{ physicalLocation: physicalLocation(place ?? { file: repository }, repository, lineAt) }],
      partialFingerprints: { "csdocFinding/v1": fingerprint },
    };
  });
  const omission = sarifOmission(findings);
  const notifications = omission ? [{ level: "warning", message: { text: omission } }] : [];
  const run = {
    tool: { driver: { name: "csdoc", version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results,
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

function withinLimit(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (diagnostics.length <= MAX_RESULTS) return diagnostics;
  const bySeverity = groupBy(diagnostics, ({ rule }) => rule.severity);
  return GRAVEST_FIRST.flatMap((severity) => bySeverity.get(severity) ?? []).slice(0, MAX_RESULTS);
}

/** GitHub requires the three texts. A finding's own message has its cause and its remedy. */
function ruleDescriptor({ code, name, severity }: Rule) {
  const title = capitalized(name.replaceAll("-", " "));
  const setting = `To change its severity or turn it off, set "${name}" under "rules" in csdoc.json.`;
  return {
    id: code,
    name,
    shortDescription: { text: title },
    fullDescription: { text: `${title}: the rule ${code} of csdoc's check of C# documentation.` },
    help: { text: `The page Rules of csdoc's manual explains ${code}. ${setting}` },
    defaultConfiguration: { level: severity },
  };
}

/** In a message, `{0}` would be a placeholder and `[a](b)` a link. */
function messageText(text: string): string {
  return text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, String.raw`\[$1\]`);
}

/** GitHub requires all four bounds. A finding reaches to the end of its line, and one without a line starts its file. */
function physicalLocation(place: Place, repository: string, lineAt: LineAt | undefined) {
  const { file, line = 1, column = 1 } = place;
  const uri = encodePath(relativeWithSlashes(repository, file)) || ".";
  const endColumn = Math.max(column, (lineAt?.(place)?.length ?? 0) + 1);
  const region = { startLine: line, startColumn: column, endLine: line, endColumn };
  return { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region };
}
