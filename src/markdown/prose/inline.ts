// The elements that stand within a paragraph. What is inside one is not Markdown.

import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { isBlank } from "../../model/doc/nodes.ts";
import { type InlineForm, tagOf } from "../../model/doc/tags.ts";
import { isSet, namesReference, targetName } from "../../model/doc/text.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import type { Words } from "../../wording/words.ts";
import type { Links } from "../guides/guide.ts";
import { verbatim } from "./code.ts";
import type { Embeds } from "./embeds.ts";
import { type Block, type Markup, markup, sealed, textMarkup, trimmed } from "./markup.ts";
import type { Wrap } from "./written-html.ts";

type SymbolLinks = Pick<Links, "toSymbol" | "isPageOf" | "toReference">;

export interface Context {
  /** Absent within a link, as links do not nest. */
  links?: SymbolLinks;
  embeds: Embeds;
  wrap: Wrap;
  words: Words;
  trustHtml: boolean;
  /** Reads text as Markdown, and fills its slots. */
  readText(source: string, slots: readonly Markup[]): readonly Block[];
}

const FORMS: Record<InlineForm, (element: DocElement, context: Context) => Markup> = {
  anchor: (element, context) => html(element, { ...context, links: undefined }),
  code: ({ children }, context) => [markup("code", trimmed(codeContent(children, context)))],
  html,
  link: (element, context) => link(element, element.children, context),
  name: (element) => [markup("code", [targetName(element) || verbatim(element.children)], { class: element.name })],
};

export function inlineElement(element: DocElement, context: Context): Markup {
  const form = tagOf(element.name).inline;
  if (form) return FORMS[form](element, context);
  return context.trustHtml ? html(element, context) : inlineNodes(element.children, context);
}

function html({ name, attributes, children, place }: DocElement, context: Context): Markup {
  const content = inlineNodes(children, context);
  if (attributes.href === undefined && attributes.src === undefined) return context.wrap(name, attributes, content);
  return context.embeds.fill(context.wrap(name, attributes, sealed(content)), () => place);
}

/** A link to an element's `cref` or `href`. One with nowhere to go is only its label. */
export function link(element: DocElement, text: readonly DocNode[], context: Context): Markup {
  const { cref, langword } = element.attributes;
  const isAddress = (cref === undefined || namesReference(element)) && langword === undefined;
  const name = textMarkup(ownMemberName(element, context.links) ?? targetName(element));
  const ownLabel = isAddress ? name : [markup("code", name)];
  const label = isBlank(text) ? ownLabel : trimmed(inlineNodes(text, { ...context, links: undefined }));
  if (!context.links) return label;

  const url = urlOf(element, context.links);
  if (url !== undefined) return [markup("a", label, { class: "xref", href: url })];
  const address = addressOf(element);
  if (address === undefined) return label;
  const followed = context.embeds.follow(address, element.place);
  if (followed.url === undefined) return label;
  const hasTitle = isBlank(text) && followed.label !== undefined;
  return context.wrap("a", linkAttributes(followed.url, element), hasTitle ? textMarkup(followed.label ?? "") : label);
}

/** The `target` of a `conceptualLink` is a guide's uid, and so may be an `xref` that named no symbol. */
function addressOf({ attributes: { href, cref, target, xref } }: DocElement): string | undefined {
  if (href !== undefined) return href;
  if (xref !== undefined) return `xref:${xref}${xref.includes("?") ? "&" : "?"}optional`;
  return cref === undefined && target !== undefined ? `xref:${target}` : undefined;
}

/** Sandcastle's `alt` is a tooltip. Its `target` is let through only with `trustHtml`. */
function linkAttributes(href: string, { attributes: { alt, target } }: DocElement): DocElement["attributes"] {
  return { href, ...(alt && { title: alt }), ...(target?.startsWith("_") && { target }) };
}

/** On its type's page a member needs no type before it, unless the author wrote one. */
function ownMemberName(element: DocElement, links: SymbolLinks | undefined): string | undefined {
  const { cref, attributes } = element;
  const symbol = cref?.kind === "symbol" ? cref.symbol : undefined;
  if (!symbol || !isMember(symbol) || !links?.isPageOf(symbol.container)) return undefined;
  return isSet(element, "qualifyhint") || /^[^(]*\./.test(attributes.cref ?? "") ? undefined : labelOf(symbol);
}

/** Like the compiler, this takes the first of several overloads. */
function urlOf({ cref, attributes }: DocElement, links: SymbolLinks): string | undefined {
  if (namesReference({ attributes })) return links.toReference();
  if (cref?.kind === "symbol") return links.toSymbol(cref.symbol);
  if (cref?.kind !== "ambiguous") return undefined;
  return cref.candidates.map((candidate) => links.toSymbol(candidate)).find((url) => url !== undefined);
}

function inlineNodes(nodes: readonly DocNode[], context: Context): Markup {
  return nodes.flatMap((node) => (node.kind === "text" ? textMarkup(node.text) : inlineElement(node, context)));
}

/** A `see` in code stays a link. */
function codeContent(nodes: readonly DocNode[], context: Context): Markup {
  return nodes.flatMap((node) => {
    const text = verbatim([node]);
    return node.kind === "element" && node.name === "see" ? link(node, [{ kind: "text", text }], context) : [text];
  });
}
