// The diagnostics of making a site's files.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const outputRules = {
  unusedTemplate: { code: "CSD0701", name: "unused-template", severity: "warning" },
  unboundBody: { code: "CSD0721", name: "unbound-body", severity: "note" },
  largeXrefMap: { code: "CSD0711", name: "large-xref-map", severity: "note" },
} satisfies Record<string, Rule>;
