import type { Rule } from "../diagnostics/diagnostic.ts";

export const commentRules = {
  malformedXml: { code: "CSD0501", name: "malformed-xml", severity: "warning" },
  unresolvedCref: { code: "CSD0502", name: "unresolved-cref", severity: "warning" },
} satisfies Record<string, Rule>;
