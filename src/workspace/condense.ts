// One line for each cause: projects and their frameworks share files, and with them their faults.
import { groupBy } from "../collections/group.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { counted } from "../diagnostics/words.ts";
import { workspaceRules } from "./rules.ts";

/** Up to this many of a kind, each keeps its own line and place. */
const MOST_LINES = 3;

export function condense(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = [...groupBy(diagnostics, identityOf).values()].flatMap((same) => same.slice(0, 1));
  return [...groupBy(distinct, causeOf).values()].flatMap((alike) => {
    const [first] = alike;
    if (!first || alike.length <= MOST_LINES) return alike;
    return [{ ...first, message: `${first.message} There are ${counted(alike.length - 1, "more case")} like this.` }];
  });
}

/** An unknown SDK is named once in all. */
function identityOf({ rule, message, place }: Diagnostic): string {
  return JSON.stringify([message, rule === workspaceRules.unknownSdk ? undefined : place]);
}

/** A submodule or a generated folder that is absent takes many files with it. */
function causeOf(diagnostic: Diagnostic): string {
  const { rule, message, place } = diagnostic;
  if (rule === workspaceRules.missingSource || rule === workspaceRules.missingProject)
    return `${rule.code} ${place?.file}`;
  return SHARED_CAUSES.includes(rule) ? message : identityOf(diagnostic);
}

const SHARED_CAUSES: Diagnostic["rule"][] = [
  workspaceRules.missingImport,
  workspaceRules.notEvaluated,
  workspaceRules.outsideAssembly,
];
