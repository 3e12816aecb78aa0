// DocFX reads `@uid` and `[text](xref:uid)` in the text of doc comments too. This makes a `see` of each.
import type { Place, Report } from "../diagnostics/diagnostic.ts";
import { createSymbolFinder } from "../markdown/links/find-symbol.ts";
import { resolveXref } from "../markdown/links/resolve-xref.ts";
import type { XrefMaps } from "../markdown/xref-maps/xref-maps.ts";
import type { Api } from "../model/api.ts";
import type { DocComment, DocElement, DocNode } from "../model/doc/comment.ts";
import { element, textNode } from "../model/doc/nodes.ts";
import { splitText } from "./xrefs.ts";

/** `url` starts with `xref:`. A failure is reported only if it has a place. */
export type XrefLinker = (url: string, label: readonly DocNode[], place?: Place) => DocNode[];

/** Markdown's code, which stays as it is, or a link to an xref. */
const CODE_OR_LINK = /(```.*?```|`[^`\n]+`)|\[([^[\]\n]*)\]\((xref:(?:[^\s()]|\([^\s()]*\))+)\)/s;

export function createXrefLinker(api: Api, xrefs: XrefMaps | undefined, report: Report): XrefLinker {
  const known = { symbols: createSymbolFinder(api), xrefs, pagesByUid: new Map() };
  return (url, label, place) => {
    const target = resolveXref(url.slice("xref:".length), place, { ...known, report: place ? report : () => {} });
    const text: DocNode[] = label.length > 0 ? [...label] : [textNode(target.label ?? "")];
    if (target.kind === "url") return [element("a", text, { href: target.url })];
    if (target.kind !== "symbol") return text;
    const see = element("see", label.length > 0 ? label : [element("c", text)], { cref: target.symbol.id });
    return [{ ...see, cref: { kind: "symbol", symbol: target.symbol } }];
  };
}

export function withXrefsLinked(comment: DocComment, linkXref: XrefLinker): DocComment {
  const link = (nodes: readonly DocNode[]) => nodes.flatMap((node) => linkNode(node, linkXref));
  const linkAll = (sections: readonly DocElement[]) =>
    sections.map((each) => ({ ...each, children: link(each.children) }));
  const linkNamed = (named: DocComment["params"]) => new Map([...named].map(([name, nodes]) => [name, link(nodes)]));
  const { summary, remarks, returns, value } = comment;
  return {
    ...comment,
    summary: summary && link(summary),
    remarks: remarks && link(remarks),
    returns: returns && link(returns),
    value: value && link(value),
    params: linkNamed(comment.params),
    typeParams: linkNamed(comment.typeParams),
    examples: linkAll(comment.examples),
    exceptions: linkAll(comment.exceptions),
  };
}

function linkNode(node: DocNode, linkXref: XrefLinker): DocNode[] {
  if (node.kind === "text") {
    return /@|xref:/.test(node.text) ? withPlaces(linkText(node.text, linkXref), node.place) : [node];
  }
  if (/^(c|code|pre|a|see)$/.test(node.name)) return [node];
  return [{ ...node, children: node.children.flatMap((child) => linkNode(child, linkXref)) }];
}

/** Gives each piece of a text its own line, as links in it are resolved and reported from there. */
function withPlaces(pieces: DocNode[], place: Place | undefined): DocNode[] {
  if (!place) return pieces;
  let { line = 1 } = place;
  return pieces.map((piece) => {
    if (piece.kind !== "text") return piece;
    const placed = { ...piece, place: { file: place.file, line } };
    line += piece.text.split("\n").length - 1;
    return placed;
  });
}

function linkText(text: string, linkXref: XrefLinker): DocNode[] {
  const nodes: DocNode[] = [];
  const pieces = text.split(CODE_OR_LINK);
  for (let index = 0; index < pieces.length; index += 4) {
    const [plain = "", code, label, url] = pieces.slice(index, index + 4);
    for (const part of splitText({ type: "text", value: plain })) {
      nodes.push(...(part.type === "link" ? linkXref(part.url, []) : [textNode(part.value)]));
    }
    if (code) nodes.push(textNode(code));
    if (!url) continue;
    const linked = linkXref(url, label ? [textNode(label)] : []);
    // A link to no symbol stays Markdown, where it may lead to a guide, and is reported if it does not.
    nodes.push(...(linked.some(({ kind }) => kind === "element") ? linked : [textNode(`[${label}](${url})`)]));
  }
  return nodes;
}
