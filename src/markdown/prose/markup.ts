// A comment laid out for reading, as a tree that each output format prints in its own way.
// It uses HTML's elements, and all that an author wrote in it has been sanitized.
import type { ElementContent } from "hast";
import { slot } from "./slots.ts";

export type Markup = readonly MarkupNode[];

/** A string is text, never HTML. */
export type MarkupNode = string | MarkupElement | Fragment;

/** An element that csdoc chose, with attributes that csdoc chose. */
export interface MarkupElement {
  kind: "element";
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: Markup;
}

/**
 * What the Markdown parser, the highlighter or the sanitizer made. These are slow, so comments with the same text
 * share `nodes`, which must not be changed. What differs between them stands in the slots of its text (`slots.ts`).
 */
export interface Fragment {
  kind: "fragment";
  nodes: readonly ElementContent[];
  slots: readonly Markup[];
}

/** A paragraph's `content` lacks its `p`, so that it can also stand in a line. */
export interface Block {
  content: Markup;
  isParagraph: boolean;
}

export function markup(name: string, children: Markup, attributes: MarkupElement["attributes"] = {}): MarkupElement {
  return { kind: "element", name, attributes, children };
}

export function fragment(nodes: readonly ElementContent[], slots: readonly Markup[] = []): Fragment {
  return { kind: "fragment", nodes, slots };
}

/** The same content in a slot, where a later filling in of links does not reach. */
export function sealed(content: Markup): Markup {
  return [fragment([{ type: "text", value: slot(0) }], [content])];
}

export function textMarkup(text: string): Markup {
  return text === "" ? [] : [text];
}

export function joinBlocks(blocks: readonly Block[]): Markup {
  const joined: MarkupNode[] = [];
  for (const { content, isParagraph } of blocks) {
    if (joined.length > 0) joined.push("\n");
    if (isParagraph) joined.push(markup("p", content));
    else for (const node of content) joined.push(node);
  }
  return joined;
}

/** In a cell or an item, a lone paragraph needs no `p`. */
export function joinTightly(blocks: readonly Block[]): Markup {
  const [first] = blocks;
  return first?.isParagraph && blocks.length === 1 ? first.content : joinBlocks(blocks);
}

/** Without white space at its start and its end. */
export function trimmed(content: Markup): Markup {
  const isVisible = (node: MarkupNode) => typeof node !== "string" || node.trim() !== "";
  const kept = content.slice(content.findIndex(isVisible), content.findLastIndex(isVisible) + 1);
  return kept.map((node, index) => {
    if (typeof node !== "string") return node;
    const text = index === 0 ? node.trimStart() : node;
    return index === kept.length - 1 ? text.trimEnd() : text;
  });
}
