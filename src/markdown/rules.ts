// The diagnostics of guides.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const markdownRules = {
  brokenLink: { code: "CSD0601", name: "broken-link", severity: "warning" },
  brokenAnchor: { code: "CSD0602", name: "broken-anchor", severity: "warning" },
} satisfies Record<string, Rule>;
