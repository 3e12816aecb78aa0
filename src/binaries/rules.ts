// The diagnostics of documenting assemblies and packages, and of reading generated code.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const binaryRules = {
  missingCommentFile: { code: "CSD0310", name: "missing-comment-file", severity: "note" },
  notInCSharp: { code: "CSD0311", name: "not-in-csharp", severity: "note" },
  missingDependency: { code: "CSD0312", name: "missing-dependency", severity: "note" },
  unmatchedAssembly: { code: "CSD0313", name: "unmatched-assembly", severity: "warning" },
  unreadablePdb: { code: "CSD0314", name: "unreadable-pdb", severity: "warning" },
  staleBuild: { code: "CSD0315", name: "stale-build", severity: "note" },
  notBuilt: { code: "CSD0316", name: "not-built", severity: "note" },
} satisfies Record<string, Rule>;
