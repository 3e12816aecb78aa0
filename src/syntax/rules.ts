// The diagnostics of the parser.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const syntaxRules = {
  syntaxError: { code: "CSD0201", name: "syntax-error", severity: "warning" },
  mergeConflict: { code: "CSD0202", name: "merge-conflict", severity: "warning" },
  invalidDirective: { code: "CSD0203", name: "invalid-directive", severity: "warning" },
  unreadSyntax: { code: "CSD0204", name: "unread-syntax", severity: "note" },
  fileTooComplex: { code: "CSD0205", name: "file-too-complex", severity: "warning" },
} satisfies Record<string, Rule>;
