// Bounds what a comment may grow to. Text that is included or inherited twice at each step doubles at each step.
import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import type { DocNode } from "../model/doc/comment.ts";
import { commentRules } from "./rules.ts";

/** Code that walks a comment is recursive, so deeper nesting could overflow the stack. */
export const MAX_DEPTH = 100;
const MAX_CHARACTERS = 1_000_000;
const CHARACTERS_PER_NODE = 10;

export function isWithinLimits(nodes: readonly DocNode[]): boolean {
  let size = 0;
  function fits(node: DocNode, depth: number): boolean {
    size += CHARACTERS_PER_NODE + (node.kind === "text" ? node.text.length : 0);
    if (size > MAX_CHARACTERS) return false;
    return node.kind === "text" || (depth <= MAX_DEPTH && node.children.every((child) => fits(child, depth + 1)));
  }
  return nodes.every((node) => fits(node, 1));
}

export function tooLarge(tag: string, place: Place | undefined): Diagnostic {
  return {
    rule: commentRules.commentTooLarge,
    message: `<${tag}> would make this comment too long or too deeply nested, so it was left out.`,
    remedy: "Link to the text instead of repeating it.",
    place,
  };
}
