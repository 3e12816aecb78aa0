// Turns a comment's markup into mdast.
import type { ElementContent, Root } from "hast";
import type { ListItem, PhrasingContent } from "mdast";
import rehypeRemark from "rehype-remark";
import { unified } from "unified";
import { element, text } from "../../markdown/elements.ts";
import type { Markup } from "../../markdown/prose/markup.ts";
import { splitAtSlots } from "../../markdown/prose/slots.ts";
import { wellNested } from "./nesting.ts";

const converter = unified().use(rehypeRemark, { document: false }).freeze();

export function blocks(content: Markup | undefined): ListItem["children"] {
  if (!content || content.length === 0) return [];
  // Within a quote, loose text is gathered into paragraphs.
  const tree: Root = { type: "root", children: [element("blockquote", {}, wellNested(toHast(content)))] };
  const [quote] = converter.runSync(tree).children;
  return quote?.type === "blockquote" ? quote.children : [];
}

/** The content of the first paragraph. */
export function phrases(content: Markup | undefined): PhrasingContent[] {
  const [first] = blocks(content);
  return first?.type === "paragraph" ? first.children : [];
}

function toHast(content: Markup): ElementContent[] {
  return content.flatMap((node) => {
    if (typeof node === "string") return [text(node)];
    if (node.kind === "fragment") return filled(node.nodes, node.slots);
    return [element(node.name, node.attributes, toHast(node.children))];
  });
}

function filled(nodes: readonly ElementContent[], slots: readonly Markup[]): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type === "element") return [{ ...node, children: filled(node.children, slots) }];
    if (node.type !== "text") return [];
    return splitAtSlots(node.value, slots).flatMap((part) => (typeof part === "string" ? [text(part)] : toHast(part)));
  });
}
