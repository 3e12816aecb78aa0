// Findings as SARIF 2.1.0, which code scanning services and editors read.

import { createHash } from "node:crypto";
import type { Place } from "../../diagnostics/diagnostic.ts";
import { messageWithRemedy } from "../../diagnostics/format.ts";
import { encodePath } from "../../site/links/page-names.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { identityOf } from "../baseline.ts";
import type { Findings } from "../findings.ts";

export function sarifReport({ diagnostics }: Findings, repository: string, version: string): string {
  const rules = [...new Map(diagnostics.map(({ rule }) => [rule.code, rule])).values()].map((rule) => ({
    id: rule.code,
    name: rule.name,
    defaultConfiguration: { level: rule.severity },
  }));
  const results = diagnostics.map((diagnostic) => {
    const { rule, place } = diagnostic;
    const fingerprint = createHash("sha256").update(identityOf(diagnostic, repository)).digest("hex");
    return {
      ruleId: rule.code,
      level: rule.severity,
      message: { text: messageText(messageWithRemedy(diagnostic)) },
      // Code scanning refuses a whole log in which one result has no location.
      locations: [{ physicalLocation: physicalLocation(place ?? { file: repository }, repository) }],
      partialFingerprints: { "csdocFinding/v1": fingerprint },
    };
  });
  const run = { tool: { driver: { name: "csdoc", version, rules } }, columnKind: "utf16CodeUnits", results };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

/** In a message, `{0}` would be a placeholder and `[a](b)` a link. */
function messageText(text: string): string {
  return text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, String.raw`\[$1\]`);
}

function physicalLocation({ file, line, column }: Place, repository: string) {
  const uri = encodePath(relativeWithSlashes(repository, file)) || ".";
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region };
}
