import type { Nodes } from "mdast";

/** A Markdown node's text without its markup. */
export function textOf(node: Nodes): string {
  if ("children" in node) return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}
