import type { Rule } from "../diagnostics/diagnostic.ts";
import { workspaceRules } from "../workspace/rules.ts";

const STAGES: Record<string, Rule>[] = [workspaceRules];

/** Every kind of diagnostic that csdoc reports. */
export const ALL_RULES: readonly Rule[] = STAGES.flatMap((rules) => Object.values(rules));
