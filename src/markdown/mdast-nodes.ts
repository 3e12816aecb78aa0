// Small builders and readers of mdast.
// It has no node for most of HTML's elements, so another one stands in and is printed under the element's name.
import type { Properties } from "hast";
import type { Blockquote, Emphasis, Nodes, RootContent, Text } from "mdast";

export function block(hName: string, children: RootContent[], hProperties: Properties = {}): Blockquote {
  const node: Blockquote = { type: "blockquote", children: [], data: { hName, hProperties } };
  return Object.assign(node, { children });
}

export function inline(hName: string, children: RootContent[], hProperties: Properties = {}): Emphasis {
  const node: Emphasis = { type: "emphasis", children: [], data: { hName, hProperties } };
  return Object.assign(node, { children });
}

export function text(value: string): Text {
  return { type: "text", value };
}

/** A lone paragraph gives its words, for a place that needs no paragraph. */
export function withoutParagraph(nodes: RootContent[]): RootContent[] {
  const [only, other] = nodes;
  return only?.type === "paragraph" && !other && !only.data ? only.children : nodes;
}

/** Replaces the children of each node, those of the innermost first. */
export function rewriteChildren(node: Nodes, rewrite: (children: RootContent[], parent: Nodes) => RootContent[]): void {
  if (!("children" in node)) return;
  for (const child of node.children) rewriteChildren(child, rewrite);
  Object.assign(node, { children: rewrite(node.children, node) });
}

/** A Markdown node's text without its markup. */
export function textOf(node: Nodes): string {
  if ("children" in node) return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}
