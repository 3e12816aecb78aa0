// The diagnostics of laying out a site.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const siteRules = {
  noSourceLinks: { code: "CSD0710", name: "no-source-links", severity: "note" },
} satisfies Record<string, Rule>;
