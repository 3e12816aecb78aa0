import type { ExpressionSyntax } from "./declarations.ts";

/** Whether a chain of members and calls has a `?.` anywhere along it, and so may stop short with null. */
export function isConditionalAccess(expression: ExpressionSyntax): boolean {
  for (let link = expression; link.kind === "member" || link.kind === "call"; link = link.target) {
    if (link.kind === "member" && link.isConditional) return true;
  }
  return false;
}
