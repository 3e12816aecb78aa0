// The diagnostics of reading assemblies.
import type { Rule } from "../diagnostics/diagnostic.ts";

export const platformRules = {
  unreadableAssembly: { code: "CSD0301", name: "unreadable-assembly", severity: "warning" },
} satisfies Record<string, Rule>;
