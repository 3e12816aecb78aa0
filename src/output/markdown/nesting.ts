// Repairs elements that authors nest as HTML does not allow. A browser does that for the HTML pages, whereas the
// converter to Markdown would run blocks together on one line.
import type { Element, ElementContent } from "hast";
import { element } from "../../markdown/elements.ts";
import { tagOf } from "../../model/doc/tags.ts";
import { ALERT } from "./simplify.ts";

const TABLE_PARTS = new Set(["caption", "col", "colgroup", "tbody", "td", "tfoot", "th", "thead", "tr"]);
const HOLDS_TABLE_PARTS = new Set(["colgroup", "table", "tbody", "tfoot", "thead", "tr"]);

export function wellNested(nodes: readonly ElementContent[], parent = ""): ElementContent[] {
  return nodes.flatMap((node) => (node.type === "element" ? repaired(node, parent) : [node]));
}

function repaired(node: Element, parent: string): ElementContent[] {
  const { tagName } = node;
  if (isTablePart(node) && !HOLDS_TABLE_PARTS.has(parent)) return wellNested(node.children, parent);
  const children = wellNested(node.children, tagName);
  if (HOLDS_TABLE_PARTS.has(tagName)) {
    // What is in no cell goes before the table.
    const loose = children.filter((child) => !isTablePart(child));
    return [...loose, { ...node, children: children.filter(isTablePart) }];
  }
  // A heading or a term with blocks in it keeps the blocks, and is not bold.
  if (/^(p|strong|em|del)$/.test(tagName) && children.some(isBlock)) return [element("div", {}, children)];
  return [{ ...node, children }];
}

function isTablePart(node: ElementContent): boolean {
  return node.type === "element" && TABLE_PARTS.has(node.tagName);
}

function isBlock(node: ElementContent): boolean {
  if (node.type !== "element") return false;
  if (node.tagName === ALERT || node.properties.display === "block") return true;
  const { role, inline } = tagOf(node.tagName);
  return role === "block" && inline === undefined;
}
