// The diagnostics of making a site's files.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const outputRules = {
  unusedTemplate: { code: "CSD0701", name: "unused-template", severity: "warning" },
} satisfies Record<string, Rule>;
