// The diagnostics of reading DocFX's files.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const docfxRules = {
  unsupportedSetting: { code: "CSD0801", name: "unsupported-docfx-setting", severity: "warning" },
  unsupportedContent: { code: "CSD0802", name: "unsupported-docfx-content", severity: "warning" },
  invalidFile: { code: "CSD0803", name: "invalid-docfx-file", severity: "warning" },
  brokenInclude: { code: "CSD0804", name: "broken-include", severity: "warning" },
  unmatchedOverwrite: { code: "CSD0805", name: "unmatched-overwrite", severity: "warning" },
  passedOverConfig: { code: "CSD0806", name: "passed-over-docfx-config", severity: "note" },
} satisfies Record<string, Rule>;
