// The diagnostics of guides.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const markdownRules = {
  brokenLink: { code: "CSD0601", name: "broken-link", severity: "warning" },
  brokenAnchor: { code: "CSD0602", name: "broken-anchor", severity: "warning" },
  unresolvedXref: { code: "CSD0603", name: "unresolved-xref", severity: "warning" },
  brokenSample: { code: "CSD0604", name: "broken-sample", severity: "warning" },
  undrawnDiagram: { code: "CSD0605", name: "undrawn-diagram", severity: "warning" },
  invalidFrontMatter: { code: "CSD0606", name: "invalid-front-matter", severity: "warning" },
  unreadableGuide: { code: "CSD0607", name: "unreadable-guide", severity: "warning" },
  unreadXrefMap: { code: "CSD0608", name: "unread-xref-map", severity: "warning" },
  contestedPath: { code: "CSD0609", name: "contested-path", severity: "warning" },
  pluginMessage: { code: "CSD0610", name: "plugin-message", severity: "warning" },
  undrawnFormula: { code: "CSD0620", name: "undrawn-formula", severity: "warning" },
  activeContent: { code: "CSD0621", name: "active-content", severity: "warning" },
  unshownContent: { code: "CSD0622", name: "unshown-content", severity: "warning" },
} satisfies Record<string, Rule>;
