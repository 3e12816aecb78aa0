import { binaryRules } from "../binaries/rules.ts";
import { binderRules } from "../binder/rules.ts";
import { checkRules } from "../checks/rules.ts";
import { sampleRules } from "../checks/samples/rules.ts";
import { commentRules } from "../comments/rules.ts";
import type { Rule } from "../diagnostics/diagnostic.ts";
import { diffRules } from "../diff/rules.ts";
import { docfxRules } from "../docfx/rules.ts";
import { markdownRules } from "../markdown/rules.ts";
import { outputRules } from "../output/rules.ts";
import { platformRules } from "../platform/rules.ts";
import { siteRules } from "../site/rules.ts";
import { syntaxRules } from "../syntax/rules.ts";
import { workspaceRules } from "../workspace/rules.ts";

const STAGES: Record<string, Rule>[] = [
  binaryRules,
  binderRules,
  checkRules,
  commentRules,
  diffRules,
  docfxRules,
  markdownRules,
  outputRules,
  platformRules,
  sampleRules,
  siteRules,
  syntaxRules,
  workspaceRules,
];

/** Every kind of diagnostic that csdoc reports. */
export const ALL_RULES: readonly Rule[] = STAGES.flatMap((rules) => Object.values(rules));
