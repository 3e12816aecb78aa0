// The diagnostics of reading a version to compare.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const diffRules = {
  missingSubmodule: { code: "CSD1001", name: "missing-submodule", severity: "warning" },
} satisfies Record<string, Rule>;
