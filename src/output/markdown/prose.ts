// Turns a comment's markup, or a guide, into mdast.
import type { ElementContent, Root } from "hast";
import type { ListItem, PhrasingContent } from "mdast";
import rehypeRemark from "rehype-remark";
import { unified } from "unified";
import { element } from "../../markdown/elements.ts";
import { hastOf } from "../../markdown/prose/hast.ts";
import type { Markup } from "../../markdown/prose/markup.ts";
import { HANDLERS } from "./handlers.ts";
import { wellNested } from "./nesting.ts";
import { simplified } from "./simplify.ts";

const converter = unified().use(rehypeRemark, { document: false, handlers: HANDLERS }).freeze();

export function blocks(content: Markup | undefined): ListItem["children"] {
  return content && content.length > 0 ? blocksOfHast(hastOf(content)) : [];
}

export function blocksOfHast(nodes: readonly ElementContent[]): ListItem["children"] {
  // Within a quote, loose text is gathered into paragraphs.
  const tree: Root = { type: "root", children: [element("blockquote", {}, wellNested(simplified(nodes)))] };
  const [quote] = converter.runSync(tree).children;
  return quote?.type === "blockquote" ? quote.children : [];
}

/** The content of the first paragraph, on one line. */
export function phrases(content: Markup | undefined): PhrasingContent[] {
  const [first] = blocks(content);
  return first?.type === "paragraph" ? first.children : [];
}
