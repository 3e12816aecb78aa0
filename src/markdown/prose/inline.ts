// The elements that stand within a paragraph. What is inside one is not Markdown.
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { isBlank } from "../../model/doc/nodes.ts";
import { INLINE_HTML_TAGS } from "../../model/doc/tags.ts";
import { targetName } from "../../model/doc/text.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import type { Links } from "../guides/guide.ts";
import { verbatim } from "./code.ts";
import { type Block, escapeText, type Wrap } from "./html.ts";

type SymbolLinks = Pick<Links, "toSymbol" | "isPageOf">;

export interface Context {
  /** Absent within a link, as links do not nest. */
  links?: SymbolLinks;
  wrap: Wrap;
  trustHtml: boolean;
  readText(source: string): readonly Block[];
}

export function inlineElement(element: DocElement, context: Context): string {
  const { name, attributes, children } = element;
  switch (name) {
    case "see":
    case "seealso":
      return link(element, children, context);
    case "paramref":
    case "typeparamref":
      return `<code class="${name}">${escapeText(targetName(element) || verbatim(children))}</code>`;
    case "c":
    case "code":
      return `<code>${codeContent(children, context).trim()}</code>`;
    case "a":
      return context.wrap(name, attributes, inlineNodes(children, { ...context, links: undefined }));
    default: {
      const content = inlineNodes(children, context);
      return INLINE_HTML_TAGS.has(name) || context.trustHtml ? context.wrap(name, attributes, content) : content;
    }
  }
}

/** A link to an element's `cref` or `href`. One with nowhere to go is only its label. */
export function link(element: DocElement, text: readonly DocNode[], context: Context): string {
  const { href, cref, langword } = element.attributes;
  const isAddress = cref === undefined && langword === undefined;
  const name = escapeText(ownMemberName(element, context.links) ?? targetName(element));
  const ownLabel = isAddress ? name : `<code>${name}</code>`;
  const label = isBlank(text) ? ownLabel : inlineNodes(text, { ...context, links: undefined }).trim();
  if (!context.links) return label;

  const url = urlOf(element, context.links);
  if (url !== undefined) return `<a class="xref" href="${escapeText(url).replaceAll('"', "&quot;")}">${label}</a>`;
  return href === undefined ? label : context.wrap("a", { href }, label);
}

/** On its type's page a member needs no type before it, unless the author wrote one. */
function ownMemberName({ cref, attributes }: DocElement, links: SymbolLinks | undefined): string | undefined {
  const symbol = cref?.kind === "symbol" ? cref.symbol : undefined;
  if (!symbol || !isMember(symbol) || !links?.isPageOf(symbol.container)) return undefined;
  return /^[^(]*\./.test(attributes.cref ?? "") ? undefined : labelOf(symbol);
}

/** Like the compiler, this takes the first of several overloads. */
function urlOf({ cref }: DocElement, links: SymbolLinks): string | undefined {
  if (cref?.kind === "symbol") return links.toSymbol(cref.symbol);
  if (cref?.kind !== "ambiguous") return undefined;
  return cref.candidates.map((candidate) => links.toSymbol(candidate)).find((url) => url !== undefined);
}

function inlineNodes(nodes: readonly DocNode[], context: Context): string {
  return nodes.map((node) => (node.kind === "text" ? escapeText(node.text) : inlineElement(node, context))).join("");
}

/** A `see` in code stays a link. */
function codeContent(nodes: readonly DocNode[], context: Context): string {
  const parts = nodes.map((node) => {
    if (node.kind === "text" || node.name !== "see") return escapeText(verbatim([node]));
    return link(node, [{ kind: "text", text: verbatim([node]) }], context);
  });
  return parts.join("");
}
