import { binderRules } from "../binder/rules.ts";
import { checkRules } from "../checks/rules.ts";
import { commentRules } from "../comments/rules.ts";
import type { Rule } from "../diagnostics/diagnostic.ts";
import { markdownRules } from "../markdown/rules.ts";
import { platformRules } from "../platform/rules.ts";
import { syntaxRules } from "../syntax/rules.ts";
import { workspaceRules } from "../workspace/rules.ts";

const STAGES: Record<string, Rule>[] = [
  binderRules,
  checkRules,
  commentRules,
  markdownRules,
  platformRules,
  syntaxRules,
  workspaceRules,
];

/** Every kind of diagnostic that csdoc reports. */
export const ALL_RULES: readonly Rule[] = STAGES.flatMap((rules) => Object.values(rules));
