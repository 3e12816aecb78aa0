// The diagnostics of the binder.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const binderRules = {
  circularBase: { code: "CSD0401", name: "circular-base", severity: "warning" },
  duplicateDeclaration: { code: "CSD0402", name: "duplicate-declaration", severity: "warning" },
  circularConstant: { code: "CSD0403", name: "circular-constant", severity: "warning" },
  oversizedType: { code: "CSD0404", name: "oversized-type", severity: "warning" },
} satisfies Record<string, Rule>;
