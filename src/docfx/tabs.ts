// Tabs: a run of `# [Label](#tab/id)` headings with their content, up to a `---` or the end of what holds them.

import type { Blockquote, Nodes, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { block, textOf } from "../markdown/mdast-nodes.ts";

export function groupTabs(tree: Root): void {
  visit(tree, (parent) => {
    if (!("children" in parent) || !parent.children.some(labelOf)) return;
    const children: RootContent[] = [];
    let tabs: Blockquote[] | undefined;
    let content: RootContent[] = children;
    for (const child of parent.children) {
      const label = labelOf(child);
      if (label !== undefined) {
        if (!tabs) {
          tabs = [];
          children.push(block("div", tabs));
        }
        content = [];
        tabs.push(block("div", content, { dataTab: label }));
      } else if (tabs && child.type === "thematicBreak") {
        tabs = undefined;
        content = children;
      } else {
        content.push(child);
      }
    }
    Object.assign(parent, { children });
  });
}

/** DocFX shows a tab with a condition only while another group's tab is chosen. Here the label says so instead. */
function labelOf(node: Nodes): string | undefined {
  const [link, other] = node.type === "heading" ? node.children : [];
  if (link?.type !== "link" || other || !link.url.startsWith("#tab/")) return undefined;
  const condition = link.url.split("/")[2];
  return condition ? `${textOf(link)} (${condition})` : textOf(link);
}
